import * as fs from "node:fs/promises";
import { afterEach, expect, it, vi } from "vitest";
import { needs } from "../../../../test/needs.ts";
import { canMountDisk, runWithSmallDisk } from "../../test/full-disk.ts";
import { get, put, tempFolder } from "../../test/records.ts";
import { fileStore } from "./index.ts";

vi.mock("node:fs/promises", { spy: true });
afterEach(() => vi.resetAllMocks());
const real = await vi.importActual("node:fs/promises");
const fault = (code) => Object.assign(new Error(code), { code });

needs(
  canMountDisk(),
  "a full ext4 disk",
  "e2fsprogs, and the right to mount",
)(() => {
  it("refuses a write, but deletes, removes and sweeps, and so makes room", async () => {
    expect(await runWithSmallDisk("packages/stores/test/disk-filler.ts")).toEqual({
      write: ["ENOSPC", 6],
      delete: [true, 5],
      staleRemoval: [false, 5],
      removal: [true, 4],
      sweep: [3, 1],
      writeAfter: [true, 2],
    });
  });
});

// Linux never refuses a file for being open, so Windows's refusals are simulated.
it.each([
  ["rename", "EPERM"],
  ["rename", "EBUSY"],
  ["rename", "EACCES"],
  ["unlink", "EPERM"],
  ["rmdir", "EBUSY"],
  ["open", "EPERM"],
])("writes and deletes though every other %s fails with %s", async (name, code) => {
  const store = fileStore(tempFolder());
  let calls = 0;
  vi.mocked(fs)[name].mockImplementation((...args) =>
    calls++ % 2 ? real[name](...args) : Promise.reject(fault(code)),
  );
  await put(store, "session:a", "first");
  await put(store, "session:a", "second");
  expect(await get(store, "session:a")).toBe("second");
  await store.delete("session:a");
  expect(await get(store, "session:a")).toBeUndefined();
  expect(calls).toBeGreaterThan(3);
});

it("gives up on a refusal that lasts, and keeps the old record", async () => {
  const store = fileStore(tempFolder());
  await put(store, "session:a", "old");
  fs.rename.mockRejectedValue(fault("EPERM"));
  await expect(put(store, "session:a", "new")).rejects.toThrow("EPERM");
  expect(await get(store, "session:a")).toBe("old");
});
