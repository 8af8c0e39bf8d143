import type { CompiledQuery, DatabaseConnection, Dialect, Driver, QueryCompiler, QueryResult } from "kysely";
import { isBusy, isDuplicate, isMissingTable } from "../sql/errors.ts";
import { kysely } from "../sql/kysely.ts";
import type { OdbcConnection } from "./connection.ts";

/** `?` for parameters, as in SQLite, and names without quotes, since databases quote them differently. */
function odbcCompiler(): QueryCompiler {
  class OdbcCompiler extends kysely.SqliteQueryCompiler {
    protected override getLeftIdentifierWrapper(): string {
      return "";
    }
    protected override getRightIdentifierWrapper(): string {
      return "";
    }
    protected override sanitizeIdentifier(identifier: string): string {
      return identifier;
    }
  }
  return new OdbcCompiler();
}

/** Enough of a Kysely driver for the store, which runs one statement at a time and no transactions. */
class OdbcDriver implements Driver {
  readonly #source: OdbcConnection | (() => Promise<OdbcConnection>);
  #own: OdbcConnection | undefined;

  constructor(source: OdbcConnection | (() => Promise<OdbcConnection>)) {
    this.#source = source;
  }

  async init(): Promise<void> {}
  async releaseConnection(): Promise<void> {}
  beginTransaction = refuseTransaction;
  commitTransaction = refuseTransaction;
  rollbackTransaction = refuseTransaction;

  async acquireConnection(): Promise<DatabaseConnection> {
    const source = this.#source;
    if (typeof source === "function") this.#own ??= await source().catch(explain);
    const connection = this.#own ?? (source as OdbcConnection);
    return {
      executeQuery: (query) => this.#execute(connection, query),
      streamQuery() {
        throw new Error("The ODBC store does not stream queries.");
      },
    };
  }

  async destroy(): Promise<void> {
    const own = this.#own;
    this.#own = undefined;
    await own?.close().catch(() => {});
  }

  async #execute<Row>(
    connection: OdbcConnection,
    { sql, parameters }: CompiledQuery,
  ): Promise<QueryResult<Row>> {
    try {
      const result = await connection.query(sql, parameters as (string | number)[]);
      return { rows: Array.from(result) as Row[], numAffectedRows: BigInt(result.count) };
    } catch (error) {
      // Drivers name a lost connection in many ways, so any surprise gets a new one.
      if (!isDuplicate(error) && !isMissingTable(error) && !isBusy(error)) await this.destroy();
      return explain(error);
    }
  }
}

function refuseTransaction(): Promise<void> {
  return Promise.reject(new Error("The ODBC store has no transactions."));
}

/** The driver's own message says only that something failed. */
function explain(error: unknown): never {
  const { odbcErrors = [] } = error as { odbcErrors?: { message: string }[] };
  if (error instanceof Error)
    error.message = [error.message, ...odbcErrors.map((one) => one.message)].join(": ");
  throw error;
}

export const odbcDialect = (source: OdbcConnection | (() => Promise<OdbcConnection>)): Dialect => ({
  createDriver: () => new OdbcDriver(source),
  createQueryCompiler: odbcCompiler,
  createAdapter: () => new kysely.SqliteAdapter(),
  createIntrospector: (db) => new kysely.SqliteIntrospector(db),
});
