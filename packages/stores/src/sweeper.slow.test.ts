import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { openStore } from "@screenapp/stores";
import { afterEach, expect, it, vi } from "vitest";
import { closing, keysOf, put, tempFolder } from "../test/records.ts";
import { startSweeper } from "./sweeper.ts";

afterEach(() => void vi.useRealTimers());

it.each(["memory:", "file:%", "lmdb:%", "sqlite:%/db"])("%s removes expired records unasked", async (url) => {
  vi.useFakeTimers({ toFake: ["Date", "setTimeout", "clearTimeout"] });
  const place = url.replace("%", tempFolder());
  const store = await openStore(place);
  await put(store, "session:kept");
  await put(store, "session:a", "", Date.now() + 1000);
  vi.advanceTimersByTime(30_000);
  await store.close();

  // With the clock turned back, only a record that has been removed is absent.
  vi.setSystemTime(Date.now() - 30_000);
  const again = url === "memory:" ? store : closing(await openStore(place));
  expect(await keysOf(again)).toEqual(["session:kept"]);
});

it("warns of a failed sweep, tries again, and stops when told", async () => {
  vi.useFakeTimers();
  const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  const sweep = vi.fn().mockRejectedValue(new Error("down"));
  const stop = startSweeper(sweep);
  await vi.advanceTimersByTimeAsync(630_000);
  await stop();
  await vi.advanceTimersByTimeAsync(3_600_000);
  expect(sweep).toHaveBeenCalledTimes(2);
  expect(warn).toHaveBeenCalledWith(expect.stringContaining("down"));
  warn.mockRestore();
});

it("lets a process end without closing its stores", async () => {
  const folder = tempFolder();
  const urls = ["memory:", `file:${folder}/a`, `lmdb:${folder}/b`, `sqlite:${folder}/c`];
  const script = `
    const { openStore } = await import("./packages/stores/src/open/open-store.ts");
    globalThis.stores = await Promise.all(process.argv.slice(1).map((url) => openStore(url)));
    for (const store of stores) console.log(await store.write("user:a", "", { expiresAt: Infinity }));`;
  const args = ["--import", "tsx", "--input-type=module", "-e", script, ...urls];
  const env = { ...process.env, FORCE_COLOR: "0" };
  const { stdout } = await promisify(execFile)(process.execPath, args, { env, timeout: 29_000 });
  expect(stdout).toBe("true\n".repeat(4));
});
