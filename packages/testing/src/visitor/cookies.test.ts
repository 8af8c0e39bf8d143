import { afterEach, expect, it, vi } from "vitest";
import { CookieJar } from "./cookies.ts";

afterEach(() => vi.useRealTimers());

it.each([
  ["a=1", "http://localhost/shop/cart", "http://localhost/shop", "a=1"],
  ["a=1", "http://localhost/shop/cart", "http://localhost/shopping", ""],
  ["a=x=y; Path=/", "http://localhost/shop/cart", "http://localhost/", "a=x=y"],
  ["a=1; Secure", "http://localhost/", "http://localhost/", "a=1"],
  ["a=1; Secure", "http://shop.example/", "https://shop.example/", ""],
  ["a=1; Secure", "https://shop.example/", "http://shop.example/", ""],
  ["a=1; Domain=other.example", "https://shop.example/", "https://shop.example/", ""],
  ["__Host-a=1; Secure; Path=/", "https://shop.example/", "https://shop.example/", "__Host-a=1"],
  ["__Host-a=1; Path=/", "https://shop.example/", "https://shop.example/", ""],
  ["a=1; Expires=Thu, 01 Jan 1970 00:00:00 GMT", "http://localhost/", "http://localhost/", ""],
])("given %s at %s, sends to %s: %j", (cookie, from, to, sent) => {
  const jar = new CookieJar();
  jar.accept(cookie, new URL(from));
  expect(jar.header(new URL(to))).toBe(sent);
});

it("drops a cookie that is too large, and forgets one that has expired", () => {
  vi.useFakeTimers();
  const [jar, url] = [new CookieJar(), new URL("http://localhost/")];
  jar.accept("a=1; Max-Age=60", url);
  jar.accept(`a=${"x".repeat(4096)}`, url);
  expect(jar.header(url)).toBe("a=1");
  vi.advanceTimersByTime(60_000);
  expect(jar.header(url)).toBe("");
});
