import type { Dialect, Kysely } from "kysely";
import { kysely, loadKysely } from "./kysely.ts";
import { mysqlDialect } from "./mysql.ts";
import type { SqlStore, SqlStoreOptions } from "./options.ts";
import { postgresDialect } from "./postgres.ts";
import { sqliteDialect } from "./sqlite.ts";
import { createSqlStore } from "./store.ts";
import { tableOf } from "./table.ts";

export type { Migrations, SqlStore, SqlStoreOptions } from "./options.ts";

/**
 * Keeps records in one table, given a URL or the app's own Kysely instance. It makes the table at
 * first use. Needs the `kysely` package and the database's driver.
 *
 * @example
 * await sqlStore("postgres://shop@localhost/shop");
 * await sqlStore(db, { table: "web.sessions" });
 */
export async function sqlStore<DB>(
  source: string | Kysely<DB>,
  options: SqlStoreOptions = {},
): Promise<SqlStore> {
  await loadKysely();
  if (typeof source !== "string") return createSqlStore(source as Kysely<unknown>, options, { owned: false });
  // A bad name is refused before anything is opened.
  tableOf(options);
  return createSqlStore(new kysely.Kysely({ dialect: await dialectFor(source, "store") }), options, {
    owned: true,
  });
}

/**
 * Opens a `sqlite:`, `postgres:` or `mysql:` URL for the app's own queries. End it with `destroy()`.
 *
 * @example
 * const db = await openDatabase<{ orders: Order }>("sqlite:shop.db");
 * await db.transaction().execute((tx) => tx.insertInto("orders").values(order).execute());
 */
export async function openDatabase<DB = unknown>(url: string): Promise<Kysely<DB>> {
  await loadKysely();
  return new kysely.Kysely<DB>({ dialect: await dialectFor(url, "app") });
}

function dialectFor(url: string, user: "store" | "app"): Promise<Dialect> {
  if (/^sqlite:/i.test(url)) return sqliteDialect(url, user === "store" ? "normal" : "full");
  if (/^postgres(ql)?:/i.test(url)) return postgresDialect(url, user === "store");
  if (/^(mysql|mariadb):/i.test(url)) return mysqlDialect(url, user === "store");
  throw new TypeError("A database URL starts with sqlite:, postgres: or mysql:.");
}
