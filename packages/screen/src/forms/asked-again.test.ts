import { field, flow, ScreenApp } from "screenapp";
import { p } from "screenapp/html";
import { memoryStore } from "screenapp/stores/memory";
import { visit } from "screenapp/testing";
import { describe, expect, it, vi } from "vitest";
import { appFor, next, press, SECRET, start, where } from "../../test/flow-app.ts";
import { hiddenFields } from "../../test/requests.ts";

const CHANGED = expect.stringContaining("This question has changed");
const DEPENDS = expect.stringContaining("depends on has changed");
const GONE = expect.stringContaining("no longer available");
const ADDED = expect.stringContaining("a new question");
const lang = (_, param) => param("lang") ?? "en";

/** The same app with a record of fields in place of a flow. `fieldsOf` is given the instance. */
const screenFor = (fieldsOf) =>
  class extends appFor(async () => {}) {
    mainFields() {
      return fieldsOf(this);
    }
  };

describe("a question of another family", () => {
  it("is asked again empty, when an answer has changed it", async () => {
    const { page, sent } = await start(
      appFor(async (ask) => {
        const postcode = await ask("postcode", field.text("Postcode"));
        const choices = [{ value: "100023", label: "Mill Lane" }];
        return ask("street", postcode === "ZZ1" ? field.radios("Street", choices) : field.text("Street"));
      }),
    );
    await next(page, { Postcode: "ZZ1" });
    await next(page, { "Mill Lane": true });
    await page.follow("Change Postcode");
    expect([await next(page, { Postcode: "AB1" }), page.value("Street"), page.notices]).toEqual([
      "street",
      "",
      [CHANGED],
    ]);
    expect([await next(page), page.notices, page.errors.length]).toEqual(["street", [], 1]);
    await next(page, { Street: "Quay" });
    await page.press("Send");
    expect(sent).toEqual(["Quay"]);
  });

  const fields = {
    text: [field.text("Q", { optional: true }), (page) => page.fill("Q", "4")],
    pounds: [field.money("Q", { currency: "GBP" }), (page) => page.fill("Q", "100")],
    yen: [field.money("Q", { currency: "JPY", optional: true })],
    date: [field.date("Q"), (page) => page.fill("Q", "2030-01-04")],
    checkbox: [field.checkbox("Q"), (page) => page.tick("Q")],
    textarea: [field.textarea("Q")],
    radios: [field.radios("Q", ["A", "B"]), (page) => page.choose("Q", "B")],
    select: [field.select("Q", ["A", "B"])],
    file: [field.file("Q"), (page) => page.attach("Q", new File(["x"], "x.txt"))],
    files: [field.files("Q"), (page) => page.attach("Q", new File(["x"], "x.txt"))],
  };

  describe.each([
    ["a flow", (kind) => appFor((ask) => ask("q", fields[kind][0]))],
    ["a screen", (kind) => screenFor(() => ({ q: fields[kind][0] }))],
  ])("in %s", (_, asking) => {
    const changes = [
      ["pounds", "yen"],
      ["date", "text"],
      ["checkbox", "text"],
    ];

    it.each(changes)("is asked again empty, when a deploy has turned %s into %s", async (from, to) => {
      const { page, sent, deploy } = await start(asking(from));
      fields[from][1](page);
      await next(page);
      deploy(asking(to));
      await page.press("Send");
      expect([page.screen, page.value("Q"), page.notices, sent]).toEqual(["main", "", [CHANGED], []]);
      expect(await next(page)).toBe("check");
    });

    it.each(changes)("is asked again, when %s becomes %s while its page is open", async (from, to) => {
      const { page, deploy } = await start(asking(from));
      fields[from][1](page);
      deploy(asking(to));
      await next(page);
      expect([page.screen, page.value("Q"), page.notices, page.errors]).toEqual(["main", "", [CHANGED], []]);
    });

    it.each([
      ["text", "textarea"],
      ["radios", "select"],
      ["file", "files"],
      ["files", "file"],
    ])("is not, from %s to %s", async (from, to) => {
      const { page, sent, deploy } = await start(asking(from));
      fields[from][1](page);
      await next(page);
      deploy(asking(to));
      expect([await press(page, "Send"), sent.length]).toEqual(["done", 1]);
    });
  });

  it("is asked again in a draft, and a list's items do not pass for text", async () => {
    const saving = (asked) =>
      class extends appFor((ask) => ask("cars", asked)) {
        async sendAction() {
          this.services.sent.push((await this.saveDraft("check")).url);
          return this.redirectToScreen("done");
        }
      };
    const { page, sent, deploy, fetcher } = await start(
      saving(field.list("Cars", { plate: field.text("Plate") })),
      { store: memoryStore() },
    );
    await next(page, { Plate: "AB1" });
    await next(page);
    await page.press("Send");
    deploy(saving(field.text("Cars")));
    const phone = await visit(fetcher, { url: sent[0] });
    expect([phone.step, phone.value("Cars"), phone.notices]).toEqual(["cars", "", [CHANGED]]);
    expect(phone.html).not.toContain("AB1");
  });

  it("stands, where a screen draws a field otherwise than it checks it, or not at all", async () => {
    class Unlike extends screenFor(() => ({
      seats: field.number("Seats"),
      ref: field.text("Ref", { optional: true }),
    })) {
      mainScreen() {
        return [this.ask({ seats: field.select("Seats", ["1", "2"]) }), this.goToScreen("check", "Continue")];
      }
    }
    const { page, sent } = await start(Unlike);
    page.choose("Seats", "2");
    await next(page);
    await page.press("Send");
    expect(sent).toEqual([{ seats: 2 }]);
  });
});

describe("dependsOn", () => {
  const pair = flow(async (ask) => [
    await ask("a", field.text("A")),
    await ask("b", field.text("B", { optional: true })),
  ]);
  const App = appFor(async (ask) => {
    const zone = await ask("zone", field.text("Zone"));
    const name = await ask("name", field.text("Name"));
    return [name, await ask("pair", pair, { dependsOn: { zone, at: new Date(0) } })];
  });
  async function atCheck(options) {
    const started = await start(App, options);
    for (const answers of [{ Zone: "1" }, { Name: "Ann" }, { A: "a" }, { B: "b" }])
      await next(started.page, answers);
    return started;
  }

  it("has a whole sub-flow asked again when it changes, and only then", async () => {
    const { page, sent } = await atCheck();
    await page.follow("Change Name");
    expect(await next(page, { Name: "Anne" })).toBe("check");
    await page.follow("Change Zone");
    expect([await next(page, { Zone: "2" }), page.value("A"), page.notices]).toEqual([
      "pair.a",
      "",
      [DEPENDS],
    ]);
    expect([await next(page, { A: "c" }), page.value("B"), page.notices]).toEqual(["pair.b", "", [DEPENDS]]);
    await next(page);
    await page.press("Send");
    expect(sent).toEqual([["Anne", ["c", undefined]]]);
  });

  it("holds while the old secret is listed, and counts the answers as given once it is not", async () => {
    const NEW = "another secret, which takes the first one's place";
    for (const [secret, step] of [
      [[NEW, SECRET], "pair.a"],
      [NEW, "check"],
    ]) {
      const { page, deploy } = await atCheck({ urls: "query" });
      await page.follow("Change Zone");
      deploy(App, { secret });
      expect(await next(page, { Zone: "2" })).toBe(step);
    }
  });

  it("shows nothing of a private answer to someone without the secret", async () => {
    const stamps = [];
    for (const secret of [SECRET, `${SECRET}!`]) {
      const run = async (ask) =>
        ask("a", field.text("A"), { dependsOn: await ask("pin", field.password("PIN")) });
      const { page } = await start(appFor(run), { secret });
      await next(page, { PIN: "1234" });
      stamps.push(/ a\|d(\S+)/.exec(new Map(hiddenFields(page.html)).get("screen_asked"))[1]);
    }
    expect(stamps[0]).not.toBe(stamps[1]);
  });
});

describe("a ticked checkbox", () => {
  const declaring = (words) =>
    class extends appFor(async () => {}) {
      mainFields() {
        return flow(async (ask) => {
          const rent = await ask("rent", field.number("Rent"));
          await ask("name", field.text("Name"));
          return ask("true", field.checkbox(`${this.lang === "de" ? "Miete" : words} ${rent}`));
        });
      }
      trailer(name) {
        return this.goToScreen(name, "Deutsch", { params: { lang: "de" }, validate: false });
      }
    };
  async function signed() {
    const started = await start(declaring("My rent is"), { lang });
    for (const answers of [{ Rent: "1,700" }, { Name: "Ann" }, { "My rent is 1700": true }])
      await next(started.page, answers);
    return started;
  }

  it("is asked again unticked, when an answer changes its label", async () => {
    const { page } = await signed();
    await page.follow("Change Rent");
    expect([await next(page, { Rent: "9000" }), page.notices]).toEqual(["true", [DEPENDS]]);
    expect([await next(page), page.errors]).toEqual(["true", [expect.stringContaining("My rent is 9000")]]);
  });

  it("stands through another answer, a rewording and another language, and is still guarded after them", async () => {
    const { page, deploy } = await signed();
    await page.follow("Change Name");
    expect(await next(page, { Name: "Anne" })).toBe("check");
    deploy(declaring("I declare a rent of"));
    await page.follow("Change Name");
    expect(await next(page)).toBe("check");
    expect(await press(page, "Deutsch")).toBe("check");
    await page.follow("Ändern Rent");
    expect(await next(page)).toBe("check");
    await page.follow("Ändern Rent");
    expect(await next(page, { Rent: "5" })).toBe("true");
  });

  it("is asked again, when a look-up that has expired gives another price", async () => {
    let price = 100;
    const { page, sent } = await start(
      appFor(async (ask) =>
        ask("agree", field.checkbox(`I agree to pay ${await ask.once("price", 1, () => price)}`)),
      ),
      { urls: "query" },
    );
    await next(page, { "I agree to pay 100": true });
    price = 150;
    vi.spyOn(Date, "now").mockReturnValue(Date.now() + 25 * 3_600_000);
    await page.press("Send");
    expect([await press(page, "Continue"), page.notices, sent]).toEqual(["agree", [DEPENDS], []]);
  });

  it.each([
    ["answers()", async (app) => (await app.answers("main")).rent],
    ["param()", (app) => app.param("rent")],
  ])("on a screen is asked again, when what it read by %s changes", async (_, rentOf) => {
    class Screens extends ScreenApp {
      mainFields() {
        return { rent: field.number("Rent") };
      }
      mainScreen() {
        return [this.ask(this.mainFields()), this.goToScreen("sign", "Continue")];
      }
      async signFields() {
        return { agree: field.checkbox(`${this.lang}: my rent is ${await rentOf(this)}`) };
      }
      async signScreen() {
        return [this.ask(await this.signFields()), this.goToScreen("note", "Continue")];
      }
      noteScreen() {
        return [
          this.ask({ note: field.text("Note") }),
          this.goToScreen("check", "Continue", { params: { lang: "de" } }),
        ];
      }
      checkScreen() {
        return this.summary("main", "sign");
      }
    }
    const { page } = await start(Screens, { lang });
    for (const answers of [{ Rent: "700" }, { "en: my rent is 700": true }, { Note: "n" }])
      await next(page, answers);
    expect(page.screen).toBe("check");
    await page.follow("Ändern Rent");
    expect([await next(page, { Rent: "9000" }), page.notices.length, await next(page)]).toEqual([
      "sign",
      1,
      "sign",
    ]);
  });
});

describe("a choice that is no longer on offer", () => {
  describe.each([
    [
      "a flow",
      (choices) => appFor(async (ask) => ({ days: await ask("days", field.checkboxes("Days", choices)) })),
    ],
    ["a screen", (choices) => screenFor(() => ({ days: field.checkboxes("Days", choices) }))],
  ])("in %s", (_, offering) => {
    it("is asked again with a notice, and the other ticks stay", async () => {
      const { page, sent, deploy } = await start(offering(["Mon", "Tue", "Wed"]));
      await next(page, { Mon: true, Tue: true });
      deploy(offering(["Tue", "Wed"]));
      await page.press("Send");
      expect([page.screen, page.notices, page.errors]).toEqual(["main", [GONE], []]);
      await next(page);
      await page.press("Send");
      expect(sent).toEqual([{ days: ["Tue"] }]);
    });

    it("is an error when it has only just been sent", async () => {
      const { page, deploy } = await start(offering(["Mon", "Tue"]));
      deploy(offering(["Tue"]));
      await next(page, { Mon: true });
      expect([page.notices, page.errors]).toEqual([
        [],
        [expect.stringContaining("Select one of the options")],
      ]);
    });
  });
});

describe.each([
  ["a flow", (fields) => appFor((ask) => ask("you", fields))],
  ["a screen", (fields) => screenFor(() => fields)],
])("a page of %s that gains a question while it is open", (_, asking) => {
  it.each([
    ["an optional", { optional: true, default: true }],
    ["a required", { default: true }],
  ])("is shown again, with %s one's default and no error", async (_, options) => {
    const name = field.text("Name");
    const { page, sent, deploy } = await start(asking({ name }));
    deploy(asking({ name, news: field.checkbox("News", options) }));
    await next(page, { Name: "Ann" });
    expect([page.screen, page.value("Name"), page.notices, page.errors]).toEqual([
      "main",
      "Ann",
      [ADDED],
      [],
    ]);
    await next(page);
    await page.press("Send");
    expect(sent).toEqual([{ name: "Ann", news: true }]);
  });
});

describe("a readonly field", () => {
  const total = (seats) => field.number("Total", { default: seats * 10, attributes: { readonly: true } });

  it("follows its default in a flow", async () => {
    const { page, sent } = await start(
      appFor(async (ask) => ask("total", total(await ask("seats", field.number("Seats"))))),
    );
    await next(page, { Seats: "1" });
    await next(page);
    await page.follow("Change Seats");
    expect(await next(page, { Seats: "5" })).toBe("check");
    await page.press("Send");
    expect(sent).toEqual([50]);
  });

  it("follows it on a screen, unless the app has set another value", async () => {
    class App extends screenFor((app) => ({
      seats: field.number("Seats", { default: 1 }),
      total: total(Number(app.param("seats") ?? 1)),
    })) {
      trailer() {
        return this.goToScreen("main", "Discount", { params: { total: 7 }, validate: false });
      }
    }
    const { page, sent } = await start(App);
    await next(page, { Seats: "5" });
    await (await page.newTab()).press("Send");
    await page.press("Discount");
    await next(page, { Seats: "6" });
    await page.press("Send");
    expect(sent.map(({ total }) => total)).toEqual([50, 7]);
  });
});

describe("a look-up that fails", () => {
  class Down extends Error {
    code = "EDOWN";
  }
  async function startWith(recover) {
    const service = { calls: 0, isUp: false };
    const find = () => {
      service.calls++;
      if (!service.isUp) throw new Down("down");
      return ["Mill Lane"];
    };
    const started = await start(
      appFor(async (ask) => {
        const postcode = await ask("postcode", field.text("Postcode"));
        const found = await ask.once("found", postcode, find).catch((error) => recover(error, ask));
        return found ? ask("street", field.radios("Street", found)) : ask("byHand", field.text("Address"));
      }),
    );
    await next(started.page, { Postcode: "ZZ1" });
    return { ...started, service };
  }

  it("is kept once the flow has gone past it, until its input changes", async () => {
    const { page, sent, service } = await startWith((error) => {
      if (error.code !== "EDOWN") throw error;
    });
    service.isUp = true;
    await next(page, { Address: "1 Quay" });
    await (await page.newTab()).press("Send");
    expect([sent, service.calls]).toEqual([["1 Quay"], 1]);
    await page.follow("Change Postcode");
    expect(await next(page, { Postcode: "ZZ2" })).toBe("street");
  });

  it("is tried again after an exit page", async () => {
    const { page, service } = await startWith((_, ask) => ask.stop("Try later"));
    service.isUp = true;
    expect([where(page), await press(page, "Back"), await next(page)]).toEqual([
      "exit",
      "postcode",
      "street",
    ]);
  });

  it("is tried again for a flow that knows the error only by its class", async () => {
    const { page } = await startWith((error) => {
      if (!(error instanceof Down)) throw error;
    });
    expect(await next(page, { Address: "1 Quay" })).toBe("check");
  });
});

it("shares a name between two screens, each with a kind of its own", async () => {
  class Two extends screenFor(() => ({ size: field.select("Size", ["1", "2"]) })) {
    checkFields() {
      return { size: field.number("Size") };
    }
    async checkScreen() {
      return [
        p(JSON.stringify(await this.answers("main"))),
        this.ask(this.checkFields()),
        this.goToScreen("send", "Send"),
      ];
    }
  }
  const { page, sent } = await start(Two);
  page.choose("Size", "2");
  await next(page);
  expect([page.value("Size"), await press(page, "Send"), sent]).toEqual(["2", "done", [{ size: "2" }]]);
});
