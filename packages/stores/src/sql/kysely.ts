import type * as Library from "kysely";
import { notLoaded } from "../driver.ts";

const DRIVERS = " (and libsql for SQLite, pg for PostgreSQL, mysql2 for MySQL or odbc for ODBC)";

// These are set by `loadKysely`, which each way into a SQL store awaits first. A plain import of the
// package would keep an app that has no use for it from being bundled.
export let kysely: typeof Library;
export let sql: Library.Sql;

export async function loadKysely(): Promise<void> {
  kysely ??= await import("kysely").catch(notLoaded("kysely", DRIVERS));
  sql = kysely.sql;
}
