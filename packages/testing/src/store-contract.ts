import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { type Store, ValueTooLargeError } from "@screenapp/stores";

/**
 * The options of `storeContract()`.
 *
 * @example
 * const options: StoreContractOptions = { advance: (ms) => vi.advanceTimersByTime(ms), maxKeyLength: 180 };
 */
export interface StoreContractOptions {
  /** Lets that many milliseconds pass. Give it a fake clock's, if the store goes by `Date`. Default: waits. */
  advance?: (milliseconds: number) => unknown;
  /** For a store that puts a prefix of its own before each key. Default 200. */
  maxKeyLength?: number;
}

/**
 * Declares the tests that every store must pass, with any runner's `test` function. Each test opens
 * a store, uses keys of its own and closes it. The sweep test removes whatever else has expired.
 *
 * @example
 * import { test } from "node:test";
 * storeContract(test, () => myStore());
 */
export function storeContract(
  test: (name: string, run: () => Promise<void>) => unknown,
  open: () => Store | Promise<Store>,
  { advance = sleep, maxKeyLength = 200 }: StoreContractOptions = {},
): void {
  for (const [name, check] of Object.entries(checks)) {
    test(name, async () => {
      const store = await open();
      try {
        await check(new Trial(store, advance), maxKeyLength);
      } finally {
        await store.close?.();
      }
    });
  }
}

const HOUR = 3_600_000;
const times = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

class Trial {
  readonly key = `session:${randomUUID()}:`;
  readonly store: Store;
  readonly advance: (milliseconds: number) => unknown;

  constructor(store: Store, advance: (milliseconds: number) => unknown) {
    this.store = store;
    this.advance = advance;
  }

  write(value: string, expected?: string, expiresAt = Date.now() + HOUR, key = this.key): Promise<boolean> {
    return this.store.write(key, value, { expected, expiresAt });
  }

  /** Writes a record that must be accepted, and gives its version. */
  async put(
    value: string,
    expected?: string,
    expiresAt?: number,
    key = this.key,
  ): Promise<string | undefined> {
    assert.equal(await this.write(value, expected, expiresAt, key), true, "the write was refused");
    return (await this.store.read(key))?.version;
  }

  async holds(value: string | undefined, key = this.key): Promise<void> {
    const found = (await this.store.read(key))?.value;
    if (found !== value) assert.fail(`${key} holds ${excerpt(found)} instead of ${excerpt(value)}`);
  }

  async passes(time: number): Promise<void> {
    await this.advance(Math.max(time - Date.now(), 0) + 5);
  }

  async race(expected?: string): Promise<void> {
    const results = await Promise.all(times(20).map((index) => this.write(`racer ${index}`, expected)));
    assert.equal(results.filter(Boolean).length, 1, "exactly one of the racing writes must win");
    await this.holds(`racer ${results.indexOf(true)}`);
  }

  async scan(prefix: string): Promise<string[]> {
    const keys: string[] = [];
    for await (const { key } of this.store.scan?.(prefix) ?? []) keys.push(key);
    return keys.sort();
  }
}

const excerpt = (value: string | undefined): string =>
  value === undefined ? "nothing" : `${JSON.stringify(value.slice(0, 40))} (length ${value.length})`;

const checks: Record<string, (trial: Trial, maxKeyLength: number) => Promise<void>> = {
  async "reads a missing key as undefined, and deletes it without complaint"(t) {
    assert.equal(await t.store.read(t.key), undefined);
    await t.store.delete(t.key);
  },
  async "creates a key only if it is absent"(t) {
    await t.put("first");
    assert.equal(await t.write("second"), false);
    assert.equal(await t.write("first"), false);
    await t.holds("first");
  },
  async "replaces a value only at the expected version"(t) {
    const first = await t.put("first");
    await t.put("second", first);
    for (const wrong of [first, "", "0", "no such version"])
      assert.equal(await t.write("third", wrong), false);
    await t.holds("second");
  },
  async "keeps a deleted key deleted against a late write"(t) {
    const version = await t.put("first");
    await t.store.delete(t.key);
    assert.equal(await t.write("late", version), false);
    await t.holds(undefined);
  },
  async "never repeats a version, for the same value or after a delete"(t) {
    const expiresAt = Date.now() + HOUR;
    const versions: (string | undefined)[] = [];
    for (const _ of times(3)) {
      await t.store.delete(t.key);
      versions.push(await t.put("same", undefined, expiresAt));
      versions.push(await t.put("same", versions.at(-1), expiresAt));
    }
    assert.ok(versions.every((version) => typeof version === "string"));
    assert.equal(new Set(versions).size, 6);
    for (const old of versions.slice(0, -1)) assert.equal(await t.write("late", old), false);
  },
  "lets one of many racing creations win": (t) => t.race(),
  "lets one of many racing replacements win": async (t) => t.race(await t.put("first")),
  async "loses none of many overlapping increments"(t) {
    const increment = async (): Promise<void> => {
      for (let attempt = 0; attempt < 1000; attempt++) {
        const entry = await t.store.read(t.key);
        if (await t.write(String(Number(entry?.value ?? 0) + 1), entry?.version)) return;
      }
      assert.fail("a write was refused 1,000 times in a row");
    };
    await Promise.all(times(20).map(increment));
    await t.holds("20");
  },
  async "treats an expired record as absent"(t) {
    const expiresAt = Date.now() + 500;
    const version = await t.put("brief", undefined, expiresAt);
    if (Date.now() < expiresAt) assert.ok(version, "the record went early");
    await t.passes(expiresAt);
    await t.holds(undefined);
    assert.equal(await t.write("late", version ?? "gone"), false);
    assert.deepEqual(await t.scan(t.key), []);
    await t.race();
  },
  async "takes its expiry from the latest write"(t) {
    const soon = Date.now() + 500;
    const other = `${t.key}other`;
    const prolonged = await t.write("long", (await t.put("brief", undefined, soon)) ?? "gone", Infinity);
    if (Date.now() < soon) assert.ok(prolonged, "the write was refused");
    await t.put("brief", await t.put("long", undefined, Infinity, other), soon, other);
    await t.passes(soon);
    await t.holds(prolonged ? "long" : undefined);
    await t.holds(undefined, other);
  },
  async "accepts an expiry that is past, far off or not a whole number"(t) {
    await t.put("past", await t.put("first"), Date.now() - 1000);
    await t.holds(undefined);
    let version: string | undefined;
    for (const hours of [1, 30 * 24, 31 * 24, 100 * 365 * 24, Infinity]) {
      version = await t.put(`${hours} hours`, version, Date.now() + hours * HOUR + 0.5);
      await t.holds(`${hours} hours`);
    }
  },
  async "removes a record by a write whose expiry is past, only at the expected version"(t) {
    for (const past of [Date.now() - 1, 0]) {
      const stale = await t.put("first");
      const version = await t.put("second", stale);
      for (const wrong of [stale, undefined]) assert.equal(await t.write("", wrong, past), false);
      await t.holds("second");
      const results = await Promise.all(times(5).map(() => t.write("", version, past)));
      assert.equal(results.filter(Boolean).length, 1, "exactly one of the racing removals must win");
      await t.holds(undefined);
      assert.deepEqual(await t.scan(t.key), []);
      assert.equal(await t.write("late", version), false);
    }
    await t.race();
  },
  async "gives any text back whole"(t) {
    const values = [
      "",
      " ",
      "null",
      "007",
      "\ufeffa\r\nEND\r\n",
      "'\"\\?%",
      `\0é😀${"x".repeat(100_000)}\0😀 `,
    ];
    let version: string | undefined;
    for (const value of values) {
      version = await t.put(value, version);
      await t.holds(value);
    }
  },
  async "holds 3 MiB, or refuses it and keeps the old value"(t) {
    const large = "é😀ab".repeat(3 * 2 ** 17);
    const version = await t.put("small");
    try {
      await t.put(large, version);
    } catch (error) {
      if (!(error instanceof ValueTooLargeError)) throw error;
      await t.holds("small");
      return void (await t.put("still writable", version));
    }
    await t.holds(large);
  },
  async "keeps keys apart by case, by punctuation and by their last character"(t, maxKeyLength) {
    const ends = ["a", "A", "a.", "../a", "a/b", "a\\b", "%", "_", "*", "?", "[a]", "{a}", "'", '"', "~"];
    const keys = [
      ...ends.map((end) => t.key + end),
      ...["1", "2"].map((end) => t.key.padEnd(maxKeyLength - 1, "k") + end),
    ];
    for (const key of keys) await t.put(key, undefined, undefined, key);
    for (const key of keys) await t.holds(key, key);
    if (!t.store.scan) return;
    for (const prefix of [t.key, ...keys]) {
      assert.deepEqual(await t.scan(prefix), keys.filter((key) => key.startsWith(prefix)).sort());
    }
  },
  async "lists each live key once with its entry, if it can list"(t) {
    if (!t.store.scan) return;
    const keys = times(30).map((index) => t.key + index);
    await Promise.all(keys.map((key) => t.put(key, undefined, undefined, key)));
    await t.store.delete(keys.pop() as string);
    assert.deepEqual(
      (await t.scan("")).filter((key) => key.startsWith(t.key)),
      keys.sort(),
    );
    for await (const { key, value, version } of t.store.scan(t.key)) {
      assert.deepEqual([value, version], [key, (await t.store.read(key))?.version]);
      await t.store.delete(key);
    }
    assert.deepEqual(await t.scan(t.key), []);
  },
  async "sweeps the expired and nothing else, if it sweeps"(t) {
    if (!t.store.sweep) return;
    await t.store.sweep();
    await t.put("kept");
    for (const index of times(3)) await t.put("gone", undefined, Date.now() - 1, t.key + index);
    assert.ok((await t.store.sweep()) >= 3, "the sweep must count the three expired records");
    await t.holds("kept");
  },
};
