import { randomUUID } from "node:crypto";
import { lstat } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { syncFolder, syncLineage } from "../disk.ts";
import { KINDS, kindOf, mustSync } from "../keys.ts";
import { checkLimit } from "../limit.ts";
import { entryOf, live, type SweptStore, statOf } from "../record.ts";
import { startSweeper } from "../sweeper.ts";
import { capFiles } from "./cap.ts";
import { ifPresent } from "./errno.ts";
import { list, pathOf } from "./folder.ts";
import { encodeRecord, type FileRecord, readRecord } from "./format.ts";
import { changeIf, refuseLink, removeLeftover } from "./lock.ts";

/**
 * The settings of `fileStore()`.
 *
 * @example
 * fileStore("data/store", { maxFiles: 100_000 });
 */
export interface FileStoreOptions {
  /** The most records held. When full, the kind with most files gives up its oldest. Default: no cap. */
  maxFiles?: number;
}

/**
 * Keeps each record in a private file under `directory`, which is made at the first write.
 * Any number of processes on one machine can share it.
 *
 * @example
 * app.use(sessions({ store: fileStore("/var/lib/shop/store") }));
 */
export function fileStore(directory: string, { maxFiles = Infinity }: FileStoreOptions = {}): SweptStore {
  checkLimit("maxFiles", maxFiles);
  const root = resolve(directory);
  const withRoom = maxFiles === Infinity ? undefined : capFiles(root, maxFiles, sweep);

  async function find(key: string, part: "whole" | "header"): Promise<FileRecord | undefined> {
    const path = pathOf(root, key);
    const [record] = await Promise.all([readRecord(path, part), refuseLink(dirname(path))]);
    return record?.key === key ? live(record) : undefined;
  }

  const syncedFolders = new Set<string>();
  async function syncName(path: string): Promise<void> {
    const folder = dirname(path);
    await (syncedFolders.has(folder) ? syncFolder(folder) : syncLineage(folder));
    syncedFolders.add(folder);
  }

  async function sweep(): Promise<number> {
    let removed = 0;
    for (const kind of KINDS) {
      const { records, others } = await list(root, kind);
      for (const path of records) {
        const isDead = async (): Promise<boolean> =>
          !live(await readRecord(path, "header")) && (await exists(path));
        if (await changeIf(path, undefined, isDead)) removed += 1;
      }
      for (const path of others) await removeLeftover(path);
    }
    return removed;
  }

  return {
    read: async (key) => entryOf(await find(key, "whole")),
    stat: async (key) => statOf(await find(key, "header")),
    async write(key, value, { expected, expiresAt }) {
      const path = pathOf(root, key);
      const record = encodeRecord({ key, value, version: randomUUID(), expiresAt });
      // A record that ends at once needs no file, and so no room on the disk.
      const content = expected !== undefined && expiresAt <= Date.now() ? undefined : record;
      const isExpected = async (): Promise<boolean> => (await find(key, "header"))?.version === expected;
      const change = (): Promise<boolean> => changeIf(path, content, isExpected, mustSync(key));
      const needsRoom = withRoom && expected === undefined && !(await exists(path));
      const isWritten = await (needsRoom ? withRoom(change) : change());
      if (isWritten && mustSync(key)) await syncName(path);
      return isWritten;
    },
    async delete(key) {
      const path = pathOf(root, key);
      if ((await changeIf(path, undefined, () => exists(path))) && mustSync(key)) await syncName(path);
    },
    async *scan(prefix) {
      const only = kindOf(prefix);
      for (const kind of only === "other" ? KINDS : [only]) {
        for (const path of (await list(root, kind)).records) {
          const record = live(await readRecord(path, "whole"));
          if (record?.key.startsWith(prefix) && pathOf(root, record.key) === path) {
            yield { key: record.key, value: record.value, version: record.version };
          }
        }
      }
    },
    sweep,
    close: startSweeper(sweep),
  };
}

const exists = async (path: string): Promise<boolean> => (await ifPresent(lstat(path))) !== undefined;
