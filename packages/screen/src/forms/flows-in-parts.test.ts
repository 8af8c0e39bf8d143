import { field, flow } from "screenapp";
import { describe, expect, it } from "vitest";
import { appFor, follow, next, press, start } from "../../test/flow-app.ts";

describe("a list", () => {
  const withCars = (options) =>
    appFor(async (ask) => ({
      plate: await ask("plate", field.text("Door plate")),
      cars: await ask("cars", field.list("Your cars", { plate: field.text("Plate") }, options)),
      note: await ask("note", field.text("Note")),
    }));

  async function atFirstCar(options = { max: 3 }) {
    const started = await start(withCars(options));
    await next(started.page, { "Door plate": "12" });
    return started;
  }

  async function add(page, plate) {
    await page.press("Add another");
    return next(page, { Plate: plate });
  }

  it("opens on its first item, then adds, changes and removes, up to its limit", async () => {
    const { page, sent } = await atFirstCar();
    expect(page.step).toBe("cars.1");
    expect(page.text).toMatch(/Your cars \(entry 1\)\s+Plate/);
    expect(await next(page, { Plate: "AA" })).toBe("cars");
    expect(await add(page, "BB")).toBe("cars");
    await add(page, "CC");
    expect(page.text).not.toContain("Add another");
    expect(await press(page, "Change BB")).toBe("cars.2");
    await next(page, { Plate: "DD" });
    expect(await press(page, "Remove AA")).toBe("cars");
    expect(await next(page)).toBe("note");
    await next(page, { Note: "n" });
    await page.press("Send");
    expect(sent).toEqual([{ plate: "12", cars: [{ plate: "DD" }, { plate: "CC" }], note: "n" }]);
  });

  it("shows itself first if it is optional", async () => {
    const { page, sent } = await atFirstCar({ optional: true });
    expect(page.step).toBe("cars");
    await next(page);
    await next(page, { Note: "n" });
    await page.press("Send");
    expect(sent).toMatchObject([{ cars: [] }]);
  });

  it("drops a new item that the visitor backs out of", async () => {
    const { page } = await atFirstCar();
    page.fill("Plate", "half");
    expect(await press(page, "Back")).toBe("plate");
    expect([await next(page), page.value("Plate")]).toEqual(["cars.1", ""]);
    await next(page, { Plate: "AA" });
    await page.press("Add another");
    page.fill("Plate", "half");
    expect(await press(page, "Back")).toBe("cars");
    expect(page.html).not.toContain("half");
  });

  it("asks for a first item again when the last is removed, under a new id", async () => {
    const { page } = await atFirstCar();
    await next(page, { Plate: "AA" });
    expect([await press(page, "Remove AA"), page.value("Plate")]).toEqual(["cars.2", ""]);
  });

  it("runs its own check on the items' results", async () => {
    const { page } = await atFirstCar({ check: (cars) => cars[0].plate !== cars[1]?.plate || "Twice" });
    await next(page, { Plate: "AA" });
    await add(page, "AA");
    expect([await next(page), page.errors]).toEqual(["cars", ["Twice"]]);
  });

  it("has a Change link for each item, and one to add another", async () => {
    const { page, sent } = await atFirstCar();
    await next(page, { Plate: "AA" });
    await add(page, "BB");
    await next(page);
    await next(page, { Note: "n" });
    expect(await follow(page, "Change Your cars (entry 2)")).toBe("cars.2");
    expect(await next(page, { Plate: "DD" })).toBe("check");
    expect(await follow(page, "Change Your cars")).toBe("cars");
    expect(await add(page, "EE")).toBe("cars");
    expect(await next(page)).toBe("check");
    await page.press("Send");
    expect(sent[0].cars.map(({ plate }) => plate)).toEqual(["AA", "DD", "EE"]);
  });

  it("nests, with items of several pages that say where they are", async () => {
    const person = flow(async (ask) => {
      const name = await ask("name", field.text("Name"));
      const messages = { item: "Pet {number}" };
      return {
        name,
        pets: await ask("pets", field.list(`Pets of ${name}`, { kind: field.text("Kind") }, { messages })),
      };
    });
    const { page, sent } = await start(
      appFor((ask) => ask("people", field.list("People", person, { messages: { item: "Person {number}" } }))),
    );
    expect(await next(page, { Name: "Ann" })).toBe("people.1.pets.1");
    expect(page.text).toMatch(/Person 1 – Pet 1/);
    expect(await next(page, { Kind: "cat" })).toBe("people.1.pets");
    expect(await next(page)).toBe("people");
    expect(page.text).toMatch(/Ann.*cat/s);

    await page.press("Add another");
    await next(page, { Name: "Bob" });
    await next(page, { Kind: "dog" });
    await page.press("Add another");
    await next(page, { Kind: "eel" });
    expect([await press(page, "Back"), page.value("Name")]).toEqual(["people.2.name", "Bob"]);
    expect(await next(page)).toBe("people.2.pets");
    await next(page);
    expect(await next(page)).toBe("check");

    expect(await follow(page, "Change Person 2")).toBe("people.2.name");
    expect(await next(page)).toBe("people.2.pets");
    await page.press("Remove dog");
    expect(await next(page)).toBe("check");
    await page.press("Send");
    expect(sent).toEqual([
      [
        { name: "Ann", pets: [{ kind: "cat" }] },
        { name: "Bob", pets: [{ kind: "eel" }] },
      ],
    ]);
  });

  it("sends the visitor into an item that a change has left unfinished", async () => {
    const person = flow(async (ask) => {
      const age = await ask("age", field.number("Age"));
      return age < 18 ? { age, parent: await ask("parent", field.text("Parent")) } : { age };
    });
    const { page } = await start(appFor((ask) => ask("people", field.list("People", person))));
    await next(page, { Age: "40" });
    await page.press("Change 40");
    expect(await next(page, { Age: "9" })).toBe("people.1.parent");
    await page.press("Back");
    expect(await press(page, "Back")).toBe("people");
    expect(await next(page)).toBe("people.1.parent");
  });

  it("shows an action's error on the item that it names", async () => {
    class App extends withCars({}) {
      sendAction() {
        return this.redirectToScreen("main", {}, { errors: { "cars.2.plate": "Stolen" } });
      }
    }
    const { page } = await start(App);
    await next(page, { "Door plate": "12" });
    await next(page, { Plate: "AA" });
    await add(page, "BB");
    await next(page);
    await next(page, { Note: "n" });
    expect([await press(page, "Send"), page.errors, page.value("Plate")]).toEqual([
      "cars.2",
      ["Stolen"],
      "BB",
    ]);
    expect(await next(page, { Plate: "CC" })).toBe("check");
  });
});

describe("a task list", () => {
  const you = flow(async (ask) => {
    const age = await ask("age", field.number("Age"));
    if (age < 17) return ask.stop("Too young");
    return { age, name: await ask("name", field.text("Name")) };
  });
  const car = flow((ask) => ask("plate", field.text("Plate")));
  const App = appFor(async (ask) => ({
    ...(await ask.tasks("parts", "Your application", {
      you: { title: "About you", flow: you },
      car: { title: "Your car", flow: car },
      never: undefined,
    })),
    note: await ask("note", field.text("Note")),
  }));
  const statuses = (page) =>
    page.text.match(/Not started|In progress|Completed/gi).map((s) => s.toLowerCase());

  it("takes its parts in any order, and marks each", async () => {
    const { page, sent } = await start(App);
    expect([page.step, ...statuses(page)]).toEqual(["parts", "not started", "not started"]);
    expect(await follow(page, "Your car")).toBe("parts.car.plate");
    expect(page.text).toMatch(/Your car\s+Plate/);
    expect(await next(page, { Plate: "AA" })).toBe("parts");

    await page.follow("About you");
    await next(page, { Age: "40" });
    await page.press("Back");
    expect([await press(page, "Back"), ...statuses(page)]).toEqual(["parts", "in progress", "completed"]);
    expect([await next(page), page.errors]).toEqual(["parts", [expect.stringContaining("About you")]]);

    expect(await follow(page, "About you")).toBe("parts.you.name");
    await next(page, { Name: "Ann" });
    expect(await next(page)).toBe("note");
    await next(page, { Note: "n" });
    expect(page.html).toMatch(/<h2[^>]*>About you<\/h2>.*Ann.*<h2[^>]*>Your car<\/h2>.*AA/s);
    expect(await follow(page, "Change Name")).toBe("parts.you.name");
    expect(await next(page, { Name: "Bea" })).toBe("check");
    await page.press("Send");
    expect(sent).toEqual([{ you: { age: 40, name: "Bea" }, car: "AA", note: "n" }]);
  });

  it("is not passed while a part stands at an exit", async () => {
    const { page } = await start(App);
    await page.follow("Your car");
    await next(page, { Plate: "AA" });
    await page.follow("About you");
    expect(await next(page, { Age: "9" })).toBe("parts.you.exit");
    await page.press("Back");
    await page.press("Back");
    expect([await next(page), page.status]).toEqual(["parts", 422]);
  });
});
