import assert from "node:assert/strict";
import { createHash, randomBytes } from "node:crypto";
import type { UploadStore } from "screenapp";

/**
 * The options of `uploadStoreContract()`.
 *
 * @example
 * const options: UploadStoreContractOptions = { advance: (ms) => vi.setSystemTime(Date.now() + ms) };
 */
export interface UploadStoreContractOptions {
  /** Moves the store's clock on by that many milliseconds. Without it, expiry is not tested. */
  advance?: (milliseconds: number) => unknown;
}

/**
 * Declares the tests that every upload store must pass, with any runner's `test` function. Each test
 * opens a store, uses ids of its own and deletes them. The largest upload is 11 MiB.
 *
 * @example
 * import { test } from "node:test";
 * uploadStoreContract(test, () => myUploads());
 */
export function uploadStoreContract(
  test: (name: string, run: () => Promise<void>) => unknown,
  open: () => UploadStore | Promise<UploadStore>,
  { advance }: UploadStoreContractOptions = {},
): void {
  for (const [name, check] of Object.entries({ ...checks, ...(advance && expiryChecks(advance)) })) {
    test(name, async () => {
      const trial = new Trial(await open());
      try {
        await check(trial);
      } finally {
        await trial.cleanUp();
      }
    });
  }
}

const MIB = 2 ** 20;
const HOUR = 3_600_000;
const inHours = (hours: number): Date => new Date(Date.now() + hours * HOUR);
const digest = (bytes: Uint8Array): string => createHash("sha256").update(bytes).digest("hex");

/** In chunks whose size divides no round number. */
async function* chunksOf(bytes: Uint8Array, failure?: Error): AsyncGenerator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += 65_521) yield bytes.subarray(at, at + 65_521);
  if (failure) throw failure;
}

class Trial {
  readonly store: UploadStore;
  readonly #ids: string[] = [];

  constructor(store: UploadStore) {
    this.store = store;
  }

  newId(): string {
    const id = randomBytes(16).toString("hex");
    this.#ids.push(id);
    return id;
  }

  async put(size = 100): Promise<{ id: string; bytes: Uint8Array }> {
    const [id, bytes] = [this.newId(), randomBytes(size)];
    await this.store.put(id, chunksOf(bytes));
    return { id, bytes };
  }

  /** Reads it as an action does, through a `File`. */
  async holds({ id, bytes }: { id: string; bytes: Uint8Array }): Promise<void> {
    const blob = await this.store.get(id);
    assert.ok(blob, "the upload is gone");
    const file = new File([blob], "upload");
    assert.equal(file.size, bytes.length, "a File made from the Blob has another size");
    assert.equal(digest(new Uint8Array(await file.arrayBuffer())), digest(bytes), "the bytes differ");
  }

  async lacks({ id }: { id: string }): Promise<void> {
    assert.equal(await this.store.get(id), undefined, "the upload is there");
  }

  async cleanUp(): Promise<void> {
    await Promise.allSettled(this.#ids.map(async (id) => this.store.delete(id)));
  }
}

type Checks = Record<string, (trial: Trial) => Promise<void>>;

const checks: Checks = {
  async "gives bytes back whole, as often as it is asked"(t) {
    for (const size of [0, 1, MIB + 1, 5 * MIB, 11 * MIB]) {
      const upload = await t.put(size);
      await t.holds(upload);
      await t.holds(upload);
    }
  },
  async "keeps uploads that arrive together apart"(t) {
    const uploads = await Promise.all([1, 2, 3, 4].map((n) => t.put(n * 400_000)));
    await Promise.all(uploads.map((upload) => t.holds(upload)));
  },
  async "has nothing under an id that it was never given, and minds neither keep nor delete"(t) {
    const id = t.newId();
    await t.lacks({ id });
    await t.store.keep(id, inHours(48));
    await t.lacks({ id });
    await t.store.delete(id);
  },
  async "deletes one upload, kept or not, and leaves the others"(t) {
    const [plain, kept, other] = [await t.put(), await t.put(2 * MIB), await t.put()];
    await t.store.keep(kept.id, inHours(48));
    for (const upload of [plain, kept]) {
      await t.holds(upload);
      await t.store.delete(upload.id);
      await t.lacks(upload);
    }
    await t.holds(other);
  },
  async "keeps nothing of bytes that throw, and throws the same"(t) {
    for (const size of [0, 100, 6 * MIB]) {
      const [id, failure] = [t.newId(), new Error("The client hung up.")];
      await assert.rejects(
        t.store.put(id, chunksOf(randomBytes(size), failure)),
        (error) => error === failure,
      );
      await t.lacks({ id });
    }
  },
  async "leaves a Blob readable when its upload is kept or fetched again"(t) {
    const upload = await t.put(2 * MIB);
    const blob = await t.store.get(upload.id);
    assert.ok(blob, "the upload is gone");
    await t.store.keep(upload.id, inHours(48));
    await t.holds(upload);
    assert.equal(digest(new Uint8Array(await blob.arrayBuffer())), digest(upload.bytes), "the bytes differ");
  },
};

const expiryChecks = (advance: (milliseconds: number) => unknown): Checks => ({
  async "keeps an upload for a day, even when asked for less"(t) {
    const upload = await t.put();
    await t.store.keep(upload.id, inHours(1));
    await advance(23 * HOUR);
    await t.holds(upload);
    await advance(2 * HOUR);
    await t.lacks(upload);
  },
  async "keeps an upload until the latest time that it was asked to"(t) {
    const upload = await t.put();
    for (const hours of [48, 96, 72]) await t.store.keep(upload.id, inHours(hours));
    await advance(95 * HOUR);
    await t.holds(upload);
    await advance(2 * HOUR);
    await t.lacks(upload);
  },
});
