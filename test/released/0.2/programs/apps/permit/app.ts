import type { Hono } from "hono";
import type { AppOptions } from "screenapp";
import { govuk } from "screenapp/themes/govuk";
import { type Database, openPermitDatabase } from "./database/schema.ts";
import { Permit } from "./permit.ts";
import { textFor } from "./text/index.ts";

export interface PermitOptions extends Pick<AppOptions, "secret" | "store" | "trustProxy" | "uploads"> {
  /** A `sqlite:` or `postgres:` URL. */
  database: string;
}

/** Opens and migrates the database, and makes the app. End it with `db.destroy()`. */
export async function createPermitApp({
  database,
  ...options
}: PermitOptions): Promise<{ app: Hono; db: Database }> {
  const db = await openPermitDatabase(database);
  const app = Permit.app({
    ...options,
    services: { db },
    urls: "paths",
    theme: govuk({ organisation: (lang) => textFor(lang).council }),
    lang: (context, param) => {
      const wanted = param("lang") ?? context.req.header("Accept-Language") ?? "";
      return /^de\b/i.test(wanted) ? "de" : "en";
    },
  });
  return { app, db };
}
