import { openStore } from "@screenapp/stores";
import { type Kysely, type RawBuilder, sql } from "kysely";
import type { TestContext } from "vitest";
import { get, put, range } from "./records.ts";

interface Lock {
  url: string;
  table: string;
  /** Another client, which holds the lock and counts. */
  admin: Kysely<unknown>;
  lock: RawBuilder<unknown>;
  /** Selects the server's threads or processes that wait for the lock. */
  waiting: RawBuilder<unknown>;
}

const POOL = 10;

/** Writes to a locked table until one poolful has timed out and the next is waiting. */
export async function outlastLock(
  { expect, onTestFinished }: TestContext,
  { url, table, admin, lock, waiting }: Lock,
) {
  const store = await openStore(`${url}${url.includes("?") ? "&" : "?"}table=${table}`);
  onTestFinished(() => store.close?.());
  await put(store, "session:a", "before");
  const { version } = await store.read("session:a");
  const write = () => store.write("session:a", "late", { expected: version, expiresAt: Infinity });
  const count = async () => (await sql`${waiting}`.execute(admin)).rows.length;

  await admin.transaction().execute(async (holder) => {
    await lock.execute(holder);
    let most = 0;
    for (const _ of range(2)) {
      let results;
      void Promise.allSettled(range(POOL + 5).map(write)).then((settled) => {
        results = settled;
      });
      await expect
        .poll(
          async () => {
            most = Math.max(most, await count());
            return results;
          },
          { timeout: 30_000, interval: 250 },
        )
        .toBeDefined();
      expect(results.map(({ status }) => status)).not.toContain("fulfilled");
    }
    expect(most).toBeGreaterThan(0);
    expect(most).toBeLessThanOrEqual(POOL);
    // With the lock still held: none is left behind to write when it is lifted.
    await expect.poll(count, { timeout: 20_000 }).toBe(0);
  });
  expect(await get(store, "session:a")).toBe("before");
}
