import { type Ask, field, flow, ScreenApp } from "screenapp";
import { expectTypeOf } from "vitest";

const address = flow(async (ask) => {
  const postcode = await ask("postcode", field.text("Postcode"));
  const found = await ask.once("found", postcode, async (text) => [text.length]);
  expectTypeOf(found).toEqualTypeOf<number[]>();
  return { postcode };
});

const applicant = flow(async (ask) => {
  const kind = await ask("kind", field.radios("Who applies?", ["person", "company"]));
  if (kind === "person") return { kind, born: await ask("born", field.date("Born")) };
  return { kind, staff: await ask("staff", field.number("Staff")) };
});

/** A call narrows without `return` where `ask` has a declared type. */
export async function askZone(ask: Ask) {
  const zone = await ask("zone", field.radios("Zone", ["A", "Elsewhere"]));
  if (zone === "Elsewhere") ask.stop("No");
  expectTypeOf(zone).toEqualTypeOf<"A">();
}

export class Permit extends ScreenApp {
  mainFields() {
    return flow(async (ask) => {
      const zone = await ask("zone", field.radios("Zone", ["A", "B", "Elsewhere"]));
      if (zone === "Elsewhere") return ask.stop("You cannot apply");
      const you = await ask("you", {
        name: field.text("Name"),
        title: field.text("Title", { optional: true }),
        bay: zone === "B" && field.number("Bay"),
      });
      return {
        zone,
        you,
        note: await ask("note", field.text("Note", { optional: true })),
        cars: await ask("cars", field.list("Cars", { plate: field.text("Plate") })),
        people: await ask(
          "people",
          field.list("People", applicant, { check: ([first]) => first?.kind === "person" }),
        ),
        parts: await ask.tasks("parts", "Parts", {
          home: { title: "Home", flow: address },
          who: zone === "A" && { title: "Applicant", flow: applicant },
        }),
      };
    });
  }

  async sendAction() {
    const { zone, you, note, cars, people, parts } = await this.answers("main");
    expectTypeOf(zone).toEqualTypeOf<"A" | "B">();
    expectTypeOf(you).toEqualTypeOf<{ name: string; title: string | undefined; bay: number | undefined }>();
    expectTypeOf(note).toEqualTypeOf<string | undefined>();
    expectTypeOf(cars).toEqualTypeOf<{ plate: string }[]>();
    expectTypeOf(parts.home).toEqualTypeOf<{ postcode: string }>();
    expectTypeOf(parts.who?.kind).toEqualTypeOf<"person" | "company" | undefined>();
    for (const one of people) {
      if (one.kind === "person") expectTypeOf(one.born).toEqualTypeOf<string>();
      else expectTypeOf(one.staff).toEqualTypeOf<number>();
    }
    // @ts-expect-error there is no such task
    parts.car;
    return this.redirectToScreen("main");
  }
}

flow(async (ask) => {
  // @ts-expect-error an answer must be awaited
  ask("age", field.number("Age")).toFixed();
  // @ts-expect-error a label is no field
  await ask("name", "Your name");
  // @ts-expect-error a task needs a flow
  await ask.tasks("parts", "Parts", { you: { title: "You", flow: field.text("Name") } });
});
