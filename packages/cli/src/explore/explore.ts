import { randomBytes } from "node:crypto";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { type ExploreOptions, explore, type Report } from "screenapp/testing";
import { readArguments, wholeNumber } from "../arguments.ts";
import { CommandError } from "../command-error.ts";
import { loadApp } from "../load-app.ts";
import { toMermaid } from "./mermaid.ts";
import { toTable } from "./table.ts";

/** Loads the app on throwaway settings, whatever the environment names, so that real data is left alone. */
async function exploreFile(file: string, options: ExploreOptions): Promise<Report> {
  const uploads = mkdtempSync(join(tmpdir(), "screenapp-explore-"));
  Object.assign(process.env, {
    SCREENAPP_STORE: "memory:",
    SCREENAPP_UPLOADS: uploads,
    SCREENAPP_SECRET: randomBytes(32).toString("base64url"),
    SCREENAPP_DEBUG: "",
  });
  try {
    const app = await loadApp(file);
    return await explore(app, options).catch((error: Error) => {
      throw error.name === "NoStartError" ? new CommandError(error.message) : error;
    });
  } finally {
    rmSync(uploads, { recursive: true, force: true });
  }
}

function save(file: string, text: string): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  } catch (error) {
    throw new CommandError(`Cannot write ${file}: ${(error as Error).message}`);
  }
}

export async function runExplore(args: string[]): Promise<number> {
  const { subject: file, values } = readArguments(args, {
    command: "explore",
    subject: "FILE",
    options: {
      actions: { type: "boolean" },
      user: { type: "string", multiple: true },
      password: { type: "string", multiple: true },
      url: { type: "string", multiple: true },
      limit: { type: "string" },
      json: { type: "boolean" },
      mermaid: { type: "boolean" },
      html: { type: "string" },
    },
  });
  const { actions, url, user: users = [], password: passwords = [] } = values;
  if (users.length !== passwords.length) throw CommandError.usage("Give one --password for each --user.");
  if (values.json && values.mermaid) throw CommandError.usage("Choose one of --json and --mermaid.");
  if (/\.[cm]?[jt]sx?$/.test(values.html ?? "")) {
    throw CommandError.usage(`--html would overwrite ${values.html}. Give it a name such as flow.html.`);
  }
  const limit = values.limit === undefined ? undefined : wholeNumber("--limit", values.limit, 1, 1_000_000);
  const credentials = users.map((user, index) => ({ user, password: passwords[index] ?? "" }));

  // Whatever the app logs must not get into the report.
  globalThis.console = new console.Console(process.stderr);
  const report = await exploreFile(file, { actions, url, limit, credentials });

  const format = values.json ? () => JSON.stringify(report, null, 2) : values.mermaid ? toMermaid : toTable;
  process.stdout.on("error", () => {}).write(`${format(report)}\n`);
  if (values.html) save(values.html, (await import("./report-page.ts")).toPage(report, basename(file)));
  return report.faults.length > 0 ? 1 : 0;
}
