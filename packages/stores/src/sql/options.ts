import type { SweptStore } from "../record.ts";

export type DialectName = "postgres" | "mysql" | "sqlite" | "mssql" | "standard";

type Column = "key" | "value" | "version" | "expiresAt";
export type ColumnTypes = Record<Column, string>;

/**
 * Where a store keeps its records in a database, and whether it makes that table.
 *
 * @example
 * await odbcStore("DSN=shop", { table: "shop_store", install: false });
 */
export interface TableOptions {
  /** `name` or `schema.name`. Default `screenapp_store`. */
  table?: string;
  /** Default `id`, `payload`, `version` and `expires_at`. */
  columns?: Partial<Record<Column, string>>;
  /** The SQL types that the table is made with, where the dialect's do not suit. */
  types?: Partial<ColumnTypes>;
  /** Whether the store makes and upgrades its table at first use. Default true. */
  install?: boolean;
}

/**
 * The settings of `sqlStore()`.
 *
 * @example
 * await sqlStore("postgres://shop@localhost/shop", { table: "shop_store" });
 */
export interface SqlStoreOptions extends TableOptions {
  /** Found from the connection, if it is one of Kysely's own. `standard` is plain SQL, for any other. */
  dialect?: DialectName;
}

/**
 * The steps that make and upgrade the table of a SQL store.
 *
 * @example
 * const { migrations } = await sqlStore(url, { install: false });
 * if ((await migrations.status()).some(({ applied }) => !applied)) await migrations.install();
 */
export interface Migrations {
  /** Each migration that this version knows, in order. Changes nothing. */
  status(): Promise<{ name: string; applied: boolean }[]>;
  /** Applies those that are missing, and names them. Safe to run on several servers at once. */
  install(): Promise<string[]>;
}

/**
 * What `sqlStore()` gives: a store with the migrations of its table.
 *
 * @example
 * const store: SqlStore = await sqlStore(url, { install: false });
 * await store.migrations.install();
 */
export interface SqlStore extends SweptStore {
  migrations: Migrations;
}
