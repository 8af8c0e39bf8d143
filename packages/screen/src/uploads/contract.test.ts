import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { uploadStoreContract } from "screenapp/testing";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { UploadDirectory } from "./directory.ts";

const advance = (milliseconds) => {
  const then = Date.now() + milliseconds;
  vi.spyOn(Date, "now").mockReturnValue(then);
};

function directory() {
  const folder = mkdtempSync(join(tmpdir(), "screenapp-uploads-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return new UploadDirectory(folder);
}

describe("the upload directory", () => uploadStoreContract(it, directory, { advance }));

it.each([
  ["ignores keep", "keep", async () => {}, "keeps an upload until the latest time"],
  ["ignores delete", "delete", async () => {}, "deletes one upload"],
  ["hides a failure", "put", async () => {}, "keeps nothing of bytes that throw"],
  ["gives other bytes", "get", async () => new Blob(["x"]), "gives bytes back whole"],
])("the contract fails a store that %s", async (_, method, replacement, title) => {
  const tests = [];
  const open = () => Object.assign(directory(), { [method]: replacement });
  uploadStoreContract((name, run) => name.startsWith(title) && tests.push(run), open, { advance });
  await expect(tests[0]()).rejects.toMatchObject({ code: "ERR_ASSERTION" });
});
