import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished, vi } from "vitest";

export const root = fileURLToPath(new URL("../../../", import.meta.url));

/** A temporary folder with these files, in which `hono` and the built `screenapp` can be imported. */
export function project(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "screenapp-cli-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(join(root, "node_modules/hono"), join(folder, "node_modules/hono"));
  symlinkSync(root, join(folder, "node_modules/screenapp"));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** Starts the built command. The source would need a loader, which would hide faults in the command's own. */
export function start(cwd, args, env = {}, cli = join(root, "dist/cli.js")) {
  const child = spawn(process.execPath, [cli, ...args], { cwd, env: { PATH: process.env.PATH, ...env } });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
    });
  }
  const ended = once(child, "close").then(([status]) => ({ status, ...output }));
  onTestFinished(async () => {
    child.kill();
    await ended;
  });
  /** Waits for the output to match, and gives the first group. */
  const printed = (pattern) =>
    vi.waitFor(
      () => {
        const all = output.stdout + output.stderr;
        const match = pattern.exec(all);
        if (!match) throw new Error(`Expected ${pattern} in: ${all}`);
        return match[1];
      },
      { timeout: 30_000, interval: 20 },
    );
  return { child, ended, printed };
}

export const run = (...args) => start(...args).ended;
