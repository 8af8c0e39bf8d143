import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { project, run, start } from "../../test/run-cli.ts";
import { originOf } from "./origin.ts";

const manifestIn = (...path) => JSON.parse(readFileSync(join(...path, "package.json"), "utf8"));

describe("screenapp new", () => {
  it("writes an app that runs, and from a checkout takes a copy of the package along", async () => {
    const folder = project();
    expect((await run(folder, ["new", "My Café"])).stdout).toContain("cd 'My Café'");
    expect(manifestIn(folder, "My Café")).toMatchObject({
      name: "my-cafe",
      dependencies: { screenapp: "file:vendor/screenapp" },
    });
    expect(manifestIn(folder, "My Café/vendor/screenapp").scripts).toBeUndefined();
    expect((await run(folder, ["render", "My Café/app.ts", "greet", "name=Ada"])).stdout).toContain(
      "Hello, Ada!",
    );
  });

  it("gives each screen a path, which render, explore and serve understand", async () => {
    const folder = project();
    await run(folder, ["new", "app"]);
    const server = start(folder, ["serve", "app/app.ts", "--port", "0"]);
    const [rendered, explored] = await Promise.all([
      run(folder, ["render", "app/app.ts", "--path", "/greet", "name=Ada"]),
      run(folder, ["explore", "app/app.ts"]),
    ]);
    expect(rendered.stdout).toMatch(/action="\/greet\?name=Ada&amp;".*Hello, Ada!/s);
    expect(explored).toMatchObject({ status: 0 });

    const url = await server.printed(/at (http:\S+)/);
    const body = new URLSearchParams({ name: "Ada", screen_functiongreet: "Continue" });
    const response = await fetch(url, { method: "POST", body });
    expect([new URL(response.url).pathname, await response.text()]).toEqual([
      "/greet",
      expect.stringContaining("Hello, Ada!"),
    ]);
  });

  it("takes the package from where --from says", async () => {
    const folder = project({ "pack.tgz": "" });
    await run(folder, ["new", "app", "--from", "pack.tgz"]);
    expect(manifestIn(folder, "app").dependencies.screenapp).toBe(`file:${join(folder, "pack.tgz")}`);
    expect(existsSync(join(folder, "app/vendor"))).toBe(false);
  });

  it("leaves a folder alone that has files in it", async () => {
    const folder = project({ "app/notes.txt": "mine" });
    expect(await run(folder, ["new", "app"])).toMatchObject({
      status: 1,
      stderr: "screenapp: app is not an empty folder. Nothing was written.\n",
    });
    expect(readdirSync(join(folder, "app"))).toEqual(["notes.txt"]);
  });
});

describe("the origin of an installed copy", () => {
  it.each([
    ["file:pack.tgz", undefined, "file:HOST/pack.tgz"],
    ["file:gone.tgz", undefined, undefined],
    [undefined, "file:pack.tgz", "file:HOST/pack.tgz"],
    ["git+file:///repo", "git+file:///repo#1a2b", "git+file:///repo#1a2b"],
    ["github:someone/screenapp#v1", undefined, "github:someone/screenapp#v1"],
    ["https://files.example/pack.tgz", "https://files.example/pack.tgz", "https://files.example/pack.tgz"],
    ["latest", "https://npm.example/screenapp/-/screenapp-1.2.3.tgz", "^1.2.3"],
    [undefined, "https://npm.example/screenapp/-/screenapp-1.2.3.tgz", "^1.2.3"],
    [undefined, undefined, undefined],
  ])("asked for as %s and resolved to %s is %s", (screenapp, resolved, expected) => {
    const host = project({
      "pack.tgz": "",
      "package.json": JSON.stringify({ dependencies: { screenapp } }),
      "node_modules/.package-lock.json": JSON.stringify({
        packages: { "node_modules/screenapp": { resolved } },
      }),
    });
    const origin = originOf({ folder: join(host, "node_modules/screenapp"), manifest: { version: "1.2.3" } });
    expect(origin).toBe(expected?.replace("HOST", host));
  });
});
