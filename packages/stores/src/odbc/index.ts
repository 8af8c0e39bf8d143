import { TIMEOUT_MS } from "../deadline.ts";
import { notLoaded } from "../driver.ts";
import { kysely, loadKysely } from "../sql/kysely.ts";
import type { SqlStore, TableOptions } from "../sql/options.ts";
import { createSqlStore } from "../sql/store.ts";
import type { OdbcConnection } from "./connection.ts";
import { odbcDialect } from "./dialect.ts";

export type { OdbcConnection, TableOptions as OdbcStoreOptions };

/**
 * Keeps records in one table of any database that ODBC reaches, given a connection string or the
 * app's own connection or pool. Needs the `odbc` and `kysely` packages.
 *
 * @example
 * await odbcStore("DSN=shop");
 * await odbcStore("DSN=legacy", { types: { value: "varchar(max)" } });
 */
export async function odbcStore(
  source: string | OdbcConnection,
  options: TableOptions = {},
): Promise<SqlStore> {
  await loadKysely();
  const dialect = odbcDialect(typeof source === "string" ? await connector(source) : source);
  // One at a time: a call that hangs holds one of the four threads that Node also needs for files and DNS.
  return createSqlStore(
    new kysely.Kysely({ dialect }),
    { ...options, dialect: "standard" },
    { owned: true, width: 1 },
  );
}

async function connector(connectionString: string): Promise<() => Promise<OdbcConnection>> {
  if (!connectionString.includes("=")) {
    throw new TypeError("An ODBC connection string looks like DSN=name or Driver={name};Database=name.");
  }
  const { default: odbc } = await import("odbc").catch(notLoaded("odbc"));
  return () => odbc.connect({ connectionString, loginTimeout: TIMEOUT_MS / 1000 });
}
