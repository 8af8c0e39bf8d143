import type { Kysely } from "kysely";
import { kysely } from "./kysely.ts";
import type { ColumnTypes, DialectName } from "./options.ts";

interface Codec {
  encode(text: string): unknown;
  decode(stored: unknown): string;
}

export interface Dialect {
  name: DialectName;
  types: ColumnTypes;
  key: Codec;
  value: Codec;
  version: Codec;
  /** Has `on conflict do update ... where`. */
  upsert: boolean;
  /** Has `limit`. */
  limit: boolean;
}

const text: Codec = { encode: (value) => value, decode: String };

// PostgreSQL's text cannot hold NUL, and MySQL's depends on the connection's character set and escapes.
const bytes: Codec = {
  encode: (value) => Buffer.from(value),
  decode: (stored) => Buffer.from(stored as Uint8Array).toString(),
};

// Whatever the collation, hex keeps "A" apart from "a".
const hex: Codec = {
  encode: (value) => Buffer.from(value).toString("hex"),
  decode: (stored) => Buffer.from(String(stored), "hex").toString(),
};

// The mark keeps an empty value from becoming NULL on Oracle.
const base64: Codec = {
  encode: (value) => `b${Buffer.from(value).toString("base64")}`,
  decode: (stored) => Buffer.from(String(stored).slice(1), "base64").toString(),
};

const native = { key: text, value: bytes, version: text, upsert: true, limit: true };
const portable = { key: hex, value: base64, version: text, upsert: false, limit: false };
const types = (key: string, value: string, version = "varchar(36)", expiresAt = "bigint"): ColumnTypes => ({
  key,
  value,
  version,
  expiresAt,
});

const dialects: Record<DialectName, Omit<Dialect, "name">> = {
  postgres: { ...native, types: types('varchar(200) collate "C"', "bytea") },
  sqlite: { ...native, types: types("text", "blob", "text", "integer") },
  // MySQL has an upsert, but mysql2 reports one row both for an insert and for a row left as it was.
  mysql: {
    ...native,
    key: bytes,
    version: bytes,
    upsert: false,
    types: types("varbinary(200)", "longblob", "varbinary(36)"),
  },
  mssql: { ...portable, types: types("varchar(400)", "varchar(max)") },
  standard: { ...portable, types: types("varchar(400)", "text") },
};

export function dialectOf(db: Kysely<unknown>, chosen: DialectName | undefined): Dialect {
  const known = [
    ["postgres", kysely.PostgresIntrospector],
    ["mysql", kysely.MysqlIntrospector],
    ["sqlite", kysely.SqliteIntrospector],
    ["mssql", kysely.MssqlIntrospector],
  ] as const;
  const name = chosen ?? known.find(([, type]) => db.introspection instanceof type)?.[0];
  if (!name || !Object.hasOwn(dialects, name)) {
    throw new TypeError(`Set the SQL store's dialect to one of: ${Object.keys(dialects).join(", ")}.`);
  }
  return { name, ...dialects[name] };
}
