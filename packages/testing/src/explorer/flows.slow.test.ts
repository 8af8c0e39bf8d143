import { Hono } from "hono";
import { field, flow, ScreenApp } from "screenapp";
import { describe, expect, it } from "vitest";
import { appFor } from "../../../screen/test/flow-app.ts";
import { Admin, Shop, TaskList, Wizard } from "../../test/apps.ts";
import { explore } from "./explore.ts";

const yesOrNo = (label) => field.radios(label, ["No", "Yes"]);

const you = flow(async (ask) => {
  if ((await ask("adult", yesOrNo("Are you an adult?"))) === "No") return ask.stop("Too young");
  return ask("partner", yesOrNo("Do you have a partner?"));
});
const car = flow(async (ask) => {
  if ((await ask("electric", yesOrNo("Is it electric?"))) === "Yes") await ask("plug", field.text("Plug"));
});
const Permit = appFor(async (ask) => {
  if ((await ask("zone", field.radios("Zone", ["Elsewhere", "A"]))) !== "A") return ask.stop("No permit");
  const parts = await ask.tasks("parts", "Parts", {
    you: { title: "You", flow: you },
    cars: { title: "Cars", flow: flow((ask) => ask("list", field.list("Cars", car, { min: 2 }))) },
  });
  if (parts.you === "Yes") await ask("partnerName", field.text("Partner's name"));
});

describe.each(["query", "paths"])("the explorer, with %s in URLs", (urls) => {
  it("walks every branch of a flow, and draws its steps", async () => {
    const { places, routes, faults, gaps } = await explore(Permit, {
      urls,
      actions: true,
      services: { sent: [] },
    });
    expect([faults, gaps]).toEqual([[], []]);
    expect(places.filter(({ reached }) => !reached)).toEqual([]);
    const onward = routes.filter(({ via, from, to }) => via !== "back" && from !== to && from !== "check");
    expect(onward.map(({ from, to }) => `${from} > ${to}`.replaceAll("main/", "")).sort()).toEqual(
      [
        "parts > check",
        "parts > partnerName",
        "parts > parts.cars.list.N.electric",
        "parts > parts.you.adult",
        "partnerName > check",
        "parts.cars.list > parts",
        "parts.cars.list > parts.cars.list.N.electric",
        "parts.cars.list.N.electric > parts.cars.list",
        "parts.cars.list.N.electric > parts.cars.list.N.plug",
        "parts.cars.list.N.plug > parts.cars.list",
        "parts.you.adult > parts.you.exit",
        "parts.you.adult > parts.you.partner",
        "parts.you.partner > parts",
        "send > done",
        "zone > exit",
        "zone > parts",
      ].sort(),
    );
  });

  it("names the step on which a flow throws, and the way there", async () => {
    const App = appFor(async (ask) => {
      if ((await ask("pet", yesOrNo("Pet"))) === "Yes") throw new RangeError("No pets");
    });
    const { faults } = await explore(App, { urls, onEvent() {} });
    expect(faults).toMatchObject([
      { kind: "throws", message: expect.stringContaining("No pets"), steps: ["/", "Continue (Pet: Yes)"] },
    ]);
  });

  it("reaches a step that takes two answers together, behind an age that its first guess fails", async () => {
    const App = appFor(async (ask) => {
      if ((await ask("age", field.number("Age"))) < 18) return ask.stop("Too young");
      const [cat, dog] = [await ask("cat", yesOrNo("Cat")), await ask("dog", yesOrNo("Dog"))];
      if (cat === "Yes" && dog === "Yes") await ask("peace", field.text("Do they get on?"));
    });
    const { places } = await explore(App, { urls });
    expect(places.flatMap(({ step }) => step ?? []).sort()).toEqual(["age", "cat", "dog", "exit", "peace"]);
  });

  it("tries each choice on the site where a flow reads what only a request knows", async () => {
    class App extends ScreenApp {
      mainFields() {
        return flow(async (ask) => {
          await ask("pet", yesOrNo("Pet"));
          if (this.param("pet") === "Yes" && (await ask("big", yesOrNo("Big"))) === "Yes")
            await ask("weight", field.text("Weight"));
          await ask("name", field.text("Name"));
        });
      }
      mainScreen() {
        return [this.ask(this.mainFields()), this.goToScreen("end", "Continue")];
      }
      endScreen() {
        return this.backButton();
      }
    }
    const { places, faults } = await explore(App, { urls });
    expect([places.flatMap(({ step }) => step ?? []).sort(), faults]).toEqual([
      ["big", "name", "pet", "weight"],
      [],
    ]);
  });

  it("warns of two screens that ask one name under different labels, but not of a list's item", async () => {
    class App extends ScreenApp {
      mainFields() {
        const pets = field.list("Pets", this.petFields(), { screen: "pet" });
        return { name: field.text("Your name"), town: field.text("Town"), pets };
      }
      petFields() {
        return { name: field.text("Pet's name") };
      }
      mainScreen() {
        return [this.ask(this.mainFields()), this.goToScreen("work", "Continue")];
      }
      petScreen() {
        return [this.ask(this.petFields()), this.goToScreen("main", "Continue")];
      }
      workScreen() {
        return [this.ask({ name: field.text("Employer"), town: field.text("Town") }), this.backButton()];
      }
    }
    expect((await explore(App, { urls })).warnings).toEqual([
      expect.stringContaining('"name" is “Your name” on main and “Employer” on work'),
    ]);
  });
});

it.each([Wizard, TaskList, Shop, Admin])(
  "finds the same in $name with paths as without, where it is mounted",
  async (App) => {
    const found = async (urls) => {
      const app = App.app({ urls, store: "memory:", secret: "a secret for the explorer's tests of paths" });
      const site = new Hono({ strict: false }).route("/site", app);
      const { places, routes, faults } = await explore(site, {
        actions: true,
        credentials: [
          { user: "ada", password: "right" },
          { user: "root", password: "toor" },
        ],
      });
      return { places, faults, routes: routes.map(({ from, to, via }) => `${from} ${via} ${to}`).sort() };
    };
    expect(await found("paths")).toEqual(await found("query"));
  },
);
