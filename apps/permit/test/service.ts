import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { createPermitApp } from "../app.ts";

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "screenapp-permit-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The app on a database, a store, an upload folder and an outbox that last for one test. */
export async function startService({ smtpUrl = undefined, ...options } = {}) {
  const outbox = scratchFolder();
  const { app, db, mail, close } = await createPermitApp({
    database: "sqlite::memory:",
    store: "memory:",
    secret: "a secret for the permit app's tests only",
    uploads: scratchFolder(),
    publicUrl: "http://localhost",
    mail: { smtpUrl, outbox, mailFrom: "permits@council.example", log() {} },
    ...options,
  });
  onTestFinished(close);
  return { app, db, mail, outbox, rows: (table) => db.selectFrom(`permit_${table}`).selectAll().execute() };
}
