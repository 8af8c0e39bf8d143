import { editing, field, flow, ScreenApp } from "screenapp";
import { describe, expect, it } from "vitest";
import { appFor } from "../../../screen/test/flow-app.ts";
import { explore } from "./explore.ts";

const options = { actions: true, services: { sent: [] } };
const reached = ({ places }) => places.filter(({ reached }) => reached).map(({ id }) => id);

describe("two flows of one app", () => {
  const appWith = (second) =>
    class extends ScreenApp {
      mainFields() {
        return flow(async (ask) => {
          if (!(await ask("agree", field.checkbox("Terms", { optional: true })))) ask.stop("Sorry");
        });
      }
      mainScreen() {
        return [this.ask(this.mainFields()), this.goToScreen("news", "Continue"), this.backButton()];
      }
      newsFields() {
        return second;
      }
      newsScreen() {
        return [this.ask(this.newsFields()), this.goToScreen("end", "Continue"), this.backButton()];
      }
      endScreen() {
        return this.backButton();
      }
    };
  const adverts = flow((ask) => ask("agree", field.checkbox("Adverts", { optional: true })));

  it("are a fault if they share a step's name", async () => {
    expect((await explore(appWith(adverts))).faults).toEqual([
      {
        kind: "shared-step",
        place: "news/agree",
        message: expect.stringMatching(/main and news both have a step "agree".*Rename one/),
        steps: ["/", "Continue"],
      },
    ]);
  });

  it("are none once one runs under a name of its own, though both have an exit", async () => {
    const apart = flow(async (ask) => (await ask("news", adverts)) || ask.stop("No news"));
    const report = await explore(appWith(apart));
    expect(report.faults).toEqual([]);
    expect(reached(report)).toEqual(expect.arrayContaining(["main/exit", "news/exit"]));
  });
});

describe("a loop", () => {
  const pay = (name) => field.text(`Pay of ${name}`);
  const faultsOf = async (loop, limits = {}) => {
    const App = appFor(async (ask) =>
      loop(ask, await ask("people", field.list("People", { name: field.text("Name") }, limits))),
    );
    return (await explore(App, { onEvent() {} })).faults;
  };
  const byPosition = async (ask, people) => {
    for (const [n, { name }] of people.entries()) await ask(`income${n}`, pay(name));
  };

  it.each([{}, { max: 2 }, { min: 2 }])(
    "over a list is a fault if it names steps by position (%j)",
    async (limits) => {
      expect(await faultsOf(byPosition, limits)).toMatchObject([
        {
          kind: "by-position",
          place: `main/income${limits.min ?? 1}`,
          message: expect.stringMatching(/list "people".*ask\.each/),
        },
      ]);
    },
  );

  it("is a fault too if the position names a sub-flow", async () => {
    const faults = await faultsOf(async (ask, people) => {
      for (let n = 1; n <= people.length; n++)
        await ask(
          `person${n}`,
          flow((ask) => ask("pay", pay(n))),
        );
    });
    expect(faults).toMatchObject([{ kind: "by-position", place: "main/person2.pay" }]);
  });

  it.each(
    Object.entries({
      "runs a plain count": async (ask) => {
        const count = await ask("count", field.number("Jobs", { min: 1, max: 3 }));
        for (let n = 0; n < count; n++) await ask(`job${n}`, pay(n));
      },
      "is ask.each": (ask, people) => ask.each("incomes", people, (ask, { name }) => ask("pay", pay(name))),
      "is none, but a numbered step that a longer list adds": async (ask, people) => {
        await ask("q1", pay("all"));
        if (people.length > 1) await ask("q2", pay("the others"));
      },
    }),
  )("is no fault if it %s", async (_, loop) => {
    expect(await faultsOf(loop)).toEqual([]);
  });
});

describe.each(["query", "paths"])("a param that is asked in private (%s)", (urls) => {
  const appWith = (set) =>
    class extends ScreenApp {
      mainScreen() {
        set(this);
        return this.goToScreen("bank", "Start");
      }
      bankFields() {
        return flow(async (ask) => {
          await ask("name", field.text("Name"));
          await ask("account", field.text("Account", { private: true }));
          await ask("branch", field.text("Branch"));
        });
      }
      bankScreen() {
        return [this.ask(this.bankFields()), this.goToScreen("main", "Continue"), this.backButton()];
      }
    };
  const faultsOf = async (set) => (await explore(appWith(set), { urls, onEvent() {} })).faults;

  it("is a fault, once, if the app has set it in clear", async () => {
    expect(await faultsOf((app) => app.setParam("account", "12345678"))).toMatchObject([
      { kind: "exposed", message: expect.stringContaining('setParam("account", value, { private: true })') },
    ]);
  });

  it("is none if the app has sealed it, or the visitor types it", async () => {
    expect(await faultsOf((app) => app.setParam("account", "12345678", { private: true }))).toEqual([]);
    expect(await faultsOf(() => {})).toEqual([]);
  });
});

describe.each(["query", "paths"])("the explorer finds no fault (%s)", (urls) => {
  it("in ask.each, field.pick and dependsOn", async () => {
    const App = appFor(async (ask) => {
      const people = await ask("people", field.list("People", { name: field.text("Name") }));
      const pay = await ask.each("pay", people, (ask, { name }) =>
        ask("sum", field.money(`Pay of ${name}`, { currency: "GBP" })),
      );
      await ask.each("days", ["Mon", "Tue"], (ask, day) => ask("hours", field.number(`Hours on ${day}`)));
      await ask(
        "payer",
        field.pick("Who pays?", people, ({ name }) => name),
      );
      await ask(
        "drivers",
        field.picks("Who drives?", people, ({ name }) => name),
      );
      await ask("agree", field.checkbox("This is true"), { dependsOn: [people, pay] });
    });
    const report = await explore(App, { ...options, urls });
    expect([report.faults, report.gaps]).toEqual([[], []]);
    expect(reached(report).join(" ").replaceAll("main/", "")).toBe(
      "people.N people pay.N.sum days.N.hours payer drivers agree check send done",
    );
  });

  it("in ask.again, even where the first choice goes back", async () => {
    const App = appFor(async (ask) => {
      const text = await ask("search", field.text("Search"));
      if (text !== "12345") ask.again("search", "Nothing was found");
      if ((await ask("match", field.radios("Match", ["Search again", "This"]))) !== "This")
        ask.again("search");
      await ask("note", field.text("Note"));
    });
    const report = await explore(App, { ...options, urls });
    expect([report.faults, report.gaps]).toEqual([[], []]);
    expect(reached(report)).toContain("done");
  });

  it("in a record that is being edited", async () => {
    const product = { name: "Mug", size: "S", code: "secret" };
    class App extends ScreenApp {
      mainScreen() {
        return this.linkToScreen("edit", "Edit");
      }
      editFields() {
        return editing(1, product, {
          name: field.text("Name"),
          size: field.radios("Size", ["S", "L"]),
          code: field.text("Code", { private: true }),
        });
      }
      editScreen() {
        return [this.ask(this.editFields()), this.goToScreen("save", "Save")];
      }
      async saveAction() {
        Object.assign(product, await this.answers("edit"));
        return this.redirectToScreen("main");
      }
    }
    const report = await explore(App, { actions: true, urls });
    expect([report.faults, report.gaps, reached(report)]).toEqual([[], [], ["main", "edit", "save"]]);
  });
});
