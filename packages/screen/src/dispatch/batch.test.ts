import { AsyncLocalStorage } from "node:async_hooks";
import { once } from "node:events";
import { connect } from "node:net";
import { Hono } from "hono";
import { p } from "screenapp/html";
import { expect, it, onTestFinished, vi } from "vitest";
import { listen } from "../../../../test/browser.ts";
import { ScreenApp } from "../index.ts";

const caller = new AsyncLocalStorage();

class Echo extends ScreenApp {
  async mainScreen() {
    if (this.param("n") === "0") await new Promise(() => {});
    if (this.param("n") === "1") throw new Error("This one fails.");
    return p(`${this.param("n")} for ${caller.getStore()}`);
  }
}

it("keeps requests that arrive together apart, though one hangs and one fails", async () => {
  vi.spyOn(console, "error").mockImplementation(() => {});
  const app = new Hono().use((c, next) => caller.run(c.req.header("x-caller"), next)).route("/", Echo.app());
  const { url, close } = await listen(app);
  onTestFinished(close);

  const [hanging, failing, ...others] = Array.from({ length: 80 }, (_, n) =>
    fetch(url, { method: "POST", headers: { "x-caller": `c${n}` }, body: new URLSearchParams({ n }) }),
  );
  hanging.catch(() => {});
  expect((await failing).status).toBe(500);
  for (const [index, response] of others.entries()) {
    expect(await (await response).text()).toContain(`<p>${index + 2} for c${index + 2}</p>`);
  }
});

it.each(["end", "destroy", "resetAndDestroy"])(
  "reads a whole form whose sender has left by %s before its turn",
  async (leave) => {
    const heard = [];
    class Listening extends ScreenApp {
      mainScreen() {
        heard.push(this.param("n"));
      }
    }
    const { url, close } = await listen(Listening.app());
    onTestFinished(close);
    const socket = connect(Number(new URL(url).port), "127.0.0.1").on("error", () => {});
    await once(socket, "connect");
    const head = "Host: localhost\r\nContent-Type: application/x-www-form-urlencoded\r\nContent-Length: 3";
    socket.write(`POST / HTTP/1.1\r\n${head}\r\n\r\nn=7`);
    socket[leave]();
    await expect.poll(() => heard, { timeout: 10_000 }).toEqual(["7"]);
  },
);

it("answers under fake timers", async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  expect((await Echo.app().request("/?n=2")).status).toBe(200);
  expect((await Echo.app().request("/?n=2", {}, { outgoing: {} })).status).toBe(200);
});
