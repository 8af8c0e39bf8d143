import fc from "fast-check";
import { cookieStore } from "screenapp/stores/cookie";
import { expect, it } from "vitest";
import { SECRET, site, useClock } from "../test/site.ts";

const wait = useClock();
const cookieSite = (secret = SECRET) => site({ store: cookieStore({ secret }) });

it("carries a session to another server, unreadably", async () => {
  const { cookie } = await cookieSite().visitorWith({ name: "Ada Lovelace", tags: new Set(["😀\0"]) }, "ada");
  const visitor = cookieSite().browser(cookie);
  expect(await visitor.run((s) => [s.get("tags"), s.user])).toEqual([new Set(["😀\0"]), "ada"]);
  expect(Buffer.from(cookie.split(".")[1], "base64url").toString()).not.toContain("Lovelace");
});

it("sends no cookie for a read until a renewal is due, and expires on the server's clock", async () => {
  const visitor = await cookieSite().visitorWith({ a: 1 });
  const read = (session) => session.get("a");
  expect(await visitor.send(read)).toMatchObject({ result: 1, setCookie: undefined });
  wait(80_000);
  expect(await visitor.send(read)).toMatchObject({ result: 1, setCookie: expect.any(String) });
  wait(86_400);
  expect(await visitor.run((s) => [s.get("a"), s.isExpired])).toEqual([undefined, true]);
});

it("refuses 5 KB with a clear error, and the old session is intact", async () => {
  const visitor = await cookieSite().visitorWith({ a: 1 });
  await expect(visitor.run((s) => s.set("big", "x".repeat(5000)))).rejects.toThrow(/the limit is 4000/);
  expect(await visitor.data()).toEqual({ a: 1 });
});

it("removes the cookie of a session that is emptied or destroyed", async () => {
  for (const end of [(session) => session.clear(), (session) => session.destroy()]) {
    const visitor = await cookieSite().visitorWith({ a: 1 });
    await visitor.run(end);
    expect(visitor.cookie).toBeUndefined();
  }
});

it("keeps its id until it is regenerated", async () => {
  const visitor = await cookieSite().visitorWith({ a: 1 });
  const id = await visitor.run((session) => session.set("b", 2) ?? session.id);
  expect(await visitor.run((session) => session.id)).toBe(id);
  await visitor.run((session) => session.regenerate());
  expect(await visitor.run((s) => [s.id === id, s.snapshot()])).toEqual([false, { a: 1, b: 2 }]);
});

it("moves a visitor to the newest secret on the next read", async () => {
  const newer = `new ${SECRET}`;
  const { cookie } = await cookieSite().visitorWith({ a: 1 });
  const visitor = cookieSite([newer, SECRET]).browser(cookie);
  await visitor.data();
  expect(await cookieSite(newer).browser(visitor.cookie).data()).toEqual({ a: 1 });
  expect(await cookieSite(newer).browser(cookie).data()).toEqual({});
});

it("opens no token that was altered", () => {
  const store = cookieStore({ secret: SECRET });
  const token = store.seal("some text");
  const property = fc.property(
    fc.nat(token.length),
    fc.nat(80),
    fc.string({ maxLength: 2 }),
    (at, cut, put) => {
      const altered = token.slice(0, at) + put + token.slice(at + cut);
      expect(store.unseal(altered)?.text).toBe(altered === token ? "some text" : undefined);
    },
  );
  fc.assert(property, { seed: 6, numRuns: 1000 });
});

it("refuses a short secret, and what needs a server", async () => {
  for (const secret of ["short", [], undefined])
    expect(() => cookieStore({ secret })).toThrow(/32 characters/);
  await expect(cookieSite().manager.endUser("ada")).rejects.toThrow(/server-side store/);
});
