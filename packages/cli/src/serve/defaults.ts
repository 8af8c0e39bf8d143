import { randomBytes } from "node:crypto";
import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { CommandError } from "../command-error.ts";

const FOLDER = ".screenapp";
const SECRET = `${FOLDER}/secret`;

function makeFolder(): void {
  if (existsSync(`${FOLDER}/.gitignore`)) return;
  mkdirSync(FOLDER, { recursive: true, mode: 0o700 });
  writeFileSync(`${FOLDER}/.gitignore`, "*\n");
}

function keptSecret(): string {
  if (!existsSync(SECRET)) {
    // A link appears whole or not at all, so two servers that start together agree on one secret.
    const draft = `${SECRET}.${process.pid}`;
    writeFileSync(draft, `${randomBytes(32).toString("base64url")}\n`, { mode: 0o600 });
    try {
      linkSync(draft, SECRET);
    } catch {
      // Either the other server was first, or this file system has no links.
      if (!existsSync(SECRET)) writeFileSync(SECRET, readFileSync(draft), { mode: 0o600 });
    } finally {
      rmSync(draft);
    }
  }
  const secret = readFileSync(SECRET, "utf8").trim();
  if (!secret) throw new Error("it is empty");
  return secret;
}

/** Points the settings that are unset at `.screenapp/`, for `app()` to read. */
export function setDefaults(env: NodeJS.ProcessEnv): void {
  const needsSecret = !env.SCREENAPP_SECRET && env.NODE_ENV !== "production";
  if (!needsSecret && env.SCREENAPP_STORE && env.SCREENAPP_UPLOADS) return;
  env.SCREENAPP_STORE ||= `file:${FOLDER}/store`;
  env.SCREENAPP_UPLOADS ||= `${FOLDER}/uploads`;
  try {
    makeFolder();
    if (needsSecret) env.SCREENAPP_SECRET = keptSecret();
  } catch (error) {
    // On a read-only disk an app may still run: it may name its own store, or never use one.
    if (!needsSecret) return;
    throw new CommandError(`Cannot use ${SECRET} (${(error as Error).message}). Set SCREENAPP_SECRET.`);
  }
}
