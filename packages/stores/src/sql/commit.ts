import type { Kysely, QueryResult, RawBuilder } from "kysely";
import { sql } from "./kysely.ts";
import type { DialectName } from "./options.ts";

type Commit = (
  connection: Kysely<unknown>,
  statement: RawBuilder<unknown>,
  sync: boolean,
) => Promise<QueryResult<unknown>>;

const SQLITE_FULL_SYNC = 2;

/** How to run a statement so that it is committed, whatever the connection's own settings. */
export function committer(dialect: DialectName, owned: boolean): Commit {
  if (dialect === "sqlite") return syncingOnDemand;
  // A pool that the store opens turns autocommit on. The app's own is not the store's to change.
  return dialect === "mysql" && !owned
    ? despiteAutocommit()
    : (connection, statement) => statement.execute(connection);
}

async function setting(connection: Kysely<unknown>, query: RawBuilder<object>): Promise<number> {
  return Number(Object.values((await query.execute(connection)).rows[0] ?? {})[0]);
}

const syncingOnDemand: Commit = async (connection, statement, sync) => {
  const usual = sync ? await setting(connection, sql`pragma synchronous`) : undefined;
  if (usual === undefined || usual >= SQLITE_FULL_SYNC) return statement.execute(connection);
  await sql`pragma synchronous = full`.execute(connection);
  try {
    return await statement.execute(connection);
  } finally {
    await sql`pragma synchronous = ${sql.lit(usual)}`.execute(connection);
  }
};

function despiteAutocommit(): Commit {
  let isAutomatic: boolean | undefined;
  return async (connection, statement) => {
    isAutomatic ??= (await setting(connection, sql`select @@autocommit`)) === 1;
    if (isAutomatic) return statement.execute(connection);
    // Reads too, which would otherwise see the table as it was at the connection's first one.
    return connection.transaction().execute((transaction) => statement.execute(transaction));
  };
}
