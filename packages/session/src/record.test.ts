import { readFileSync } from "node:fs";
import { cookieStore } from "screenapp/stores/cookie";
import { describe, expect, it } from "vitest";
import { SECRET, site, useClock, watchedStore } from "../test/site.ts";

// Never regenerate this file: it is what deployed stores and browsers hold. A new format adds one.
const fixture = new URL("../test/fixtures/version-1.json", import.meta.url);
const { cookies, records } = JSON.parse(readFileSync(fixture, "utf8"));
const wait = useClock("2027-01-01T00:00:00Z");

async function restored(options = {}) {
  const store = watchedStore();
  for (const [key, value] of Object.entries(records)) {
    await store.write(key, value, { expected: undefined, expiresAt: Infinity });
  }
  return site({ store, ...options });
}

describe("what version 1 wrote", () => {
  it.each([
    ["devalue", {}],
    ["json", {}],
    ["yaml", {}],
    ["signed", { id: "counter", secret: SECRET }],
    ["sealed", { store: cookieStore({ secret: SECRET }) }],
  ])("opens with its values, flash and expiries: %s", async (name, options) => {
    const visitor = (await restored(options)).browser(cookies[name]);
    const facts = await visitor.run((s) => [s.user, s.address, s.get("name"), s.get("cart"), s.get("note")]);
    expect(facts).toEqual(["ada", "192.0.2.7", "Zoë 😀\0", [{ id: 1 }], "Saved"]);
    wait(600);
    expect(await visitor.run((s) => [s.user, s.get("cart"), s.get("note")])).toEqual([
      "ada",
      undefined,
      undefined,
    ]);
    wait(7200);
    expect(await visitor.run((session) => session.isExpired)).toBe(true);
  });

  it("keeps its rich values, its user index and its forward", async () => {
    const { browser, manager } = await restored();
    expect((await browser(cookies.devalue).data()).rich).toEqual(new Map([[new Date(5), new Set([2n])]]));
    expect(await manager.listUser("ada")).toHaveLength(4);
    await browser(cookies.replaced).run((session) => session.destroy());
    expect(await browser(cookies.devalue).data()).toEqual({});
  });
});
