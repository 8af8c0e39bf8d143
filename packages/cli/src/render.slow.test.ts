import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { project, run } from "../test/run-cli.ts";

const esm = `import { Hono } from "hono"; export default new Hono().get("/", (c) => c.text("hello"));`;
const typed = `enum Word { Hello = "hello" } export const word: string = await Word.Hello;`;
const importer = (path) =>
  `import { word } from "${path}"; export default { fetch: () => new Response(word) };`;

describe("loading an app", () => {
  it.each([
    ["app.ts", "module", esm],
    ["app.ts", "commonjs", importer("./word.ts")],
    ["app.ts", undefined, importer("./word.js")],
    ["app.js", "module", esm],
    ["app.js", "module", importer("./word.ts")],
    ["app.js", "commonjs", esm],
    ["app.js", undefined, esm],
    ["app.mjs", "commonjs", esm],
    ["app.js", "commonjs", `module.exports = { fetch: () => new Response("hello") };`],
    [
      "app.cjs",
      "module",
      `module.exports = class { static app = () => ({ fetch: () => new Response("hello") }) };`,
    ],
  ])("takes %s in a package of type %s (%#)", async (file, type, source) => {
    const folder = project({ [file]: source, "word.ts": typed, "package.json": JSON.stringify({ type }) });
    const result = await run(folder, ["render", file]);
    expect(result).toMatchObject({ status: 0, stdout: "hello" });
    expect(result.stderr).toMatch(/^200 OK\ncontent-type: text\/plain/);
  });

  it("takes JSX with no set-up, and another's where a tsconfig.json or a pragma says so", async () => {
    const page = (pragma = "") => `${pragma}
      import { same } from "./same.ts";
      export default { fetch: () => new Response(String(<br id={same("a")} />)) };`;
    const folder = project({
      "app.tsx": page(),
      "pragma.tsx": page("/** @jsxImportSource hono/jsx */"),
      "same.ts": "export const same = <T>(value: T) => <T>value;",
    });
    const printed = async (file) => (await run(folder, ["render", file])).stdout;
    expect(await Promise.all(["app.tsx", "pragma.tsx"].map(printed))).toEqual([
      '<br id="a">',
      '<br id="a"/>',
    ]);
    const config = `{ "compilerOptions": { // "jsxImportSource": "react",\n "jsxImportSource": "hono/jsx" } }`;
    writeFileSync(join(folder, "tsconfig.json"), config);
    expect(await printed("app.tsx")).toBe('<br id="a"/>');
  });

  it("shows the line of TypeScript that throws while it loads", async () => {
    const folder = project({ "app.ts": "interface A {\n  a: 1;\n}\nthrow new Error('No settings');" });
    const { status, stderr } = await run(folder, ["render", "app.ts"]);
    expect(status).toBe(1);
    expect(stderr).toMatch(/No settings\n.*app\.ts:4:/);
  });
});

describe("screenapp render", () => {
  const app = `import { Hono } from "hono";
    console.log("starting");
    setInterval(() => {}, 1000);
    export default new Hono().get("/shop", (c) => c.json(c.req.queries())).get("/big", (c) => c.text("x".repeat(2e6)));`;

  it("sends the screen and the params, and prints nothing but the body to standard output", async () => {
    const args = ["render", "app.js", "check", "a=1", "a=x=&ü", "--path", "/shop"];
    const { stdout } = await run(project({ "app.js": app }), args);
    expect(JSON.parse(stdout)).toEqual({ screen_functioncheck: ["check"], a: ["1", "x=&ü"] });
  });

  it("reads a word of several pairs as a query string", async () => {
    const args = ["render", "app.js", "a=1&b=2+%26+3", "c=R&D 100%25", "--path", "/shop"];
    const { stdout } = await run(project({ "app.js": app }), args);
    expect(JSON.parse(stdout)).toEqual({ a: ["1"], b: ["2 & 3"], c: ["R&D 100%25"] });
  });

  it("prints a long body whole", async () => {
    const { stdout } = await run(project({ "app.js": app }), ["render", "app.js", "--path", "/big"]);
    expect(stdout.length).toBe(2e6);
  });

  it("exits with 1 on an error status", async () => {
    const result = await run(project({ "app.js": app }), ["render", "app.js"]);
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining("404 Not Found") });
  });
});
