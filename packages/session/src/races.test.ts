import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { collect, site, useClock, watchedStore } from "../test/site.ts";

const wait = useClock();
const increment = (session) => session.update("n", (n = 0) => n + 1);
const times = (count, run) => Promise.all(Array.from({ length: count }, (_, index) => run(index)));
const logIn = (user) => async (session) => {
  await session.regenerate();
  session.user = user;
};

describe("overlapping requests", () => {
  it("keep all of 50 different keys, in a few writes", async () => {
    const { visitorWith, store } = site();
    const visitor = await visitorWith({ first: true });
    const requests = await times(50, (index) =>
      visitor.begin((session) => session.set(`key${index}`, index)),
    );
    await Promise.all(requests.map((request) => request.finish()));
    expect(Object.keys(await visitor.data())).toHaveLength(51);
    expect(store.calls.filter((call) => call === "write").length).toBeLessThan(10);
  });

  it("replay an update on the newer value, and show the result", async () => {
    const visitor = await site().visitorWith({ n: 0 });
    const slow = await visitor.begin(async (session) => {
      increment(session);
      await session.flush();
      return session.get("n");
    });
    await visitor.run(increment);
    expect((await slow.finish()).result).toBe(2);
  });

  it("stay logged out when a slow one ends after the logout", async () => {
    const { visitorWith, manager } = site();
    const visitor = await visitorWith({}, "ada");
    const slow = await times(2, (index) =>
      visitor.begin(async (session) => {
        if (index === 1) await logIn("ada")(session);
        session.set("seen", true);
        return session.flush();
      }),
    );
    expect((await visitor.send((session) => session.destroy())).setCookie).toMatch(/^session=; Max-Age=0/);
    for (const request of slow)
      expect(await request.finish()).toMatchObject({ result: false, setCookie: undefined });
    expect(await collect(manager.all())).toEqual([]);
  });

  it("show the value on the page after a redirect, though the store takes 200 ms", async () => {
    const { browser, store } = site();
    const visitor = browser();
    store.hooks.before = (method) => method === "write" && sleep(200);
    await visitor.run((session, c) => session.set("a", 1) ?? c.redirect("/next"));
    expect(await visitor.data()).toEqual({ a: 1 });
  });

  it("do not let a touch undo a write", async () => {
    const visitor = await site().visitorWith({ n: 0 });
    wait(3600);
    const reader = await visitor.begin((session) => session.get("n"));
    await visitor.run(increment);
    await reader.finish();
    expect(await visitor.data()).toEqual({ n: 1 });
  });

  it("do not fail together when one of them is at fault", async () => {
    const { visitorWith } = site();
    const visitor = await visitorWith({ n: 0 });
    const onlyFromZero = (session) => session.update("n", (n) => (n === 0 ? 1 : JSON.parse("{")));
    const requests = await times(4, (index) => visitor.begin(index === 2 ? onlyFromZero : increment));
    const answers = await Promise.all(requests.map((request) => request.finish()));
    expect(answers.map(({ status }) => status)).toEqual([200, 200, 500, 200]);
    expect(await visitor.data()).toEqual({ n: 3 });
  });
});

describe("a new id", () => {
  it("keeps the values and the age, and the old id leads nowhere", async () => {
    const { visitorWith, browser } = site();
    const visitor = await visitorWith({ cart: [1] });
    const old = visitor.cookie;
    wait(60);
    await visitor.run(logIn("ada"));
    const facts = (s) => [s.snapshot(), s.user, s.isExpired, Date.now() - s.createdAt];
    expect(await visitor.run(facts)).toEqual([{ cart: [1] }, "ada", false, 60_000]);
    expect(await browser(old).run(facts)).toEqual([{}, undefined, true, 0]);
  });

  it("takes along a write that was under way, which neither sees the new session nor sends a cookie", async () => {
    const visitor = await site({ cookie: { lifetime: "1h" } }).visitorWith({ n: 0, role: "guest" });
    wait(1000);
    const slow = await visitor.begin(async (session) => {
      increment(session);
      session.set("theme", "dark");
      session.set("role", "intruder");
      session.user = "eve";
      await session.flush();
      return session.get("card");
    });
    await visitor.run(async (session) => {
      await logIn("ada")(session);
      session.set("role", "admin");
      session.set("card", "1234");
    });
    expect(await slow.finish()).toMatchObject({ status: 200, result: undefined, setCookie: undefined });
    expect(await visitor.data()).toEqual({ n: 1, theme: "dark", role: "admin", card: "1234" });
    expect(await visitor.run((session) => session.user)).toBe("ada");
  });

  it("takes along nothing of one user's into another's session", async () => {
    const visitor = await site().visitorWith({}, "ada");
    const slow = await visitor.begin((session) => session.set("diary", "Ada's"));
    await visitor.run(logIn("bob"));
    await slow.finish();
    expect(await visitor.data()).toEqual({});
  });

  it("keeps a write that got in just before it", async () => {
    const { visitorWith, manager } = site();
    const visitor = await visitorWith({ n: 0 });
    const login = await visitor.begin(logIn("ada"));
    await visitor.run(increment);
    await login.finish();
    expect(await visitor.data()).toEqual({ n: 1 });
    expect(await collect(manager.all())).toHaveLength(1);
  });

  it("is not overwritten by a request that arrives just after, with the old one", async () => {
    const { visitorWith, browser, warnings } = site();
    const visitor = await visitorWith({ n: 0 });
    const straggler = browser(visitor.cookie);
    await visitor.run(logIn("ada"));
    expect((await straggler.send(increment)).setCookie).toBeUndefined();
    expect(warnings).toEqual([expect.stringContaining("replaced session id")]);
    expect(await visitor.data()).toEqual({ n: 0 });
    wait(31);
    expect((await straggler.send(increment)).setCookie).toBeDefined();
  });

  it("lets a visitor who never got it log in again at once", async () => {
    const { visitorWith, browser } = site();
    const visitor = await visitorWith({ n: 0 });
    const retry = browser(visitor.cookie);
    await visitor.run(logIn("ada"));
    await retry.run(logIn("ada"));
    expect(await retry.run((session) => session.user)).toBe("ada");
  });

  it.each([
    ["ada", { cart: [1], role: "admin" }],
    ["eve", {}],
  ])("of Ada's login is followed by a late second click that logs in %s", async (user, expected) => {
    const { visitorWith, browser } = site();
    const first = await visitorWith({ cart: [1] });
    const second = browser(first.cookie);
    await first.run(async (session) => {
      await logIn("ada")(session);
      session.set("role", "admin");
    });
    await second.run(logIn(user));
    expect(await second.run((s) => [s.user, s.snapshot()])).toEqual([user, expected]);
  });

  it("works for both halves of a double click, and neither gets the other's session", async () => {
    const { visitorWith, browser } = site();
    const first = await visitorWith({ cart: [1] });
    const second = browser(first.cookie);
    const slow = await second.begin(logIn("eve"));
    await first.run(logIn("ada"));
    await slow.finish();
    expect(await first.run((s) => [s.user, s.get("cart")])).toEqual(["ada", [1]]);
    expect(await second.run((s) => [s.user, s.get("cart")])).toEqual(["eve", [1]]);
  });
});

describe("in any order of the store's calls, on several servers", () => {
  /** Runs each step on its own server, with all of them holding the session before any goes on. */
  async function race(scheduler, steps) {
    const home = site();
    const { cookie } = await home.visitorWith({ n: 0 }, "ada");
    const requests = await times(steps.length, (index) => {
      const server = site({ store: watchedStore(home.store.inner) });
      return server.browser(cookie).begin((session) => {
        server.store.hooks.before = () => scheduler.schedule(Promise.resolve());
        return steps[index](session, server.manager);
      });
    });
    const answers = await scheduler.waitFor(Promise.all(requests.map((request) => request.finish())));
    expect(answers.map(({ status }) => status)).toEqual(steps.map(() => 200));
    return { left: await collect(home.manager.all()), listed: await home.manager.listUser("ada") };
  }
  const check = (run) => fc.assert(fc.asyncProperty(fc.scheduler(), run), { seed: 3, numRuns: 150 });
  const regenerate = (session) => session.regenerate();

  it("updates and a regenerate leave one listed session with every update", () =>
    check(async (scheduler) => {
      const { left, listed } = await race(scheduler, [increment, regenerate, increment, increment]);
      expect(left.map((session) => session.get("n"))).toEqual([3]);
      expect(listed.map(({ handle }) => handle)).toEqual([left[0].handle]);
    }));

  it("a logout beats a regenerate and a write", () =>
    check(async (scheduler) => {
      expect((await race(scheduler, [regenerate, (session) => session.destroy(), increment])).left).toEqual(
        [],
      );
    }));

  it("ending a user's sessions beats a regenerate", () =>
    check(async (scheduler) => {
      const endUser = (_, manager) => manager.endUser("ada");
      expect((await race(scheduler, [regenerate, endUser, increment])).left).toEqual([]);
    }));
});
