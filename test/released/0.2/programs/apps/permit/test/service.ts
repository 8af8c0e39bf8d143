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

/** The app on a database, a store and an upload folder that last for one test. */
export async function startService(options = {}) {
  const { app, db } = await createPermitApp({
    database: "sqlite::memory:",
    store: "memory:",
    secret: "a secret for the permit app's tests only",
    uploads: scratchFolder(),
    ...options,
  });
  onTestFinished(() => db.destroy());
  return { app, db, rows: (table) => db.selectFrom(`permit_${table}`).selectAll().execute() };
}
