import { randomUUID } from "node:crypto";
import { setImmediate as breathe } from "node:timers/promises";
import type { RawBuilder } from "kysely";
import { checkKey, mustSync } from "../keys.ts";
import { decodeExpiry, encodeExpiry, type SweptStore } from "../record.ts";
import { ValueTooLargeError } from "../store.ts";
import type { Dialect } from "./dialects.ts";
import { isDuplicate } from "./errors.ts";
import { sql } from "./kysely.ts";
import type { Run, Table } from "./table.ts";

const PAGE = 500;

/** The store contract, as SQL. */
export function queriesFor(run: Run, t: Table, dialect: Dialect): Omit<SweptStore, "close"> {
  const page = sql.raw(dialect.limit ? `limit ${PAGE}` : "");
  const isLive = (): RawBuilder<unknown> => sql`${t.expiresAt} > ${Date.now()}`;

  function idOf(key: string): unknown {
    checkKey(key);
    return dialect.key.encode(key);
  }

  async function select(key: string, column: RawBuilder<unknown>): Promise<unknown[] | undefined> {
    const where = sql`${t.key} = ${idOf(key)} and ${isLive()}`;
    return (await run(sql`select ${t.version}, ${column} from ${t.name} where ${where}`)).rows[0];
  }

  const read: SweptStore["read"] = async (key) => {
    const row = await select(key, t.value);
    return row && { value: dialect.value.decode(row[1]), version: dialect.version.decode(row[0]) };
  };

  let packetLimit = 0;

  /** MySQL answers too large a packet by hanging up, which would look like an outage. */
  async function checkPacket(bytes: number): Promise<void> {
    if (dialect.name !== "mysql" || bytes < 500_000) return;
    if (bytes * 2 + 2000 > packetLimit)
      packetLimit = Number((await run(sql`select @@max_allowed_packet`)).rows[0]);
    // mysql2 sends bytes as hex.
    if (bytes * 2 + 2000 <= packetLimit) return;
    throw new ValueTooLargeError(
      `A value of ${bytes} bytes needs a max_allowed_packet of over twice that, not ${packetLimit}.`,
    );
  }

  return {
    read,
    async stat(key) {
      const row = await select(key, t.expiresAt);
      return row && { version: dialect.version.decode(row[0]), expiresAt: decodeExpiry(row[1]) };
    },
    async write(key, value, { expected, expiresAt }) {
      const id = idOf(key);
      const expiry = encodeExpiry(expiresAt);
      await checkPacket(Buffer.byteLength(value));
      const [version, payload] = [dialect.version.encode(randomUUID()), dialect.value.encode(value)];
      const wrote = async (statement: RawBuilder<unknown>): Promise<boolean> =>
        (await run(statement, mustSync(key))).changed === 1;
      const update = sql`update ${t.name}
        set ${t.version} = ${version}, ${t.expiresAt} = ${expiry}, ${t.value} = ${payload} where ${t.key} = ${id}`;
      if (expected !== undefined) {
        return wrote(sql`${update} and ${t.version} = ${dialect.version.encode(expected)} and ${isLive()}`);
      }

      const insert = sql`insert into ${t.name} (${t.key}, ${t.version}, ${t.expiresAt}, ${t.value})
        values (${id}, ${version}, ${expiry}, ${payload})`;
      if (dialect.upsert) {
        const set = sql.join(
          [t.version, t.expiresAt, t.value].map((name) => sql`${name} = excluded.${name}`),
        );
        const isExpired = sql`${t.name}.${t.expiresAt} <= ${Date.now()}`;
        return wrote(sql`${insert} on conflict (${t.key}) do update set ${set} where ${isExpired}`);
      }
      const inserted = (): Promise<boolean> =>
        run(insert, mustSync(key)).then(
          () => true,
          (error) => (isDuplicate(error) ? false : Promise.reject(error)),
        );
      if ((await inserted()) || (await wrote(sql`${update} and ${t.expiresAt} <= ${Date.now()}`)))
        return true;
      // A sweep may have taken an expired row between the two.
      return !(await select(key, t.expiresAt)) && inserted();
    },
    async delete(key) {
      await run(sql`delete from ${t.name} where ${t.key} = ${idOf(key)}`, mustSync(key));
    },
    async *scan(prefix) {
      // A range uses the primary key and, unlike LIKE, has no wildcards or case rules. DEL follows "~".
      let after = prefix ? sql`${t.key} >= ${dialect.key.encode(prefix)}` : sql`1 = 1`;
      const before = sql`${t.key} < ${dialect.key.encode(`${prefix}\x7f`)}`;
      for (let more = true; more; ) {
        const { rows } = await run(
          sql`select ${t.key} from ${t.name} where ${after} and ${before} and ${isLive()} order by ${t.key} ${page}`,
        );
        // Values come one by one, since a page of them could be too large to hold.
        for (const key of rows.map(([id]) => dialect.key.decode(id))) {
          const entry = key.startsWith(prefix) && (await read(key));
          if (entry) yield { key, ...entry };
          after = sql`${t.key} > ${dialect.key.encode(key)}`;
        }
        more = dialect.limit && rows.length === PAGE;
      }
    },
    async sweep() {
      const isExpired = sql`${t.expiresAt} <= ${Date.now()}`;
      if (!dialect.limit)
        return Math.max((await run(sql`delete from ${t.name} where ${isExpired}`)).changed, 0);
      // In batches, so that no lock is held for long.
      for (let removed = 0; ; await breathe()) {
        const { rows } = await run(sql`select ${t.key} from ${t.name} where ${isExpired} ${page}`);
        if (rows.length === 0) return removed;
        const ids = sql.join(rows.flat());
        removed += (await run(sql`delete from ${t.name} where ${t.key} in (${ids}) and ${isExpired}`))
          .changed;
        if (rows.length < PAGE) return removed;
      }
    },
  };
}
