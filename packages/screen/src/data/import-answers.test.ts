import { blob } from "node:stream/consumers";
import { drawSummary, exportAnswers, field, flow, importAnswers, runFlow, ScreenApp } from "screenapp";
import { describe, expect, it, vi } from "vitest";
import { follow, next, press, start, where } from "../../test/flow-app.ts";

function appFor(form, data, options) {
  return class extends ScreenApp {
    mainScreen() {
      this.setParam("old", "journey");
      return [this.goToScreen("load", "Load"), this.linkToScreen("open", "Open")];
    }
    loadAction() {
      return importAnswers(this, "apply", data, options);
    }
    openScreen() {
      return importAnswers(this, "apply", data, options);
    }
    applyFields() {
      return typeof form === "function" ? flow(form) : form;
    }
    applyScreen() {
      return [this.ask(this.applyFields()), this.goToScreen("check", "Continue"), this.backButton()];
    }
    async checkScreen() {
      return [await this.summary("apply"), this.goToScreen("send", "Send", { final: true })];
    }
    async sendAction() {
      const all = await exportAnswers(this, "apply", { private: true });
      const { sent } = this.services;
      sent.push({
        all,
        data: await exportAnswers(this, "apply"),
        old: this.param("old"),
        id: this.param("id"),
      });
      return this.redirectToScreen("main");
    }
  };
}

const text = (label, options) => field.text(label, options);

describe.each(["query", "paths"])("importAnswers (%s)", (urls) => {
  async function load(form, data, options = { to: "check" }) {
    const site = await start(appFor(form, data, options), { urls });
    await site.page.press("Load");
    return site;
  }

  const simple = async (ask) => {
    const zone = await ask("zone", field.radios("Zone", ["A", "B"]));
    await ask("note", text("Note", { optional: true }));
    await ask("bay", text("Bay"), { dependsOn: zone });
    await ask("fee", field.money("Fee", { currency: "GBP", max: 80000 }));
  };
  const SIMPLE = { zone: "A", note: null, bay: "Secret bay", fee: 70000 };

  it("opens a new journey on the summary, with no answer in its URL", async () => {
    const { page, sent } = await load(simple, SIMPLE, { to: "check", params: { id: 7 } });
    expect([where(page), page.text]).toEqual(["check", expect.stringContaining("£700.00")]);
    expect(page.url).not.toContain("Secret");
    await page.press("Send");
    await follow(page, "Open");
    await page.press("Send");
    expect(sent).toEqual(Array(2).fill({ all: SIMPLE, data: SIMPLE, old: undefined, id: "7" }));
  });

  it("asks a dependent step again after a change", async () => {
    const { page } = await load(simple, SIMPLE);
    await follow(page, "Change Zone");
    page.choose("Zone", "B");
    expect([await next(page), page.value("Bay")]).toEqual(["bay", ""]);
  });

  it.each([{ to: "check" }, {}])("asks only what is missing, optional or not (%j)", async (options) => {
    const { page, sent } = await load(simple, { bay: "7", fee: 5 }, options);
    expect([where(page), page.errors]).toEqual(["zone", []]);
    page.choose("Zone", "B");
    expect([await next(page), await next(page)]).toEqual(["note", "check"]);
    await page.press("Send");
    expect(sent[0].data).toEqual({ zone: "B", note: null, bay: "7", fee: 5 });
  });

  it("says why an answer is no longer valid, and has the visitor look at what depended on it", async () => {
    const { page } = await load(simple, { ...SIMPLE, zone: "C", fee: 90000 });
    expect([where(page), page.errors]).toEqual(["zone", [expect.stringContaining("no longer available")]]);
    page.choose("Zone", "B");
    expect([await next(page), page.value("Bay")]).toEqual(["bay", "Secret bay"]);
    expect([await next(page), page.errors]).toEqual(["fee", ["“Fee” must be £800.00 or less"]]);
    expect(await next(page, { Fee: "1" })).toBe("check");
  });

  it("asks for a value of the wrong type, and does not guess", async () => {
    const { page } = await load(simple, { ...SIMPLE, fee: "700" });
    expect([where(page), page.value("Fee")]).toEqual(["fee", ""]);
  });

  it("shows the app's errors, each at its step", async () => {
    const { page } = await load(simple, SIMPLE, { to: "check", errors: { fee: "Too low", zone: "Full" } });
    expect([where(page), page.errors]).toEqual(["zone", ["Full"]]);
    expect([await next(page), page.errors, page.value("Fee")]).toEqual(["fee", ["Too low"], "700.00"]);
    expect(await next(page)).toBe("check");
  });

  it("names an error's mistyped key", async () => {
    const errors = [];
    const onEvent = (event) => event.type === "error" && errors.push(event.error.message);
    const { page } = await start(appFor(simple, SIMPLE, { errors: { fe: "No" } }), { urls, onEvent });
    await page.press("Load").catch(() => {});
    expect(errors).toEqual([expect.stringMatching(/"fe".*fee/)]);
  });

  it.each([{ to: "check" }, {}])("shows every step filled in, to confirm (%j)", async (options) => {
    const { page, sent } = await load(simple, SIMPLE, { ...options, confirm: true });
    const seen = [where(page)];
    while (where(page) !== "check" && seen.length < 9) seen.push(await next(page));
    expect(seen).toEqual(["zone", "note", "bay", "fee", "check"]);
    await page.press("Send");
    expect(sent[0].data).toEqual(SIMPLE);
  });

  const guarded = async (ask) => {
    await ask("agree", field.checkbox("I agree"));
    const pin = await ask("pin", field.password("PIN"));
    const people = await ask("people", field.list("People", { name: text("Name") }));
    await ask.each("pay", people, (ask, { name }) => ask("sum", field.number(`Pay of ${name}`)));
    await ask("proof", field.file("Proof"), { dependsOn: people });
    return pin;
  };
  const GUARDED = {
    agree: true,
    people: [{ name: "Ann" }, { name: "Bob" }],
    pay: [{ sum: 1 }, { sum: 2 }],
    proof: new File(["bill"], "bill.txt"),
  };

  it("asks for consents and private answers, and keeps all that comes after them, across a restart", async () => {
    const { page, sent, deploy } = await load(guarded, GUARDED);
    expect([where(page), page.value("I agree"), page.html.includes("Ann")]).toEqual(["agree", false, false]);
    deploy();
    expect([await next(page, { "I agree": true }), await next(page, { PIN: "1234" })]).toEqual([
      "pin",
      "check",
    ]);
    await page.press("Send");
    const [{ data, all }] = sent;
    expect([{ ...data, proof: await data.proof.text() }, all.pin]).toEqual([
      { ...GUARDED, proof: "bill" },
      "1234",
    ]);
  });

  it("runs no look-up before the consent that stands in front of it, and then shows the errors after it", async () => {
    const creditCheck = vi.fn(() => 1);
    const form = async (ask) => {
      await ask("agree", field.checkbox("I agree"));
      await ask.once("credit", null, creditCheck);
      await ask.each("days", ["Mon"], (ask) => ask("hours", field.number("Hours")));
      await ask(
        "home",
        flow((ask) => ask("town", text("Town"))),
      );
    };
    const data = { agree: true, days: { Mon: { hours: 3 } }, home: { town: "Leeds" } };
    const { page } = await load(form, data, {
      to: "check",
      errors: { "days.Mon.hours": "Too few", home: "Moved?" },
    });
    expect(creditCheck).not.toHaveBeenCalled();
    await next(page, { "I agree": true });
    expect([page.errors, page.value("Hours")]).toEqual([["Too few"], "3"]);
    expect([await next(page), page.errors]).toEqual(["home.town", ["Moved?"]]);
    expect(await next(page)).toBe("check");
  });

  it("keeps the rest of the data, and its files, in a draft", async () => {
    const App = class extends appFor(guarded, GUARDED, { to: "check" }) {
      applyScreen() {
        return [super.applyScreen(), this.goToScreen("save", "Save", { validate: false })];
      }
      async saveScreen() {
        return (await this.saveDraft("check", "7d")).url;
      }
    };
    const blobs = new Map();
    const uploads = {
      put: async (id, bytes) => void blobs.set(id, await blob(bytes)),
      get: async (id) => blobs.get(id),
      keep: vi.fn(async () => {}),
      delete: async () => {},
    };
    const { page } = await start(App, { urls, uploads });
    await page.press("Load");
    await page.press("Save");
    expect(uploads.keep).toHaveBeenCalledWith([...blobs.keys()][0], expect.any(Date));
    await page.open(/http\S+/.exec(page.text)[0]);
    await next(page, { "I agree": true });
    await next(page, { PIN: "1" });
    expect(page.text).toContain("bill.txt");
  });

  it("asks a dependent step again after a change, although it stood behind a consent", async () => {
    const form = async (ask) => {
      await ask("agree", field.checkbox("I agree"));
      await simple(ask);
    };
    const { page } = await load(form, SIMPLE);
    expect(await next(page, { "I agree": true })).toBe("check");
    await follow(page, "Change Zone");
    expect([await next(page, { B: true }), page.value("Bay")]).toEqual(["bay", ""]);
  });

  it("takes a private answer that is in the data, and keeps it sealed", async () => {
    const { page } = await load(guarded, { ...GUARDED, pin: "sesame" });
    expect(page.html + page.url).not.toContain("sesame");
    expect(await next(page, { "I agree": true })).toBe("check");
  });

  it("keeps each item's answers with it when another is removed before they are reached", async () => {
    const form = async (ask) => {
      const people = await ask("people", field.list("People", { name: text("Name") }));
      await ask("pin", field.password("PIN"));
      await ask.each("pay", people, (ask, { name }) => ask("sum", field.number(`Pay of ${name}`)));
    };
    const { page } = await load(form, { people: GUARDED.people, pay: GUARDED.pay }, {});
    await press(page, "Back");
    await press(page, "Remove Ann");
    await next(page);
    await next(page, { PIN: "1" });
    expect(page.value("Pay of Bob")).toBe("2");
  });

  it("does not bring back an answer that the flow has forgotten", async () => {
    const form = async (ask) => {
      await ask("pin", field.password("PIN"));
      if (!(await ask("right", field.yesNo("Right?")))) ask.again("pin");
    };
    const { page } = await load(form, { right: false }, {});
    expect([await next(page, { PIN: "1" }), await next(page, { PIN: "2" })]).toEqual(["pin", "right"]);
  });

  it("gives a readonly field its present default", async () => {
    const form = (ask) => ask("rate", field.number("Rate", { default: 9, attributes: { readonly: true } }));
    const { page, sent } = await load(form, { rate: 8 });
    await page.press("Send");
    expect(sent[0].data).toEqual({ rate: 9 });
  });

  it("fills a record of fields", async () => {
    const fields = { name: text("Name"), born: field.date("Born") };
    const data = { name: "Zoë", born: "1990-03-27" };
    expect((await load(fields, data)).page.text).toContain("27 March 1990");
    const { page, sent } = await load(fields, data, { to: "check", errors: { name: "Taken" } });
    expect([where(page), page.errors, page.value("Name")]).toEqual(["apply", ["Taken"], "Zoë"]);
    await next(page, { Name: "Zo" });
    await page.press("Send");
    expect(sent[0].data).toEqual({ ...data, name: "Zo" });
    expect(where((await load({ ...fields, ok: field.checkbox("OK") }, { ...data, ok: true })).page)).toBe(
      "apply",
    );
  });
});

it("draws a run's summary with no Change links, and with what has changed", async () => {
  class Case extends ScreenApp {
    async mainScreen() {
      return drawSummary(
        this,
        await runFlow({ name: text("Name") }, { name: "<b>" }, { since: { name: "Ann" } }),
      );
    }
  }
  const { page } = await start(Case);
  expect(page.text).toMatch(/Name\s+<b>\s+Before: Ann/);
  expect(page.html).not.toMatch(/Change|<b>/);
});
