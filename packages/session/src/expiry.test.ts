import { expect, it } from "vitest";
import { site, useClock } from "../test/site.ts";

const wait = useClock();
const HOUR = 3600;
const isExpired = (session) => session.isExpired;

it("ends a session after 24 hours unused, and says so", async () => {
  const visitor = await site().visitorWith({ a: 1 });
  for (let day = 0; day < 3; day++) {
    wait(24 * HOUR - 1);
    expect(await visitor.data()).toEqual({ a: 1 });
  }
  wait(24 * HOUR);
  expect(await visitor.run((s) => [s.isExpired, s.isNew, s.isEmpty])).toEqual([true, true, true]);
});

it("ends a busy session at its lifetime, whatever it asks for", async () => {
  const visitor = await site({ lifetime: "2h" }).visitorWith({ a: 1 });
  wait(2 * HOUR - 1);
  await visitor.run((session) => session.expire(0) ?? session.regenerate());
  expect(await visitor.run(isExpired)).toBe(false);
  wait(1);
  expect(await visitor.run(isExpired)).toBe(true);
});

it("gives one session its own idle time, or none", async () => {
  const { browser } = site();
  const [short, long, endless] = [browser(), browser(), browser()];
  await short.run((session) => session.set("a", 1) ?? session.expire("10m"));
  await long.run(async (session) => session.expire("2w") ?? ((await session.flush()) && session.set("a", 1)));
  await endless.run((session) => session.set("a", 1) ?? session.expire(0));
  wait(600);
  expect(await short.run(isExpired)).toBe(true);
  wait(13 * 24 * HOUR);
  expect(await long.run(isExpired)).toBe(false);
  wait(9000 * HOUR);
  expect(await long.run(isExpired)).toBe(true);
  expect(await endless.run((s) => [s.get("a"), s.expiresAt])).toEqual([1, undefined]);
});

it("drops one key when the session has been unused for the key's time, for good", async () => {
  const visitor = await site().visitorWith({ card: "1234", pin: 1, name: "Ada" });
  await visitor.run((session) => session.expire("card", "1m") ?? session.expire("pin", 60));
  await visitor.run((session) => session.expire("pin", 0));
  for (let step = 0; step < 3; step++) {
    wait(50);
    expect(await visitor.run((session) => session.get("card"))).toBe("1234");
  }
  wait(60);
  await visitor.run((session) => session.set("name", "Bob"));
  expect(await visitor.data()).toEqual({ pin: 1, name: "Bob" });
});

it("does not end a session under a request that arrived just in time", async () => {
  const visitor = await site({ idle: "30m" }).visitorWith({ a: 1 });
  wait(1799);
  const slow = await visitor.begin((session) => session.set("b", 2));
  wait(60);
  await slow.finish();
  expect(await visitor.data()).toEqual({ a: 1, b: 2 });
});

it("saves a request that outlasts the idle time, if others have kept the session alive", async () => {
  const visitor = await site({ idle: 60 }).visitorWith({ a: 1 });
  const slow = await visitor.begin((session) => session.set("b", 2));
  wait(40);
  await visitor.data();
  wait(40);
  await slow.finish();
  expect(await visitor.data()).toEqual({ a: 1, b: 2 });
});

it("applies a shorter idle setting to sessions that exist", async () => {
  const before = site();
  const { cookie } = await before.visitorWith({ a: 1 });
  wait(HOUR);
  expect(await site({ store: before.store, idle: "30m" }).browser(cookie).run(isExpired)).toBe(true);
});

it("touches a session that is only read once in ten minutes, without a cookie", async () => {
  const { visitorWith, store } = site();
  const visitor = await visitorWith({ a: [1] });
  const read = async () => {
    store.calls.length = 0;
    return [(await visitor.send((session) => session.get("a"))).setCookie, ...store.calls];
  };
  wait(599);
  expect(await read()).toEqual([undefined, "read"]);
  wait(1);
  expect(await read()).toEqual([undefined, "read", "write"]);
  expect(await read()).toEqual([undefined, "read"]);
});

it("renews a cookie that has a lifetime once a tenth of it has passed, on a busy session too", async () => {
  const visitor = await site({ cookie: { lifetime: "1000s" } }).visitorWith({ n: 0 });
  const sent = [];
  for (let step = 0; step < 4; step++) {
    wait(60);
    sent.push((await visitor.send((session) => session.set("n", step))).setCookie?.includes("Max-Age=1000"));
  }
  expect(sent).toEqual([undefined, true, undefined, true]);
});
