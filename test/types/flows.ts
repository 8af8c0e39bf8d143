import { type Ask, editing, field, flow, ScreenApp } from "screenapp";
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

export const household = flow(async (ask) => {
  const people = await ask(
    "people",
    field.list("People", { name: field.text("Name") }, { itemLabel: ({ name }) => name }),
  );
  const incomes = await ask.each("incomes", people, async (ask, { name }) => ({
    pay: await ask("pay", field.number(name)),
  }));
  expectTypeOf(incomes).toEqualTypeOf<{ pay: number }[]>();
  const payer = await ask(
    "payer",
    field.pick("Who pays?", people, ({ name }) => name),
  );
  expectTypeOf(payer).toEqualTypeOf<{ name: string }>();
  const branches = [{ id: 1, town: "Ely" }];
  const branch = await ask(
    "branch",
    field.pick("Branch", branches, ({ town }) => town, { key: ({ id }) => id, optional: true }),
  );
  expectTypeOf(branch).toEqualTypeOf<{ id: number; town: string } | undefined>();
  expectTypeOf(
    await ask(
      "coming",
      field.picks("Who?", people, ({ name }) => name),
    ),
  ).toEqualTypeOf<{ name: string }[]>();
  expectTypeOf(await ask("home", address, { title: "Home", dependsOn: [people] })).toEqualTypeOf<{
    postcode: string;
  }>();

  const end = field.date("End", {
    check: (end, { start }: { start?: string }) => start === undefined || start < end,
  });
  const dates = await ask(
    "dates",
    editing(7, { start: "2030-01-01", other: 1 }, { start: field.date("Start"), end }),
  );
  expectTypeOf(dates).toEqualTypeOf<{ start: string; end: string }>();
  // @ts-expect-error: no such option
  await ask("agree", field.checkbox("True"), { dependOn: people });
  return payer.name === "" ? ask.again("payer") : payer;
});
