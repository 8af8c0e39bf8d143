import { describe, expect, it } from "vitest";
import { collect, SECRET, site, useClock } from "../test/site.ts";
import { sessions } from "./index.ts";

const wait = useClock();
const own = { generate: () => `own-${Math.random()}`, validate: (id) => id.startsWith("own-") };

describe.each([
  ["random", /^[\w-]{43}$/],
  ["uuid", /^[\da-f-]{36}$/],
  ["md5", /^[\da-f]{32}$/],
  ["sha1", /^[\da-f]{40}$/],
  ["sha256", /^[\da-f]{64}$/],
  ["sha512", /^[\da-f]{128}$/],
  [own, /^own-/],
])("ids of kind %s", (id, shape) => {
  it("have their shape, and never reach the store", async () => {
    const { visitorWith, store } = site({ id });
    const visitor = await visitorWith({ a: 1 }, "ada");
    const first = await visitor.run((session) => session.id);
    const second = await visitor.run(async (session) => (await session.regenerate()) ?? session.id);
    expect([first, second]).toEqual([expect.stringMatching(shape), expect.stringMatching(shape)]);
    expect(await visitor.data()).toEqual({ a: 1 });
    expect(JSON.stringify(await collect(store.scan("")))).not.toMatch(new RegExp(`${first}|${second}`));
  });

  it("are never adopted from a client", async () => {
    const { cookie } = await site({ id }).visitorWith({ a: 1 });
    const visitor = site({ id }).browser(cookie);
    await visitor.run((session) => session.set("b", 2));
    expect(visitor.cookie).not.toBe(cookie);
  });
});

it("does not ask the store about a malformed id, or call it expired", async () => {
  const { browser, store } = site();
  expect(await browser("session=../../%00").run((session) => session.isExpired)).toBe(false);
  expect(store.calls).toEqual([]);
});

describe("guessable ids", () => {
  const counter = { id: "counter", secret: SECRET };

  it("need a secret and a cookie", () => {
    expect(() => sessions({ id: "counter" })).toThrow(/secret/);
    expect(() => sessions({ id: { fixed: "one" }, secret: "short" })).toThrow(/32 characters/);
    expect(() => sessions({ ...counter, transport: "header" })).toThrow(/signed cookie/);
  });

  it("count up, and a neighbour's number opens nothing", async () => {
    const { visitorWith, browser } = site(counter);
    const visitors = await Promise.all([1, 2, 3].map((n) => visitorWith({ n })));
    expect(await Promise.all(visitors.map((visitor) => visitor.run((s) => s.id)))).toEqual(["1", "2", "3"]);
    for (const forged of ["session=2", visitors[0].cookie.replace("=1.", "=2.")]) {
      expect(await browser(forged).data()).toEqual({});
    }
  });

  it("do not open another's session after the counter starts again", async () => {
    const { cookie } = await site(counter).visitorWith({ name: "Ada" });
    wait(1);
    const restarted = site(counter);
    await restarted.visitorWith({ name: "Bob" });
    expect(await restarted.browser(cookie).data()).toEqual({});
  });

  it("stay good while their secret is in the list", async () => {
    const { visitorWith, store } = site(counter);
    const { cookie } = await visitorWith({ a: 1 });
    const visitor = site({ id: "counter", store, secret: [`new ${SECRET}`, SECRET] }).browser(cookie);
    expect(await visitor.data()).toEqual({ a: 1 });
    const rotated = site({ id: "counter", store, secret: `new ${SECRET}` });
    expect([await rotated.browser(visitor.cookie).data(), await rotated.browser(cookie).data()]).toEqual([
      { a: 1 },
      {},
    ]);
  });

  it("share one session when fixed", async () => {
    const { visitorWith } = site({ id: { fixed: "kiosk" }, secret: SECRET });
    const first = await visitorWith({ a: 1 });
    await visitorWith({ b: 2 });
    await first.run((session) => session.regenerate());
    expect(await first.run((s) => [s.id, s.snapshot()])).toEqual(["kiosk", { a: 1, b: 2 }]);
  });
});
