import fc from "fast-check";
import { Hono } from "hono";
import { describe, expect, it, vi } from "vitest";
import { notLoaded } from "../../stores/src/driver.ts";
import { collect, gate, site, watchedStore } from "../test/site.ts";
import { resolveStore, StoreUnavailableError, sessions, ValueTooLargeError } from "./index.ts";

const increment = (session) => session.update("n", (n = 0) => n + 1);
const failOn = (wanted, error) => (method) => method === wanted && Promise.reject(error);

describe("round trips", () => {
  it("are none for a session that is not asked for, or is new and stays empty", async () => {
    const { visitorWith, manager, store, browser } = site();
    const { cookie } = await visitorWith({ n: 0 });
    store.calls.length = 0;
    const app = new Hono().use(manager).get("/", (c) => c.json(c.var.session.isLoaded));
    expect(await (await app.request("/", { headers: { cookie } })).json()).toBe(false);
    const empty = await browser().send((s, c) => s.set("a", 1) ?? s.delete("a") ?? c.var.session.isLoaded);
    expect([empty.result, empty.setCookie, store.calls]).toEqual([true, undefined, []]);
  });

  it("are one to read and two to change, with no cookie sent", async () => {
    const { visitorWith, store } = site();
    const visitor = await visitorWith({ n: 0, cart: [{ id: 1 }] }, "ada");
    store.calls.length = 0;
    const read = await visitor.send((session, c) => [
      session.get("cart"),
      session.delete("none"),
      c.var.session(),
    ]);
    expect(store.calls.splice(0)).toEqual(["read"]);
    const changed = await visitor.send(increment);
    expect(store.calls).toEqual(["read", "write"]);
    expect([read.setCookie, changed.setCookie]).toEqual([undefined, undefined]);
  });
});

describe("a faulty store", () => {
  it.each(["read", "write"])("gives a 503 while its %s fails or hangs, and then recovers", async (method) => {
    const { visitorWith, store } = site({ timeout: 0.05 });
    const visitor = await visitorWith({ n: 0 });
    for (const hook of [failOn(method, new Error("refused")), (call) => call === method && gate().opened]) {
      store.hooks.before = hook;
      const { response } = await visitor.send((session, c) => increment(session) ?? c.redirect("/done"));
      expect([response.status, response.headers.get("location")]).toEqual([503, null]);
    }
    store.hooks.before = undefined;
    await visitor.run(increment);
    expect(await visitor.data()).toEqual({ n: 1 });
  });

  it("never has a write replayed that may have landed", async () => {
    const { visitorWith, store } = site();
    const visitor = await visitorWith({ n: 0 });
    store.hooks.after = failOn("write", new Error("reset"));
    await visitor.run(async (session) => {
      increment(session);
      await expect(session.flush()).rejects.toThrow(StoreUnavailableError);
      store.hooks.after = undefined;
      session.set("other", true);
    });
    expect(await visitor.data()).toEqual({ n: 1, other: true });
  });

  it("still delivers a new id when a later write fails", async () => {
    const { visitorWith, store } = site();
    const visitor = await visitorWith({ n: 0 });
    const { status } = await visitor.send(async (session) => {
      await session.regenerate();
      store.hooks.before = failOn("write", new Error("refused"));
      increment(session);
    });
    expect([status, await visitor.data()]).toEqual([503, { n: 0 }]);
  });

  it("refuses a value that is too large alone, and the old session stays whole", async () => {
    const { visitorWith, store } = site();
    const visitor = await visitorWith({ n: 0 });
    store.hooks.before = (_, __, value) =>
      value?.length > 1000 && Promise.reject(new ValueTooLargeError("Too large"));
    const big = (session, c) => session.set("big", "x".repeat(1000)) ?? c.redirect("/done");
    const requests = await Promise.all([increment, big, increment].map((run) => visitor.begin(run)));
    const [first, refused, last] = await Promise.all(requests.map((request) => request.finish()));
    expect([first.status, refused.status, last.status]).toEqual([200, 500, 200]);
    expect([await refused.response.text(), refused.response.headers.get("location")]).toEqual([
      "Too large",
      null,
    ]);
    expect(await visitor.data()).toEqual({ n: 2 });
  });

  it("has any damaged record logged and treated as absent", async () => {
    const { visitorWith, store, warnings } = site();
    const visitor = await visitorWith({ card: "4111" });
    const [{ key, value }] = await collect(store.scan("session:"));
    const damage = fc.oneof(
      fc.nat(value.length - 1).map((length) => value.slice(0, length)),
      fc.json(),
      fc.constantFrom(value.replace('"v":1', '"v":2'), value.replace('"text"', '"txet"')),
    );
    const property = fc.asyncProperty(damage, async (text) => {
      await store.write(key, text, { expected: (await store.read(key)).version, expiresAt: Infinity });
      expect(await visitor.data()).toEqual({});
      expect(warnings.splice(0)).toEqual([expect.stringMatching(/^A damaged session record(?!.*4111)/)]);
    });
    await fc.assert(property, { seed: 5 });
  });
});

describe("resolveStore", () => {
  it("gives its own result back", () => {
    const store = resolveStore("memory:");
    expect(resolveStore(store)).toBe(store);
  });

  it("opens a URL once, however many calls are waiting", async () => {
    const store = resolveStore("memory:");
    const options = { expected: undefined, expiresAt: Infinity };
    expect(await Promise.all([1, 2].map(() => store.write("a:b", "c", options)))).toEqual([true, false]);
  });

  it("reports a promise that rejects, and lets a mistake in the settings through", async () => {
    await expect(resolveStore(Promise.reject(new Error("down"))).read("a")).rejects.toThrow(
      StoreUnavailableError,
    );
    await expect(resolveStore("mongo://localhost").read("a")).rejects.not.toThrow(StoreUnavailableError);
  });

  it("does not hide a missing driver behind a 503", async () => {
    const absent = "no-such-driver";
    const opening = import(absent).catch(notLoaded(absent));
    await expect(resolveStore(opening).read("a")).rejects.toMatchObject({
      name: "Error",
      message: expect.stringContaining("npm install no-such-driver"),
    });
  });

  it("takes up a store that opens after the first call gave up", async () => {
    const { open, opened } = gate();
    const store = resolveStore(
      opened.then(() => watchedStore()),
      0.05,
    );
    await expect(store.read("a")).rejects.toThrow(/did not answer within 0.05 s/);
    open();
    expect(await store.read("a")).toBeUndefined();
  });
});

it("saves a change made while the response streams, and warns where no cookie can follow", async () => {
  const { visitorWith, browser, warnings } = site();
  const visitor = await visitorWith({ n: 0 });
  increment(await visitor.run((session) => session));
  await vi.waitFor(async () => expect(await visitor.data()).toEqual({ n: 1 }));
  increment(await browser().run((session) => session));
  await vi.waitFor(() => expect(warnings).toEqual([expect.stringContaining("after the response")]));
});

it("names a setting that it does not know", () => {
  for (const name of ["id", "serializer", "transport", "idle"]) {
    expect(() => sessions({ [name]: "wrong" })).toThrow(/"wrong" is not a/);
  }
});
