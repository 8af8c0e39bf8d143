import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { DatabaseConnection, Dialect, Driver, QueryResult } from "kysely";
import { TIMEOUT_MS } from "../deadline.ts";
import { syncLineage } from "../disk.ts";
import { localPath } from "../driver.ts";
import { isBusy } from "./errors.ts";
import { kysely } from "./kysely.ts";
import { loadSqlite, type Sqlite, type Statement } from "./sqlite-drivers.ts";

export async function sqliteDialect(url: string, synchronous: "normal" | "full"): Promise<Dialect> {
  const [, place = "", search] = /^sqlite:([^?]*)(.*)$/is.exec(url) ?? [];
  const query = new URLSearchParams(search);
  if (!place || [...query.keys()].some((name) => name !== "driver")) {
    throw new TypeError(
      "A SQLite URL is sqlite:path, with the option driver=libsql, better-sqlite3 or node:sqlite.",
    );
  }
  const open = await loadSqlite(query.get("driver"));
  const path = localPath(place);
  const db = open(path === ":memory:" ? path : await createPrivately(resolve(path)));
  try {
    db.exec("pragma busy_timeout = 0");
    for (const pragma of ["journal_mode = wal", `synchronous = ${synchronous}`, "foreign_keys = on"]) {
      await whenFree(() => db.exec(`pragma ${pragma}`));
    }
  } catch (error) {
    db.close();
    throw error;
  }
  return Object.assign(new kysely.SqliteDialect({ database: db }), {
    createDriver: () => new PatientDriver(db),
  });
}

/** SQLite gives its log the mode of the database file. */
async function createPrivately(path: string): Promise<string> {
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  try {
    writeFileSync(path, "", { flag: "wx", mode: 0o600 });
    await syncLineage(dirname(path));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
  }
  return path;
}

/** SQLite's own busy time-out would stop the event loop, and with it whatever here holds the lock. */
async function whenFree<T>(action: () => T): Promise<T> {
  const start = performance.now();
  for (let attempt = 1; ; attempt++) {
    try {
      return action();
    } catch (error) {
      if (!isBusy(error) || performance.now() - start > TIMEOUT_MS) throw error;
      await sleep(Math.random() * Math.min(attempt, 20));
    }
  }
}

type Inner = Required<Driver>;

/** Kysely's own driver, made to wait for a lock. It is wrapped, since its class is not loaded yet. */
class PatientDriver implements Driver {
  readonly #inner: Inner;
  readonly #db: Sqlite;
  readonly #statements = new Map<string, Statement>();

  constructor(db: Sqlite) {
    this.#inner = new kysely.SqliteDriver({ database: db });
    this.#db = db;
  }

  init: Inner["init"] = (...args) => this.#inner.init(...args);
  releaseConnection: Inner["releaseConnection"] = (...args) => this.#inner.releaseConnection(...args);
  commitTransaction: Inner["commitTransaction"] = (connection) => this.#inner.commitTransaction(connection);
  savepoint: Inner["savepoint"] = (...args) => this.#inner.savepoint(...args);
  rollbackToSavepoint: Inner["rollbackToSavepoint"] = (...args) => this.#inner.rollbackToSavepoint(...args);
  releaseSavepoint: Inner["releaseSavepoint"] = (...args) => this.#inner.releaseSavepoint(...args);

  async acquireConnection(): Promise<DatabaseConnection> {
    const connection = await this.#inner.acquireConnection();
    return {
      streamQuery: (query, size) =>
        connection.streamQuery({ ...query, parameters: query.parameters.map(bindable) }, size),
      executeQuery: async ({ sql, parameters }) => {
        const execute = (): QueryResult<never> => this.#execute(sql, parameters.map(bindable));
        if (this.#db.inTransaction) return execute();
        const writes = /^\s*(insert|update|delete|replace|create|alter|drop|with)\b/i.test(sql);
        return whenFree(writes ? () => this.#locked(execute) : execute);
      },
    };
  }

  /** Immediate, since a transaction that reads first cannot wait for the lock when it comes to write. */
  async beginTransaction(): Promise<void> {
    await whenFree(() => this.#db.exec("begin immediate"));
  }

  async rollbackTransaction(): Promise<void> {
    if (this.#db.inTransaction) this.#db.exec("rollback");
  }

  async destroy(): Promise<void> {
    // libsql closes a file only once its statements are collected, which would leave the log unmerged.
    this.#db.exec("pragma wal_checkpoint(truncate)");
    this.#statements.clear();
    await this.#inner.destroy();
  }

  /** libsql leaves a statement that met a lock unfinished, which blocks later commits. So lock first. */
  #locked<T>(action: () => T): T {
    this.#db.exec("begin immediate");
    try {
      const result = action();
      this.#db.exec("commit");
      return result;
    } finally {
      if (this.#db.inTransaction) this.#db.exec("rollback");
    }
  }

  #execute(sql: string, parameters: unknown[]): QueryResult<never> {
    if (this.#statements.size >= 100) this.#statements.clear();
    const statement = this.#statements.get(sql) ?? this.#db.prepare(sql);
    // A statement that names no columns would keep those of an older schema.
    if (parameters.length > 0 && !sql.includes("*")) this.#statements.set(sql, statement);
    if (statement.reader) return { rows: statement.all(parameters) as never[] };
    const { changes, lastInsertRowid } = statement.run(parameters);
    return { rows: [], numAffectedRows: BigInt(changes), insertId: BigInt(lastInsertRowid) };
  }
}

/** libsql aborts the process on a parameter that it cannot bind. */
function bindable(value: unknown): unknown {
  if (typeof value === "boolean") return Number(value);
  if (value instanceof Uint8Array) return Buffer.from(value.buffer, value.byteOffset, value.byteLength);
  if (value === null || ["string", "number", "bigint"].includes(typeof value)) return value;
  throw new TypeError("SQLite takes only strings, numbers, booleans, bytes and null as parameters.");
}
