import type { RawBuilder } from "kysely";
import { sql } from "./kysely.ts";
import type { TableOptions } from "./options.ts";

type Name = RawBuilder<unknown>;

/** The names of the store's table and its parts, ready to go into SQL. */
export interface Table {
  title: string;
  name: Name;
  ledger: Name;
  index: Name;
  key: Name;
  value: Name;
  version: Name;
  expiresAt: Name;
}

export function tableOf({ table = "screenapp_store", columns = {} }: TableOptions): Table {
  // Short enough for the names made from it to stay within PostgreSQL's 63 bytes.
  if (!/^([A-Za-z_]\w*\.)?[A-Za-z_]\w{0,49}$/.test(table)) {
    throw new TypeError(
      `The table name "${table}" is not name or schema.name, in at most 50 letters, digits and _.`,
    );
  }
  const column = (name: string): Name => {
    if (/^[A-Za-z_]\w*$/.test(name)) return sql.id(name);
    throw new TypeError(`The column name "${name}" may hold only letters, digits and _.`);
  };
  return {
    title: table,
    name: sql.table(table),
    ledger: sql.table(`${table}_migrations`),
    index: sql.id(`${table.split(".").at(-1)}_expiry`),
    key: column(columns.key ?? "id"),
    value: column(columns.value ?? "payload"),
    version: column(columns.version ?? "version"),
    expiresAt: column(columns.expiresAt ?? "expires_at"),
  };
}

/**
 * Runs one statement. Rows are arrays, since databases differ in the case that they give to names.
 * With `sync`, a database that would leave the change in memory for a while puts it on the disk first.
 */
export type Run = (
  statement: RawBuilder<unknown>,
  sync?: boolean,
) => Promise<{ rows: unknown[][]; changed: number }>;
