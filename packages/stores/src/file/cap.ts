import { lstat } from "node:fs/promises";
import { KINDS } from "../keys.ts";
import { ifPresent } from "./errno.ts";
import { list } from "./folder.ts";
import { changeIf } from "./lock.ts";

type Create = () => Promise<boolean>;

/**
 * Returns a function that runs each creation in turn, with room made for it. Counting files takes
 * time in proportion to their number, so it is done once for each 1% of the cap that this process adds.
 */
export function capFiles(
  root: string,
  maxFiles: number,
  sweep: () => Promise<unknown>,
): (create: Create) => Promise<boolean> {
  let allowance = 0;
  let last: Promise<unknown> = Promise.resolve();

  const census = (): Promise<string[][]> =>
    Promise.all(KINDS.map(async (kind) => (await list(root, kind)).records));

  async function makeRoom(): Promise<number> {
    const count = (await census()).flat().length;
    if (count < maxFiles) return maxFiles - count;
    await sweep();
    const kinds = await Promise.all((await census()).map(newestFirst));
    const target = Math.floor(maxFiles * 0.95);
    for (let held = kinds.flat().length; held > target; held--) {
      const victim = kinds.reduce((most, kind) => (kind.length > most.length ? kind : most)).pop() as Written;
      await changeIf(victim.path, undefined, async () => (await writtenAt(victim.path)) === victim.time);
    }
    return maxFiles - target;
  }

  return (create) => {
    const run = async (): Promise<boolean> => {
      if (allowance === 0) allowance = Math.min(await makeRoom(), Math.ceil(maxFiles / 100));
      allowance -= 1;
      return create();
    };
    const result = last.then(run, run);
    last = result;
    return result;
  };
}

interface Written {
  path: string;
  time: number;
}

const writtenAt = async (path: string): Promise<number | undefined> =>
  (await ifPresent(lstat(path)))?.mtimeMs;

async function newestFirst(paths: string[]): Promise<Written[]> {
  const files: Written[] = [];
  for (const path of paths) files.push({ path, time: (await writtenAt(path)) ?? 0 });
  return files.sort((a, b) => b.time - a.time);
}
