import { setTimeout as sleep } from "node:timers/promises";
import { field, flow, ScreenApp } from "screenapp";
import { p, settle } from "screenapp/html";
import { sessions } from "screenapp/session";
import { describe, expect, it, onTestFinished, vi } from "vitest";

const down = () => Promise.reject(new Error("The store is down"));
const unreadable = { read: down, write: down, delete: down };
const unwritable = { read: async () => undefined, write: down, delete: down };
const COOKIE = `session=${"a".repeat(43)}`;

/** Opens a screen that calls `drop` and awaits nothing of it. Gives what was unhandled, and what was reported. */
async function open(drop, store = unwritable, headers = {}) {
  const [unhandled, onEvent] = [vi.fn(), vi.fn()];
  process.on("unhandledRejection", unhandled);
  onTestFinished(() => void process.off("unhandledRejection", unhandled));
  class Careless extends ScreenApp {
    formFields() {
      return { name: field.text("Name") };
    }
    formScreen() {}
    mainFields() {
      return flow((ask) => ask("age", field.number("Age")));
    }
    async mainScreen() {
      await drop(this);
      await sleep(5);
      return new Response("Drawn");
    }
  }
  const response = await Careless.app({ store, onEvent }).request("/", { headers });
  await sleep(5);
  const reported = onEvent.mock.calls.filter(([{ type }]) => type === "error" || type === "warning");
  return { text: await response.text(), unhandled: unhandled.mock.calls, reported: reported.length };
}

describe("a promise that the app does not await", () => {
  it.each([
    ["answers() of a screen", (app) => void app.answers("form")],
    ["answers() of a flow", (app) => void app.answers("main")],
    ["summary()", (app) => void app.summary("form")],
    ["settle()", () => void settle(p(down()))],
    ["session()", (app) => void app.session(), unreadable],
    ["loadParams()", (app) => void app.loadParams("name"), unreadable],
  ])("is no unhandled rejection: %s", async (_, drop, store = unwritable) => {
    expect(await open(drop, store, { cookie: COOKIE })).toEqual({
      text: "Drawn",
      unhandled: [],
      reported: 0,
    });
  });

  it.each([
    ["saveDraft()", (app) => void app.saveDraft("main")],
    ["saveParams()", (app) => void app.saveParams("name"), unreadable],
    [
      "flush()",
      async (app) => {
        const session = await app.session();
        session.set("cart", 1);
        session.flush();
      },
    ],
  ])("is reported if it was to store something: %s", async (_, drop, store = unwritable) => {
    const { unhandled, reported } = await open(drop, store, { cookie: COOKIE });
    expect([unhandled, reported]).toEqual([[], 1]);
  });

  it("is not reported if the app has caught its failure", async () => {
    const caught = vi.fn();
    const result = await open((app) => app.saveDraft("main").catch(caught));
    expect([result, caught.mock.calls.length]).toEqual([{ text: "Drawn", unhandled: [], reported: 0 }, 1]);
  });

  it("is reported by the session library too", async () => {
    const warn = vi.fn();
    sessions({ store: unreadable, warn }).endUser("ada");
    await vi.waitFor(() => expect(warn).toHaveBeenCalledWith(expect.stringContaining("was not awaited")));
  });
});
