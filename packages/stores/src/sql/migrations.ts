import type { RawBuilder } from "kysely";
import { isDuplicate, isMissingTable } from "./errors.ts";
import { sql } from "./kysely.ts";
import type { ColumnTypes, Migrations } from "./options.ts";
import type { Run, Table } from "./table.ts";

/**
 * Each step is one statement that fails as a duplicate if it has been run before. So servers that
 * start together need no lock, and one that dies half-way leaves nothing that the next cannot finish.
 */
function stepsFor(t: Table, types: ColumnTypes): Record<string, RawBuilder<unknown>> {
  return {
    "001-table": sql`create table ${t.name} (
      ${t.key} ${sql.raw(types.key)} not null primary key,
      ${t.version} ${sql.raw(types.version)} not null,
      ${t.expiresAt} ${sql.raw(types.expiresAt)} not null,
      ${t.value} ${sql.raw(types.value)} not null)`,
    "002-expiry-index": sql`create index ${t.index} on ${t.name} (${t.expiresAt})`,
  };
}

export function migrationsFor(run: Run, t: Table, types: ColumnTypes): Migrations {
  const steps = stepsFor(t, types);
  const step = sql.id("step");
  // Qualified, because SQLite reads a quoted name that matches no column as a string.
  const columns = sql.join([t.key, t.version, t.expiresAt, t.value].map((column) => sql`t.${column}`));
  const probe = (): Promise<unknown> => run(sql`select ${columns} from ${t.name} t where 1 = 0`);

  async function unlessDone(statement: RawBuilder<unknown>): Promise<void> {
    try {
      await run(statement);
    } catch (error) {
      if (!isDuplicate(error)) throw error;
    }
  }

  async function applied(): Promise<unknown[]> {
    try {
      await probe();
      return (await run(sql`select ${step} from ${t.ledger}`)).rows.flat();
    } catch (error) {
      if (isMissingTable(error)) return [];
      throw error;
    }
  }

  return {
    async status() {
      const done = await applied();
      return Object.keys(steps).map((name) => ({ name, applied: done.includes(name) }));
    },
    async install() {
      const done = await applied();
      const pending = Object.entries(steps).filter(([name]) => !done.includes(name));
      if (pending.length === 0) return [];
      await unlessDone(sql`create table ${t.ledger} (${step} varchar(100) not null primary key)`);
      for (const [name, statement] of pending) {
        await unlessDone(statement);
        await unlessDone(sql`insert into ${t.ledger} (${step}) values (${name})`);
      }
      return pending.map(([name]) => name);
    },
  };
}
