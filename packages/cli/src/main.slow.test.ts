import { describe, expect, it } from "vitest";
import manifest from "../../../package.json" with { type: "json" };
import { project, run } from "../test/run-cli.ts";

describe("the command", () => {
  it("prints its version", async () => {
    expect(await run(project(), ["--version"])).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
  });

  it.each([
    [[], "explore FILE"],
    [["--help"], "explore FILE"],
    [["serve", "--help"], "--watch"],
  ])("prints help for %j", async (args, text) => {
    expect(await run(project(), args)).toMatchObject({ status: 0, stdout: expect.stringContaining(text) });
  });

  it.each([
    ["srve", 2, 'No command "srve"'],
    ["serve", 2, "serve needs a FILE"],
    ["serve none.ts --prot 1", 2, "Unknown option '--prot'"],
    ["serve none.ts --port 70000", 2, "--port must be a whole number from 0 to 65535"],
    ["serve none.ts wrong.js", 2, 'takes one FILE, but also got "wrong.js"'],
    ["serve missing.ts", 1, "There is no file missing.ts."],
    ["serve .", 1, ". is a folder."],
    ["serve none.ts", 1, "none.ts has no default export."],
    ["serve wrong.js", 1, "wrong.js has the wrong default export."],
    ["serve needy.ts", 1, "left-out"],
    ["serve needy.js", 1, "left-out"],
    ["serve typo.ts", 1, "typo.ts:2:"],
    ["render none.ts main oops", 2, 'Expected name=value, not "oops".'],
  ])("answers `%s` with one clear line", async (line, status, text) => {
    const folder = project({
      "none.ts": "export const app: number = 1;",
      "wrong.js": "export default class {}",
      "needy.ts": 'import "left-out";',
      "needy.js": 'import "left-out";',
      "typo.ts": "\nexport default class { ( }",
    });
    const result = await run(folder, line.split(" "));
    expect(result.stderr).toMatch(/^screenapp: .*\n$/);
    expect(result).toMatchObject({ status, stdout: "", stderr: expect.stringContaining(text) });
  });
});
