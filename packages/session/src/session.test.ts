import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { site } from "../test/site.ts";

describe("values", () => {
  it("keeps dates, maps, sets, big integers and cycles", async () => {
    const loop = { name: "loop" };
    loop.self = loop;
    const values = {
      when: new Date(5),
      map: new Map([[1, new Set(["a"])]]),
      big: 2n ** 70n,
      loop,
      none: null,
    };
    expect(await (await site().visitorWith(values)).data()).toEqual(values);
  });

  it("gives back any key and any text", async () => {
    const text = fc.oneof(
      fc.string({ unit: "binary" }),
      fc.constantFrom("__proto__", "constructor", "\0\ud800"),
    );
    const property = fc.asyncProperty(text, text, async (key, value) => {
      const visitor = site().browser();
      await visitor.run((session) => session.set(key, value));
      expect(Object.entries(await visitor.data())).toEqual([[key, value]]);
    });
    await fc.assert(property, { seed: 1 });
  });

  it("deletes one key, some keys or all, but leaves the framework's and the user", async () => {
    const visitor = await site().visitorWith({ a: 1, b: 2, c: 3, d: 4, screen_x: 5 }, "ada");
    await visitor.run((session) => session.delete("a"));
    await visitor.run((session) => session.clear(["b", "c"]));
    expect(await visitor.run((session) => session.keys())).toEqual(["d"]);
    await visitor.run((session) => session.clear());
    expect(await visitor.run((s) => [s.snapshot(), s.get("screen_x"), s.user])).toEqual([{}, 5, "ada"]);
  });

  it("refuses a value that cannot be stored, where it is set, by its path", async () => {
    await site()
      .browser()
      .run((session) => expect(() => session.set("cart", { pay() {} })).toThrow(/"cart\.pay".*function/));
  });

  it("says what it is", async () => {
    const visitor = site().browser(undefined, { address: "::ffff:192.0.2.7" });
    const facts = (s) => [s.isNew, s.isEmpty, s.isExpired, s.address];
    expect(await visitor.run(facts)).toEqual([true, true, false, "192.0.2.7"]);
    const id = await visitor.run((session) => {
      session.user = "ada";
      return session.id;
    });
    expect(visitor.cookie).toBe(`session=${id}`);
    expect(await visitor.run(facts, { address: "192.0.2.8" })).toEqual([false, false, false, "192.0.2.7"]);
  });

  it("is honoured only from its own address when bound, and survives the stranger", async () => {
    const visitor = site({ bindAddress: true }).browser(undefined, { address: "192.0.2.7" });
    await visitor.run((session) => session.set("a", 1));
    expect(await visitor.run((s) => [s.get("a"), s.isExpired], { address: "192.0.2.8" })).toEqual([
      undefined,
      true,
    ]);
    expect(await visitor.data()).toEqual({ a: 1 });
  });

  it("starts afresh after destroy, under a new id", async () => {
    const { visitorWith, browser } = site();
    const visitor = await visitorWith({ a: 1 }, "ada");
    const old = visitor.cookie;
    await visitor.run(async (session) => {
      await session.destroy();
      session.set("b", 2);
    });
    expect(await visitor.run((s) => [s.snapshot(), s.user])).toEqual([{ b: 2 }, undefined]);
    expect(await browser(old).run((s) => [s.isExpired, s.isEmpty])).toEqual([true, true]);
  });
});

describe("an object changed in place", () => {
  it("is saved after get, set, update and flush", async () => {
    const visitor = await site().visitorWith({ got: new Set(), flushed: [] });
    await visitor.run(async (session) => {
      const [list, flushed] = [[], session.get("flushed")];
      session.get("got").add(1);
      session.set("set", list);
      list.push(2);
      session.update("updated", () => []);
      session.get("updated").push(3);
      await session.flush();
      flushed.push(4);
    });
    expect(await visitor.data()).toEqual({ got: new Set([1]), set: [2], updated: [3], flushed: [4] });
  });

  it("is what a later update starts from", async () => {
    const visitor = await site().visitorWith({ cart: [] });
    await visitor.run((session) => {
      session.get("cart").push(1);
      session.update("cart", (cart) => [...cart, 2]);
    });
    expect(await visitor.data()).toEqual({ cart: [1, 2] });
  });

  it("does not come back after its key is deleted", async () => {
    const visitor = await site().visitorWith({ a: [], b: [] });
    await visitor.run((session) => {
      session.get("a").push(1);
      session.get("b").push(1);
      session.delete("a");
      session.clear();
    });
    expect(await visitor.data()).toEqual({});
  });

  it("fails the request if it can no longer be stored", async () => {
    const visitor = await site().visitorWith({ cart: [1] });
    await expect(visitor.run((session) => session.get("cart").push(() => {}))).rejects.toThrow(/"cart\[1\]"/);
    expect(await visitor.data()).toEqual({ cart: [1] });
  });
});

describe("a flash value", () => {
  it("waits for the first later request that gets it, and is then gone", async () => {
    const visitor = site().browser();
    await visitor.run((session) => [session.flash("note", "Saved"), session.get("note")]);
    expect(await visitor.data()).toEqual({ note: "Saved" });
    expect(await visitor.run((s) => [s.get("note"), s.get("note")])).toEqual(["Saved", "Saved"]);
    expect(await visitor.run((s) => [s.get("note"), s.isExpired])).toEqual([undefined, false]);
  });

  it("is not removed by the reader of the one before", async () => {
    const visitor = site().browser();
    await visitor.run((session) => session.flash("note", "first"));
    const slow = await visitor.begin((session) => session.get("note"));
    await visitor.run((session) => session.flash("note", "second"));
    expect((await slow.finish()).result).toBe("first");
    expect(await visitor.data()).toEqual({ note: "second" });
  });
});

describe("a key's codec", () => {
  it("gives a default that is stored only once it changes, and is never shared", async () => {
    const { browser } = site({ keys: { cart: { default: [] } } });
    const visitor = browser();
    expect(await visitor.send((s) => s.get("cart"))).toMatchObject({ result: [], setCookie: undefined });
    await visitor.run((session) => session.get("cart").push(1));
    expect(await visitor.data()).toEqual({ cart: [1] });
    expect(await browser().run((session) => session.get("cart"))).toEqual([]);
  });

  it("refuses a wrong value, and reads one that is stored as absent", async () => {
    const before = site();
    const { cookie } = await before.visitorWith({ theme: "pink" });
    const keys = {
      theme: { validate: z.enum(["dark"]), default: "dark" },
      age: { validate: Number.isInteger },
    };
    const after = site({ store: before.store, keys });
    await after.browser(cookie).run((session) => {
      expect(session.get("theme")).toBe("dark");
      expect(() => session.set("theme", "blue")).toThrow(/"theme".*dark/);
      expect(() => session.set("age", 1.5)).toThrow(/"age"/);
    });
    expect(after.warnings).toEqual([expect.stringContaining('"theme" is treated as absent')]);
  });

  it("stores an object as its id, and looks it up again", async () => {
    const keys = {
      account: { encode: (account) => account.id, decode: async (id) => ({ id, isFresh: true }) },
    };
    const { visitorWith, store } = site({ keys });
    const visitor = await visitorWith({ account: { id: 7, password: "x" } });
    expect(await visitor.run((session) => session.get("account"))).toEqual({ id: 7, isFresh: true });
    expect(await site({ store }).browser(visitor.cookie).data()).toEqual({ account: 7 });
  });
});

describe("serializers", () => {
  const hex = {
    name: "hex",
    stringify: (value) => Buffer.from(JSON.stringify(value)).toString("hex"),
    parse: (text) => JSON.parse(Buffer.from(text, "hex").toString()),
  };

  it.each(["devalue", "json", "yaml", hex])("give back any plain data: %s", async (serializer) => {
    const leaf = fc.oneof(
      fc.string({ unit: "binary" }),
      fc.integer(),
      fc.constantFrom(null, true, "no", "1", "\0"),
    );
    const data = fc.dictionary(fc.stringMatching(/^[a-z]+$/), fc.array(leaf), { noNullPrototype: true });
    const property = fc.asyncProperty(data, async (value) => {
      expect(await (await site({ serializer }).visitorWith({ value })).data()).toEqual({ value });
    });
    await fc.assert(property, { seed: 2, numRuns: 50 });
  });

  it.each(["json", "yaml"])("refuse what they would lose: %s", async (serializer) => {
    for (const value of [new Map([[1, 2]]), { deep: new Set() }, Number.NaN, 1n]) {
      await expect(site({ serializer }).visitorWith({ value })).rejects.toThrow(/"value".*cannot hold/);
    }
  });

  it("can be changed without ending a session", async () => {
    const before = site({ serializer: "yaml" });
    const visitor = site({ store: before.store }).browser((await before.visitorWith({ a: [1] })).cookie);
    await visitor.run((session) => session.set("b", new Date(0)));
    expect(await visitor.data()).toEqual({ a: [1], b: new Date(0) });
  });
});
