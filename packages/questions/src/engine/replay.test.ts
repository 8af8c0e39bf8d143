import { expect, it } from "vitest";
import { plainText } from "../display.ts";
import {
  entryOf,
  field,
  flow,
  locales,
  MemorySource,
  removeItem,
  replay,
  stepAfter,
  summarise,
} from "../index.ts";

const pet = flow((ask) => ask("kind", field.text("Kind")));
const home = flow(async (ask) => ({
  rooms: await ask("rooms", field.number("Rooms", { min: 1 })),
  pets: await ask("pets", field.list("Pets", pet)),
}));
const application = flow(async (ask) => {
  const age = await ask("age", field.number("Age"));
  if (age < 18) return ask.stop("Too young");
  const parts = await ask.tasks("parts", "Parts", {
    home: { title: "Home", flow: home },
    work: { title: "Work", flow: flow((ask) => ask("job", field.text("Job"))) },
  });
  return { age, ...parts };
});

it("takes a flow with lists and tasks from start to end, with no request", async () => {
  const source = new MemorySource(locales(undefined)("en"));
  async function answer(step, value) {
    if (value !== undefined) source.params.set(step, [value]);
    const path = await replay(application, source, { step, isContinuing: true });
    const { errors } = path.steps.get(step);
    return errors.size > 0 ? [...errors.values()] : stepAfter(path.steps.get(step), "inOrder")?.name;
  }

  expect(entryOf((await replay(application, source)).root.steps[0]).name).toBe("age");
  expect([await answer("age", "9"), await answer("age", "40")]).toEqual(["exit", "parts"]);
  expect(await answer("parts")).toEqual(["Complete “Home” before you continue"]);
  expect(await answer("parts.home.rooms", "0")).toEqual(["“Rooms” must be 1 or more"]);
  expect(await answer("parts.home.rooms", "3")).toBe("parts.home.pets.1.kind");
  expect(await answer("parts.home.pets.1.kind", "Cat")).toBe("parts.home.pets");
  expect(await answer("parts.home.pets.2.kind", "Dog")).toBe("parts.home.pets");
  removeItem(source, "parts.home.pets", "1");
  expect([await answer("parts.home.pets"), await answer("parts.work.job", "Baker")]).toEqual([
    "parts",
    "parts",
  ]);
  expect(await answer("parts")).toBeUndefined();

  const { root } = await replay(application, source);
  expect(root.result.value).toEqual({ age: 40, home: { rooms: 3, pets: ["Dog"] }, work: "Baker" });
  const summary = summarise(root, source.locale).map(({ title, rows }) => [
    title,
    ...rows.map(({ answer }) => plainText(answer)),
  ]);
  expect(summary).toEqual([
    [undefined, "40"],
    ["Home", "3", "1 entry", "Kind: Dog"],
    ["Work", "Baker"],
  ]);
});

it("takes a record of fields as a flow of one page, which needs no Continue", async () => {
  const source = new MemorySource(locales(undefined)("de"));
  const fields = {
    rent: field.number("Miete"),
    cars: field.list("Autos", { plate: field.text("Schild") }, { screen: "car" }),
  };
  expect([...(await replay(fields, source)).root.steps[0].errors.keys()]).toEqual(["rent", "cars"]);
  for (const [name, value] of [
    ["rent", "1.200,5"],
    ["cars", "1"],
    ["cars.1.plate", "AB1"],
  ])
    source.params.set(name, [value]);
  expect((await replay(fields, source)).root.result.value).toEqual({
    rent: 1200.5,
    cars: [{ plate: "AB1" }],
  });
});
