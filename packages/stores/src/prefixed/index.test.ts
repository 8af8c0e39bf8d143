import { expect, it } from "vitest";
import { get, keysOf, put } from "../../test/records.ts";
import { memoryStore } from "../memory/index.ts";
import { prefixed } from "./index.ts";

it("keeps two apps apart on one back end", async () => {
  const store = memoryStore();
  const [shop, blog] = [prefixed(store, "shop:"), prefixed(store, "blog:")];
  await put(shop, "session:a", "cart");
  await put(blog, "session:a", "post");
  expect(await keysOf(store)).toEqual(["blog:session:a", "shop:session:a"]);
  await blog.delete("session:a");
  expect(await get(shop, "session:a")).toBe("cart");
  expect([await keysOf(shop), await keysOf(blog)]).toEqual([["session:a"], []]);
});

it("offers only what its back end can do, and never closes it", () => {
  const { read, write, delete: remove, close } = memoryStore();
  expect(Object.keys(prefixed({ read, write, delete: remove, close }, "a:"))).toEqual([
    "read",
    "write",
    "delete",
  ]);
});
