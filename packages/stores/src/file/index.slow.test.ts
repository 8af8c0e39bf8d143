import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { get, keysOf, put, range, tempFolder } from "../../test/records.ts";
import { pathOf } from "./folder.ts";
import { fileStore } from "./index.ts";
import { changeIf } from "./lock.ts";

function setUp(options = {}) {
  const root = join(tempFolder(), "store");
  return { root, store: fileStore(root, options), path: pathOf(root, "session:a") };
}

it("makes nothing until the first write, and then only private files", async () => {
  const { root, store, path } = setUp();
  await store.read("session:a");
  await store.delete("session:a");
  expect([await store.sweep(), await keysOf(store), fs.existsSync(root)]).toEqual([0, [], false]);
  await put(store, "session:a");
  await put(store, "session:a");
  const modes = [root, join(root, "session"), path].map((each) => fs.statSync(each).mode & 0o777);
  expect(modes).toEqual([0o700, 0o700, 0o600]);
  expect(fs.readdirSync(join(root, "session"))).toEqual([basename(path)]);
});

it("neither reads nor writes through a link in a record's place", async () => {
  const { root, store, path } = setUp();
  const target = join(root, "..", "target");
  await put(store, "session:a", "outside");
  fs.renameSync(path, target);
  fs.symlinkSync(target, path);
  expect([await get(store, "session:a"), await keysOf(store)]).toEqual([undefined, []]);
  await put(store, "session:a", "inside");
  expect(fs.readFileSync(target, "utf8")).toMatch(/outside$/);
  expect(await get(store, "session:a")).toBe("inside");
});

it("refuses a link in place of one of its folders", async () => {
  const { root, store } = setUp();
  const elsewhere = tempFolder();
  fs.mkdirSync(root);
  fs.symlinkSync(elsewhere, join(root, "session"));
  await expect(store.read("session:a")).rejects.toThrow("symbolic link");
  await expect(store.write("session:a", "", { expiresAt: Infinity })).rejects.toThrow("symbolic link");
  expect(fs.readdirSync(elsewhere)).toEqual([]);
});

it.each([0, 20, -1])("warns of a record cut off at %i, and treats it as absent", async (end) => {
  const { store, path } = setUp();
  const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  await put(store, "session:a");
  fs.writeFileSync(path, fs.readFileSync(path).subarray(0, end));
  expect(await get(store, "session:a")).toBeUndefined();
  expect(warn).toHaveBeenCalledWith(expect.stringContaining(path));
  await put(store, "session:a", "new");
  expect(await get(store, "session:a")).toBe("new");
});

it("leaves a record of a newer format alone", async () => {
  const { store, path } = setUp();
  await put(store, "session:a");
  fs.writeFileSync(path, '{"format":2}\n');
  await expect(store.read("session:a")).rejects.toThrow("newer version");
  await expect(store.sweep()).rejects.toThrow("newer version");
  expect(fs.existsSync(path)).toBe(true);
});

it("sweeps what a killed process left, but no file that is not its own", async () => {
  const { root, store, path } = setUp();
  const token = randomUUID();
  for (const folder of [`${path}.lock`, `${path}.${token}.tmp`]) {
    fs.mkdirSync(join(folder, token), { recursive: true });
    fs.writeFileSync(join(folder, token, "record"), "half");
    fs.utimesSync(folder, 0, 0);
  }
  fs.writeFileSync(join(root, "session", "notes.txt"), "");
  await store.sweep();
  expect(fs.readdirSync(join(root, "session"))).toEqual(["notes.txt"]);
});

describe("with maxFiles", () => {
  it("stays within the cap, at the cost of the kind that floods it", async () => {
    const { store } = setUp({ maxFiles: 20 });
    for (const index of range(5)) await put(store, `session:${index}`);
    for (const batch of range(6)) {
      await Promise.all(range(10).map((index) => put(store, `parked:${batch}-${index}`)));
      expect((await keysOf(store)).length).toBeLessThanOrEqual(20);
    }
    expect(await keysOf(store, "session:")).toHaveLength(5);
    expect(await keysOf(store, "parked:0")).toEqual([]);
    expect(await keysOf(store, "parked:5")).toHaveLength(10);
  });

  it("gives up expired records first", async () => {
    const { store } = setUp({ maxFiles: 3 });
    await put(store, "session:a");
    await put(store, "session:b");
    await put(store, "login:old", "", 1);
    await put(store, "session:c");
    expect(await keysOf(store)).toEqual(["session:a", "session:b", "session:c"]);
  });
});

describe.concurrent("a holder that stalls and loses its lock", () => {
  it.for([["write", "stale"], ["delete"]])("cannot %s after all", async ([, content], test) => {
    const folder = fs.mkdtempSync(join(tmpdir(), "screenapp-lock-"));
    test.onTestFinished(() => fs.rmSync(folder, { recursive: true }));
    const path = join(folder, "record");
    const isFirst = async () => fs.readFileSync(path, "utf8") === "first";
    fs.writeFileSync(path, "first");
    let checks = 0;
    const stalled = changeIf(path, content, async () => {
      const verdict = await isFirst();
      // Spelt another way, the path has a queue of its own, as it would in another process.
      if (++checks === 2) await changeIf(`${folder}/./record`, "second", isFirst);
      return verdict;
    });
    test.expect(await stalled).toBe(false);
    test.expect(fs.readFileSync(path, "utf8")).toBe("second");
  });
});

it("accepts each version once while writers are frozen and killed in mid-write", async () => {
  const { root, store } = setUp();
  const lock = `${pathOf(root, "session:count")}.lock`;
  const accepted: number[] = [];
  const holdsLock = () => {
    try {
      return fs.readdirSync(join(lock, fs.readdirSync(lock)[0])).length > 0;
    } catch {
      return false;
    }
  };
  async function startWriter() {
    const args = ["--import", "tsx", "packages/stores/test/file-writer.ts", root];
    const child = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "inherit"] });
    onTestFinished(() => void child.kill("SIGKILL"));
    const lines = createInterface(child.stdout).on("line", (line) => accepted.push(Number(line)));
    await once(lines, "line");
    return child;
  }
  async function freezeInMidWrite(child) {
    for (; ; await sleep(Math.random() * 3)) {
      child.kill("SIGSTOP");
      await sleep(10);
      if (holdsLock()) return;
      child.kill("SIGCONT");
    }
  }
  const progress = (more: number, from = accepted.length) =>
    vi.waitFor(() => expect(accepted.length).toBeGreaterThan(from + more), { timeout: 30_000 });
  const kill = (child) => child.kill("SIGKILL") && once(child, "close");

  const first = await startWriter();
  await freezeInMidWrite(first);
  const second = await startWriter();
  first.kill("SIGCONT");
  await progress(50);
  await kill(first);
  await progress(5);
  await freezeInMidWrite(second);
  await kill(second);

  const value = await get(store, "session:count");
  expect(value).toHaveLength(200_000);
  expect(new Set(accepted).size).toBe(accepted.length);
  // Each of the two may have died between a write and its report.
  expect(Number.parseInt(value, 10) - accepted.length).toBeOneOf([0, 1, 2]);
  await put(store, "session:count", "after");
  expect(await get(store, "session:count")).toBe("after");
});
