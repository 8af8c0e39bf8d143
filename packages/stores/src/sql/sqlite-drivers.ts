import { notLoaded } from "../driver.ts";

export interface Statement {
  readonly reader: boolean;
  all(parameters: readonly unknown[]): unknown[];
  run(parameters: readonly unknown[]): { changes: number | bigint; lastInsertRowid: number | bigint };
  iterate(parameters: readonly unknown[]): IterableIterator<unknown>;
}

/** The shape that libsql and better-sqlite3 share. */
export interface Sqlite {
  readonly inTransaction: boolean;
  prepare(sql: string): Statement;
  exec(sql: string): unknown;
  close(): unknown;
}

type Open = (path: string) => Sqlite;
type Constructor = new (path: string) => Sqlite;

interface NodeSqlite extends Pick<Sqlite, "exec" | "close"> {
  readonly isTransaction?: boolean;
  prepare(sql: string): { columns(): unknown[] } & {
    [Method in "all" | "run" | "iterate"]: (...parameters: unknown[]) => ReturnType<Statement[Method]>;
  };
}

function fromPackage(driver: { default: unknown }): Open {
  const Database = driver.default as Constructor;
  // better-sqlite3 loads its addon only now.
  new Database(":memory:").close();
  return (path) => new Database(path);
}

async function fromNode(): Promise<Open> {
  const builtin = process.getBuiltinModule("node:sqlite") as
    | { DatabaseSync: new (path: string) => NodeSqlite; StatementSync: { prototype: object } }
    | undefined;
  if (!builtin || !("columns" in builtin.StatementSync.prototype)) {
    throw new Error("The driver node:sqlite needs Node 22.16 or later.");
  }
  return (path) => {
    const db = new builtin.DatabaseSync(path);
    return {
      get inTransaction() {
        return db.isTransaction === true;
      },
      exec: (sql) => db.exec(sql),
      close: () => db.close(),
      prepare(sql) {
        const statement = db.prepare(sql);
        return {
          reader: statement.columns().length > 0,
          all: (parameters) => statement.all(...parameters).map((row) => ({ ...(row as object) })),
          run: (parameters) => statement.run(...parameters),
          iterate: (parameters) => statement.iterate(...parameters),
        };
      },
    };
  };
}

const drivers = new Map<string, () => Promise<Open>>([
  ["libsql", () => import("libsql").then(fromPackage).catch(notLoaded("libsql"))],
  ["better-sqlite3", () => import("better-sqlite3").then(fromPackage).catch(notLoaded("better-sqlite3"))],
  ["node:sqlite", fromNode],
]);

/** The driver of that name, or else the first that loads. */
export async function loadSqlite(name: string | null): Promise<Open> {
  if (name !== null) {
    const load = drivers.get(name);
    if (!load)
      throw new TypeError(`The SQLite driver "${name}" is not one of: ${[...drivers.keys()].join(", ")}.`);
    return load();
  }
  const errors: unknown[] = [];
  for (const load of drivers.values()) {
    try {
      return await load();
    } catch (error) {
      errors.push(error);
    }
  }
  throw errors[0];
}
