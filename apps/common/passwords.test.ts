import { scrypt } from "node:crypto";
import { describe, expect, it, vi } from "vitest";
import { hashPassword, verifyPassword } from "./passwords.ts";

vi.mock("node:crypto", async (original) => {
  const crypto = await original();
  return { ...crypto, scrypt: vi.fn(crypto.scrypt) };
});

describe("passwords", () => {
  it("are salted, and match however an accent was typed", async () => {
    const hash = await hashPassword("caf\u00e9 au lait");
    expect(await hashPassword("caf\u00e9 au lait")).not.toBe(hash);
    expect(await verifyPassword("cafe\u0301 au lait", hash)).toBe(true);
    expect(await verifyPassword("cafe au lait", hash)).toBe(false);
  });

  it("cost the same work whether or not the account exists", async () => {
    const hash = await hashPassword("a real password");
    scrypt.mockClear();
    expect([await verifyPassword("guess", hash), await verifyPassword("guess", undefined)]).toEqual([
      false,
      false,
    ]);
    const [known, unknown] = scrypt.mock.calls.map(([, salt, length, cost]) => [salt.length, length, cost]);
    expect(unknown).toEqual(known);
    expect(known[2]).toMatchObject({ N: 32768, r: 8, p: 3 });
  });

  it("are checked at the cost that their hash names", async () => {
    // The second test vector of RFC 7914, cut to 32 bytes.
    const key = Buffer.from("fdbabe1c9d3472007856e7190d01e9fe7c6ad7cbc8237830e77376634b373162", "hex");
    const hash = `scrypt$1024$8$16$${Buffer.from("NaCl").toString("base64url")}$${key.toString("base64url")}`;
    expect(await verifyPassword("password", hash)).toBe(true);
  });
});
