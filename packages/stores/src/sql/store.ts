import type { Kysely } from "kysely";
import { inTime, Semaphore } from "../deadline.ts";
import { ValueTooLargeError } from "../store.ts";
import { startSweeper } from "../sweeper.ts";
import { committer } from "./commit.ts";
import { dialectOf } from "./dialects.ts";
import { isDeadlock, isMissingTable, isReadOnly, isTooLarge } from "./errors.ts";
import { migrationsFor } from "./migrations.ts";
import type { SqlStore, SqlStoreOptions } from "./options.ts";
import { queriesFor } from "./queries.ts";
import { type Run, tableOf } from "./table.ts";

interface Ownership {
  /** Whether closing the store ends the connection. */
  owned: boolean;
  /** How many statements the connection can run at once. */
  width?: number;
}

export function createSqlStore(
  db: Kysely<unknown>,
  options: SqlStoreOptions,
  { owned, width }: Ownership,
): SqlStore {
  const dialect = dialectOf(db, options.dialect);
  const table = tableOf(options);
  // An app's plugins, such as the one for camel case, must not rewrite the store's names.
  const plain = db.withoutPlugins();
  const semaphore = new Semaphore(width ?? (dialect.name === "sqlite" ? 1 : 10));
  const commit = committer(dialect.name, owned);
  let installed: Promise<unknown> | undefined;

  async function execute(statement: Parameters<Run>[0], signal: AbortSignal, sync = false): ReturnType<Run> {
    for (let attempt = 1; ; attempt++) {
      try {
        const { rows, numAffectedRows } = await semaphore.run(signal, () =>
          plain.connection().execute(async (connection) => {
            // The wait for a connection may have outlasted the caller.
            signal.throwIfAborted();
            return commit(connection, statement, sync);
          }),
        );
        return {
          rows: rows.map((row) => Object.values(row as object)),
          changed: Number(numAffectedRows ?? 0),
        };
      } catch (cause) {
        if (isTooLarge(cause))
          throw new ValueTooLargeError(`The value does not fit in ${table.title}.`, { cause });
        // After a failover, the next connection may reach the new primary.
        const mayReconnect = owned && attempt === 1 && isReadOnly(cause);
        if (!mayReconnect && (!isDeadlock(cause) || attempt === 10)) throw cause;
      }
    }
  }

  const migrations = migrationsFor(
    (statement) => inTime("The database", ({ signal }) => execute(statement, signal)),
    table,
    { ...dialect.types, ...options.types },
  );

  const run: Run = (statement, sync) =>
    inTime("The database", async ({ signal }) => {
      if (options.install !== false) {
        installed ??= migrations.install().catch((error) => {
          installed = undefined;
          throw error;
        });
        await installed;
      }
      try {
        return await execute(statement, signal, sync);
      } catch (cause) {
        if (!isMissingTable(cause)) throw cause;
        installed = undefined;
        throw new Error(
          `The table ${table.title} does not exist. Run: screenapp sessions migrate --store URL`,
          { cause },
        );
      }
    });

  const queries = queriesFor(run, table, dialect);
  const stopSweeping = startSweeper(queries.sweep);
  return {
    ...queries,
    migrations,
    async close() {
      await stopSweeping();
      if (owned) await inTime("The database", () => db.destroy());
    },
  };
}
