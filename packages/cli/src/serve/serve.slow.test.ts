import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { freePort } from "../../../stores/test/daemon.ts";
import { project, run, start } from "../../test/run-cli.ts";

const AT = /at (http:\S+)/;
const settings = `const env = Object.entries(process.env).filter(([name]) => name.startsWith("SCREENAPP_"));
  export default { fetch: () => Response.json(Object.fromEntries(env)) };`;

async function settingsOf(folder, args = [], env = {}) {
  const server = start(folder, ["serve", "app.js", ...args], { PORT: "0", ...env });
  return (await fetch(await server.printed(AT))).json();
}

describe("screenapp serve", () => {
  it("keeps its data in a private folder that git ignores, under one secret for all its servers", async () => {
    const folder = project({ "app.js": settings });
    const [first, second] = await Promise.all([settingsOf(folder), settingsOf(folder, ["--debug"])]);
    expect(first).toEqual({
      SCREENAPP_STORE: "file:.screenapp/store",
      SCREENAPP_UPLOADS: ".screenapp/uploads",
      SCREENAPP_SECRET: expect.stringMatching(/^[\w-]{43}$/),
    });
    expect(second).toEqual({ ...first, SCREENAPP_DEBUG: "1" });
    expect(await settingsOf(folder)).toEqual(first);
    expect(statSync(join(folder, ".screenapp/secret")).mode & 0o777).toBe(0o600);
    expect(readFileSync(join(folder, ".screenapp/.gitignore"), "utf8")).toBe("*\n");
  });

  it("makes no secret in production, and leaves alone what is set", async () => {
    const folder = project({ "app.js": settings });
    const env = { SCREENAPP_STORE: "memory:", SCREENAPP_UPLOADS: "files" };
    expect(await settingsOf(folder, [], { ...env, NODE_ENV: "production" })).toEqual(env);
    expect(existsSync(join(folder, ".screenapp"))).toBe(false);
  });

  it("listens on loopback, and says so in one line when the port is taken", async () => {
    const folder = project({ "app.js": settings });
    const url = new URL(await start(folder, ["serve", "app.js", "--port", "0"], { PORT: "x" }).printed(AT));
    expect(url.hostname).toBe("127.0.0.1");
    expect(await run(folder, ["serve", "app.js"], { PORT: url.port })).toMatchObject({
      status: 1,
      stderr: `screenapp: Port ${url.port} is in use on 127.0.0.1. Choose another with --port.\n`,
    });
  });

  const appWith = (options) => `import { ScreenApp } from "screenapp";
    class App extends ScreenApp { mainScreen() {} }
    export default App.app(${JSON.stringify(options)});`;

  it.each([
    ["SCREENAPP_STORE", "postgres://me:hunter2@127.0.0.1:PORT/db", /the postgres: store\. .*ECONNREFUSED/],
    ["store", "redis://:hunter2@127.0.0.1:PORT?clutser=true", /the redis: store\. .*cluster=true/],
    ["session.store", "file:app.mjs", /the file: store\. .*ENOTDIR/],
  ])("does not start when %s is %s, and gives the cause in one line", async (place, pattern, cause) => {
    const store = pattern.replace("PORT", await freePort());
    const options = { store: { store }, "session.store": { session: { store } } }[place];
    const folder = project({ "app.mjs": appWith(options ?? {}) });
    const result = await run(folder, ["serve", "app.mjs", "--port", "0"], options ? {} : { [place]: store });
    expect(result).toEqual({ status: 1, stdout: "", stderr: expect.stringMatching(cause) });
    expect(result.stderr).toMatch(/^screenapp: Cannot open (?!.*hunter2).*\n$/);
  });

  it("has opened the app's store by the time it listens, and not one that the app overrides", async () => {
    const folder = project({ "app.mjs": appWith({ store: "sqlite:data.db" }) });
    await start(folder, ["serve", "app.mjs", "--port", "0"], { SCREENAPP_STORE: "none:" }).printed(AT);
    expect(existsSync(join(folder, "data.db"))).toBe(true);
  });

  const slow = `setInterval(() => {}, 1000);
    export default { async fetch() {
      console.log("began");
      await new Promise((resolve) => process.once("SIGTERM", () => setTimeout(resolve, 200)));
      console.log("ended");
      return new Response("done");
    } };`;

  it("finishes open requests on SIGTERM, then exits despite timers and idle connections", async () => {
    const server = start(project({ "app.js": slow }), ["serve", "app.js", "--port", "0"]);
    const url = new URL(await server.printed(AT));
    const idle = connect(url.port, url.hostname).on("error", () => {});
    onTestFinished(() => idle.destroy());
    const response = fetch(url);
    await server.printed(/began/);
    server.child.kill("SIGTERM");
    expect(await (await response).text()).toBe("done");
    expect((await server.ended).status).toBe(0);
  });

  it("lets a request run to its end even when its client has left", async () => {
    const server = start(project({ "app.js": slow }), ["serve", "app.js", "--port", "0"]);
    const client = new AbortController();
    const response = fetch(await server.printed(AT), { signal: client.signal });
    await server.printed(/began/);
    client.abort();
    await expect(response).rejects.toThrow();
    server.child.kill("SIGTERM");
    expect(await server.ended).toMatchObject({ status: 0, stdout: expect.stringContaining("ended") });
  });

  it("restarts under --watch when an imported file changes, and outlives a mistake", async () => {
    const folder = project({
      "app.ts": `import { word } from "./lib/word.ts"; export default { fetch: () => new Response(word) };`,
      "lib/word.ts": `export const word = "one";`,
    });
    const server = start(folder, ["serve", "app.ts", "--watch", "--port", "0"]);
    const latest = () => server.printed(/.*at (http:\S+)/s);
    const shown = async () => (await fetch(await latest())).text();
    expect(await shown()).toBe("one");

    writeFileSync(join(folder, "lib/word.ts"), "export const = ");
    await server.printed(/Waiting for a change/);
    writeFileSync(join(folder, "lib/word.ts"), `export const word = "two";`);
    await vi.waitFor(async () => expect(await shown()).toBe("two"), { timeout: 30_000 });

    server.child.kill("SIGTERM");
    expect((await server.ended).status).toBe(0);
    await expect(shown()).rejects.toThrow();
  });
});
