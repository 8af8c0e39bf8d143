import { describe, expect, it } from "vitest";
import { project, start } from "../../test/run-cli.ts";

const app = (ending) => `import { ScreenApp, withProgress } from "screenapp";
  export default class Press extends ScreenApp {
    mainScreen() { return this.goToScreen("print", "Print"); }
    printAction() {
      return withProgress("Printing", async () => {
        console.log("began");
        await new Promise((resolve) => { ${ending} });
        return this.redirectToScreen("done");
      });
    }
    doneScreen() { return "It is printed."; }
  }`;

async function serve(folder, ...flags) {
  const server = start(folder, ["serve", "app.js", "--port", "0", ...flags]);
  return { ...server, url: await server.printed(/at (http:\S+)/) };
}

/** Gives the query of the progress page. */
async function print(server) {
  const body = new URLSearchParams({ screen_functionprint: "Print", screen_token: "one" });
  const { url } = await fetch(server.url, { method: "POST", body });
  await server.printed(/began/);
  return new URL(url).search;
}

describe("serve, told to stop during long work,", () => {
  it("waits for it, so that the next server shows its result", async () => {
    const folder = project({ "app.js": app(`process.once("SIGTERM", () => setTimeout(resolve, 300));`) });
    const first = await serve(folder);
    const progress = await print(first);
    first.child.kill("SIGTERM");
    expect((await first.ended).status).toBe(0);
    const next = await serve(folder);
    expect(await (await fetch(next.url + progress)).text()).toContain("It is printed.");
  });

  it("gives up at its limit and says so, and the next server calls the outcome unknown", async () => {
    // The next server's clocks run fast, so that the test need not wait out the silence.
    const hurried = `if (process.argv.includes("--debug")) {
      for (const clock of [Date, performance]) {
        const [now, began] = [clock.now.bind(clock), clock.now()];
        clock.now = () => Math.round(began + (now() - began) * 10);
      }
    }`;
    const folder = project({ "app.js": app("") + hurried });
    const first = await serve(folder, "--grace", "1");
    const progress = await print(first);
    first.child.kill("SIGTERM");
    expect(await first.ended).toMatchObject({ status: 1, stderr: expect.stringContaining("long work") });
    const next = await serve(folder, "--debug");
    await expect
      .poll(async () => (await fetch(next.url + progress)).text(), { timeout: 40_000 })
      .toContain("do not know whether it went through");
  });
});
