import { field, flow, ScreenApp, whenIdle, withProgress } from "screenapp";
import { memoryStore } from "screenapp/stores/memory";
import { visit } from "screenapp/testing";
import { describe, expect, it, vi } from "vitest";

const SECRET = "a secret that only the tests of events use";

class Permit extends ScreenApp {
  checkAuthUser(name, password) {
    return name === "clerk" && password === "right";
  }
  isPublic(name) {
    return name !== "office";
  }
  mainFields() {
    return flow(async (ask) => ({
      name: await ask("name", field.text("Name")),
      car: await ask("car", { plate: field.text("Plate", { max: 8 }) }, { title: "Your car" }),
    }));
  }
  mainScreen() {
    return [this.ask(this.mainFields()), this.goToScreen("check", "Continue")];
  }
  async checkScreen() {
    return [await this.summary("main"), this.goToScreen("send", "Send"), this.goToScreen("print", "Print")];
  }
  async sendAction() {
    const { name } = await this.answers("main");
    if (name === "Thrower") throw new Error("The registry is down");
    if (name === "Refused") return this.redirectToScreen("main", {}, { errors: { name: "Unknown here" } });
    return this.redirectToScreen("done", { reference: "REF-ZQX" });
  }
  printAction() {
    return withProgress("Printing", async () => this.redirectToScreen("done"));
  }
  doneScreen() {
    return "Done";
  }
  officeScreen() {
    return "Office";
  }
  brokenScreen() {
    throw new Error("No such table");
  }
}

describe.each(["query", "paths"])("events, with %s URLs", (urls) => {
  async function open(options = {}) {
    const events = [];
    const app = Permit.app({
      urls,
      secret: SECRET,
      store: memoryStore(),
      onEvent: (event) => events.push(event),
      ...options,
    });
    const page = await visit(app);
    const of = (type) => events.filter((event) => event.type === type);
    return { app, page, events, of };
  }

  async function answer(page, name = "Zebedee") {
    page.fill("Name", name);
    await page.press("Continue");
    page.fill("Plate", "ZQ-4711");
    await page.press("Continue");
  }

  it("name each screen and step that a visitor sees, once", async () => {
    const { page, of } = await open();
    await answer(page);
    await page.press("Send");
    expect(of("shown").map(({ screen, step }) => [screen, step])).toEqual([
      ["main", "name"],
      ["main", "car"],
      ["check", undefined],
      ["done", undefined],
    ]);
  });

  it("give each request its place, status and time", async () => {
    const { page, of } = await open();
    const timed = { type: "request", app: "Permit", time: expect.any(Number), ms: expect.any(Number) };
    expect(of("request")).toEqual([{ ...timed, screen: "main", step: "name", method: "GET", status: 200 }]);
    await answer(page);
    await page.press("Send");
    expect(of("request").slice(-2)).toEqual([
      { ...timed, screen: "send", step: undefined, method: "POST", status: 303 },
      { ...timed, screen: "done", step: undefined, method: "GET", status: 200 },
    ]);
  });

  it("name a refused field, and mark the page that shows it", async () => {
    const { page, of } = await open();
    page.fill("Name", "Zebedee");
    await page.press("Continue");
    page.fill("Plate", "far too long");
    await page.press("Continue");
    expect(of("fieldRefused")).toMatchObject([{ screen: "main", step: "car", field: "car.plate" }]);
    expect(of("shown").map(({ hasErrors }) => hasErrors)).toEqual([false, false, true]);
  });

  it("tell a run from a repeat", async () => {
    const { page, of } = await open();
    await answer(page);
    await page.press("Send");
    await page.back();
    await page.press("Send");
    expect(of("actionRun")).toMatchObject([{ action: "send", declined: false, ms: expect.any(Number) }]);
    expect(of("actionRepeated")).toMatchObject([{ action: "send", asked: false }]);
  });

  it("say that an action declined", async () => {
    const { page, of } = await open();
    await answer(page, "Refused");
    await page.press("Send");
    expect(of("actionRun")).toMatchObject([{ action: "send", declined: true }]);
    expect(of("fieldRefused")).toMatchObject([{ field: "name" }]);
  });

  it("give a failed action and its error, and print neither", async () => {
    const printed = vi.spyOn(console, "error");
    const { page, of } = await open();
    await answer(page, "Thrower");
    await page.press("Send");
    expect(of("actionFailed")).toMatchObject([{ action: "send" }]);
    expect(of("error")).toMatchObject([{ during: "Permit.sendAction", error: { message: /registry/ } }]);
    expect([of("actionRun"), printed.mock.calls]).toEqual([[], []]);
  });

  it("do not call a screen shown that failed, or that could not be sent", async () => {
    const { page, of, events } = await open({ limits: { pageBytes: 300 } });
    expect(page.status).toBe(413);
    await page.open("?screen_functionbroken=");
    expect(of("shown")).toEqual([]);
    expect(events.at(-1)).toMatchObject({ type: "request", screen: "broken" });
  });

  it("give why a login was refused, and not who tried", async () => {
    const { page, of, events } = await open();
    await page.open("?screen_functionoffice=");
    await page.press("Log in");
    for (let tries = 0; tries < 12; tries++) {
      page.fill("User name", "zebedee");
      page.fill("Password", "hunter2");
      await page.press("Log in");
    }
    expect([...new Set(of("loginRefused").map(({ reason }) => reason))]).toEqual([
      "blank",
      "wrong",
      "locked",
    ]);
    expect(of("fieldRefused")).toEqual([]);
    expect(JSON.stringify(events)).not.toMatch(/zebedee|hunter2/);
  });

  it("count a progress page as no screen, and long work as one run", async () => {
    const { page, of, events } = await open();
    await answer(page);
    events.length = 0;
    await page.press("Print");
    await whenIdle();
    expect(of("request").slice(0, 2)).toMatchObject([{ screen: "print" }, { screen: "" }]);
    expect(of("actionRun")).toMatchObject([{ action: "print" }]);
  });

  it("hold only the app's own names: no answer, ticket or made-up target", async () => {
    const { page, events } = await open();
    await answer(page);
    await page.press("Print");
    await whenIdle();
    await page.back();
    await page.press("Send");
    await page.open("/?screen_functionZebedee=&Zebedee=1");
    await page.open("/zebedee/ZQ-4711");
    const words = new Set(events.flatMap(Object.values).filter((value) => typeof value === "string"));
    const own = ["Permit", "main", "name", "car", "check", "print", "send", "done", ""];
    const fixed = ["shown", "request", "actionRun", "GET", "POST"];
    expect(words).toEqual(new Set([...own, ...fixed]));
    expect(events.flatMap(Object.values).filter((value) => typeof value === "object")).toEqual([]);
  });

  it.each([
    ["throws", () => JSON.parse("{")],
    ["rejects", () => Promise.reject(new Error("The collector is down"))],
    ["never settles", () => new Promise(() => {})],
  ])("harm nothing when the listener %s", async (_, onEvent) => {
    const printed = vi.spyOn(console, "error");
    const { page } = await open({ onEvent });
    await answer(page);
    await page.press("Send");
    expect([page.screen, page.status, printed.mock.calls]).toEqual(["done", 200, []]);
  });
});
