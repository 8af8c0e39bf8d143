import { expect, it } from "vitest";
import { decrypt, encrypt } from "./cipher.ts";

it("never uses a nonce twice", () => {
  const key = Buffer.alloc(32, 7);
  const seals = Array.from({ length: 1000 }, () => encrypt(key, Buffer.from("the same")));
  expect(new Set(seals.map((seal) => seal.slice(0, "1.".length + 16))).size).toBe(1000);
  expect(new Set(seals.map((seal) => String(decrypt(key, seal))))).toEqual(new Set(["the same"]));
});
