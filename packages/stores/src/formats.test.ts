import { cpSync } from "node:fs";
import { openStore } from "@screenapp/stores";
import { expect, it } from "vitest";
import { expectFixture, fixtures } from "../test/fixture.ts";
import { closing, tempFolder } from "../test/records.ts";
import { unwrap } from "./envelope.ts";

it.each(["file:%/files", "lmdb:%/lmdb", "sqlite:%/store.sqlite"])("opens %s of format 1", async (url) => {
  const copy = tempFolder();
  cpSync(fixtures, copy, { recursive: true });
  await expectFixture(closing(await openStore(url.replace("%", copy))));
});

it("opens a Redis or memcached value of format 1", () => {
  const version = "0b0e9f6e-3c1d-4a57-9d0a-6f1f0c6a7b21";
  expect(unwrap(`1 ${version} 9007199254740991\na\nb`)).toEqual({
    version,
    expiresAt: Infinity,
    value: "a\nb",
  });
  expect(unwrap("something else")).toBeUndefined();
});
