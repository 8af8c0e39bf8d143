import { type Answers, field } from "screenapp";
import { expectTypeOf } from "vitest";

const fields = {
  gift: field.money("Gift", { currency: "GBP", optional: true }),
  photos: field.files("Photos", { optional: true }),
  reply: field.radios("Reply", [
    "post",
    { value: "phone", label: "Phone", reveal: { phone: field.phone("Number", { country: "GB" }) } },
    {
      value: "email",
      label: "Email",
      reveal: {
        email: field.email("Address"),
        news: field.checkbox("News", { optional: true, reveal: { weeks: field.number("Every") } }),
      },
    },
  ]),
  pets: field.checkboxes("Pets", [
    { value: "cat", label: "Cat", reveal: { cats: field.number("Cats") } },
    { value: "dog", label: "Dog", reveal: { breed: field.text("Breed") } },
  ]),
  size:
    Math.random() > 0.5 &&
    field.radios("Size", [{ value: "own", label: "Own", reveal: { cm: field.number("cm") } }], {
      optional: true,
    }),
};

export function read(answers: Answers<typeof fields>) {
  expectTypeOf(answers.gift).toEqualTypeOf<number | undefined>();
  expectTypeOf(answers.photos).toEqualTypeOf<File[]>();
  expectTypeOf(answers.reply).toEqualTypeOf<"post" | "phone" | "email">();
  expectTypeOf(answers.phone).toEqualTypeOf<string | undefined>();
  expectTypeOf(answers.pets).toEqualTypeOf<("cat" | "dog")[]>();
  expectTypeOf(answers.cats).toEqualTypeOf<number | undefined>();
  expectTypeOf(answers.breed).toEqualTypeOf<string | undefined>();
  expectTypeOf(answers.size).toEqualTypeOf<"own" | undefined>();
  if (answers.size) expectTypeOf(answers.cm).toEqualTypeOf<number>();
  if (answers.reply === "phone") expectTypeOf(answers.phone).toEqualTypeOf<string>();
  if (answers.reply === "post") expectTypeOf(answers.phone).toEqualTypeOf<undefined>();
  if (answers.news) expectTypeOf(answers.weeks).toEqualTypeOf<number>();
  // @ts-expect-error nothing reveals this
  answers.fax;
}

// @ts-expect-error an amount needs its currency
field.money("Gift", {});
