import { describe, expect, it } from "vitest";
import { collect, site, useClock, watchedStore } from "../test/site.ts";

const wait = useClock();
const idOf = (visitor) => visitor.cookie.split("=")[1];

describe("outside a request", () => {
  it("finds and changes a session without prolonging it or using up a flash", async () => {
    const { browser, manager } = site({ idle: "1h" });
    const visitor = browser();
    await visitor.run((session) => session.flash("note", "Hello"));
    wait(3000);
    const session = await manager.find(idOf(visitor));
    session.set("copy", session.get("note"));
    await session.flush();
    expect((await manager.find(idOf(visitor))).snapshot()).toEqual({ note: "Hello", copy: "Hello" });
    wait(600);
    expect(await manager.find(idOf(visitor))).toBeUndefined();
  });

  it("creates a session under an id of its own making, which a browser can then use", async () => {
    const { browser, manager } = site();
    const made = await manager.findOrCreate("x".repeat(43));
    made.set("a", 1);
    await made.flush();
    expect(made.id).not.toBe("x".repeat(43));
    expect((await manager.findOrCreate(made.id)).isNew).toBe(false);
    expect(await browser(`session=${made.token}`).data()).toEqual({ a: 1 });
  });

  it("walks the live sessions, to change or end them", async () => {
    const { visitorWith, manager } = site();
    const [one, two] = [await visitorWith({ n: 1 }, "ada"), await visitorWith({ n: 2 })];
    await one.run((session) => session.regenerate());
    for (const session of await collect(manager.all())) {
      if (session.get("n") === 2) await session.destroy();
      else await (session.update("n", (n) => n + 10) ?? session.flush());
    }
    expect([await one.data(), await two.data()]).toEqual([{ n: 11 }, {}]);
  });

  it("says so when the store cannot list", async () => {
    const { manager } = site({ store: { ...watchedStore(), scan: undefined } });
    await expect(collect(manager.all())).rejects.toThrow(/cannot list/);
  });
});

describe("one user's sessions", () => {
  const unlistable = (options) => site({ ...options, store: { ...watchedStore(), scan: undefined } });
  const userOf = (visitor) => visitor.run((session) => session.user);

  it("are listed and ended on a store that cannot list, but for the current one", async () => {
    const { visitorWith, manager } = unlistable();
    const visitors = await Promise.all(["ada", "ada", "ada", "Ada"].map((user) => visitorWith({}, user)));
    expect(await manager.listUser("ada")).toHaveLength(3);
    expect(await visitors[0].run((session) => manager.endUser("ada", { except: session }))).toBe(2);
    expect(await Promise.all(visitors.map(userOf))).toEqual(["ada", undefined, undefined, "Ada"]);
  });

  it("can be ended one by one, by their own user only", async () => {
    const { visitorWith, manager } = unlistable();
    const visitor = await visitorWith({}, "ada");
    const [{ handle }] = await manager.listUser("ada");
    for (const user of ["eve", undefined]) expect(await manager.end(handle, { user })).toBe(false);
    expect(await manager.end("not a handle")).toBe(false);
    expect(await manager.end(handle, { user: "ada" })).toBe(true);
    expect(await userOf(visitor)).toBeUndefined();
  });

  it("do not include one that has passed to another user", async () => {
    const { visitorWith, manager } = unlistable();
    const visitor = await visitorWith({}, "ada");
    await visitor.run((session) => Object.assign(session, { user: "bob" }));
    expect([await manager.listUser("ada"), await manager.endUser("ada")]).toEqual([[], 0]);
    expect(await manager.endUser("bob")).toBe(1);
  });

  it("stay listed for as long as use, or a longer expiry, keeps them alive", async () => {
    const { visitorWith, manager } = unlistable({ idle: "1h" });
    const visitor = await visitorWith({}, "ada");
    for (let step = 0; step < 20; step++) {
      await visitor.data();
      wait(3500);
      expect(await manager.listUser("ada")).toHaveLength(1);
    }
    await visitor.run((session) => session.expire(0));
    wait(1e8);
    expect(await manager.listUser("ada")).toHaveLength(1);
  });

  it("leave nothing in the store once they have expired", async () => {
    const { visitorWith, store } = site({ idle: "1h" });
    await (await visitorWith({}, "ada")).run((session) => session.regenerate());
    wait(7200);
    expect(await collect(store.scan(""))).toEqual([]);
  });
});
