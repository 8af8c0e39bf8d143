import { Hono } from "hono";
import { visit } from "screenapp/testing";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { openShop } from "../test/open-shop.ts";
import { buy, productUrl } from "../test/steps.ts";

async function search(page, words) {
  page.fill("Search the shop", words);
  await page.enter("Search the shop");
  return page.text;
}

describe("the catalogue", () => {
  it("shows its products a page at a time, and the nearest page for one that is not there", async () => {
    const page = await (await openShop()).visit();
    expect(page.text).toMatch(/12 products.*Basketball.*€34\.50.*Page 1 of 2/s);
    expect(page.text).not.toContain("Yoga mat");
    await page.follow("Next");
    expect(page.text).toContain("Yoga mat");
    for (const [asked, shown] of [
      ["1e99", 2],
      ["-3", 1],
      ["two", 1],
      ["1.5", 1],
    ]) {
      await page.open(`?page=${asked}`);
      expect(page.text).toContain(`Page ${shown} of 2`);
    }
  });

  it("finds products by words in any order, case, accent or number", async () => {
    const page = await (await openShop()).visit();
    expect(await search(page, " SHÖES,  red ")).toMatch(/1 product\b.*Fell running shoe/s);
    expect(page.url).toContain("q=");
    for (const wildcard of ["%", "_", "!", "' or 1=1 --"])
      expect(await search(page, wildcard)).toContain("Nothing matches");
    expect(await search(page, "")).toContain("12 products");
  });

  it("passes over punctuation in a search", async () => {
    const page = await (await openShop()).visit();
    for (const words of ["shoe.", '"shoe"', "“red shoes”?", "red - shoe", "(shoe/red)"])
      expect(await search(page, words)).toMatch(/1 product\b.*Fell running shoe/s);
  });

  it("gives a search and a product addresses that another browser can open", async () => {
    const shop = await openShop();
    const page = await shop.visit();
    await search(page, "red shoe");
    expect(page.url).toBe("http://localhost/?q=red%20shoe");
    expect((await shop.visit({ url: page.url })).text).toMatch(/Results for “red shoe”.*Fell running shoe/s);
    await page.follow("Fell running shoe");
    expect(page.url).toBe("http://localhost/product?id=shoe");
    const friend = await shop.visit({ url: page.url });
    expect([friend.title, friend.notices]).toEqual(["Fell running shoe – Second Wind", []]);
  });

  it.each([
    ["/?screen_functionproduct=Basketball&id=basketball&screen_last_name=main", "Basketball"],
    ["/?screen_functionmain=Home&q=shoe", "Results for “shoe”"],
    ["/?screen_functioncart=Cart", "Your cart"],
    ["/admin?screen_functionorders=Orders", "Staff login"],
  ])("still opens %s, from before it had paths", async (url, title) => {
    expect((await (await openShop()).visit({ url })).title).toContain(title);
  });

  it("keeps the search from page to page", async () => {
    const page = await (await openShop()).visit();
    await search(page, "e");
    await page.follow("Next");
    expect(page.text).toMatch(/Results for “e”.*Page 2 of 2/s);
  });

  it("serves a drawing in each of a product's colours, and in no other", async () => {
    const page = await (await openShop()).visit();
    const colourOf = async (colour) => {
      await page.open(`?screen_functionpicture=&id=shoe&colour=${encodeURIComponent(colour)}`);
      expect(page.headers.get("content-type")).toBe("image/svg+xml");
      return /color="(.*?)"/.exec(page.text)[1];
    };
    expect(await colourOf("Teal")).toBe("#1597a5");
    expect(await colourOf('"><script>')).toBe(await colourOf("Red"));
  });

  it("answers 404 for a product that is not there", async () => {
    const page = await (await openShop()).visit({ url: productUrl("nothing") });
    expect([page.status, page.title]).toEqual([404, "Page not found – Second Wind"]);
  });

  it("lists the last five products viewed, the latest first", async () => {
    const page = await (await openShop()).visit();
    for (const id of ["shoe", "cap", "mat", "racket", "bottle", "helmet", "mat"])
      await page.open(productUrl(id));
    await page.follow("Products");
    const names = page.text.split("Recently viewed")[1].match(/^[A-Z][a-z -]+$/gm);
    expect(names.slice(0, 5)).toEqual([
      "Yoga mat",
      "Cycling helmet",
      "Insulated bottle",
      "Tennis racket",
      "Five-panel cap",
    ]);
    expect(names).not.toContain("Fell running shoe");
  });

  it("greets a visitor who comes back, by name once they have ordered", async () => {
    const page = await (await openShop()).visit();
    await page.reload();
    expect(page.text).not.toContain("Welcome back");
    vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 2 * 86_400_000 });
    onTestFinished(() => vi.useRealTimers());
    await page.reload();
    expect(page.title).toBe("Welcome back – Second Wind");
    await buy(page);
    await page.follow("Products");
    expect(page.text).toContain("Welcome back, Ada Example");
  });

  it("keeps the first referrer with the order, less its query", async () => {
    const shop = await openShop();
    const headers = { referer: "https://club.example/kit?member=7" };
    const page = await shop.visit({ headers });
    headers.referer = "https://later.example/";
    await buy(page);
    await buy(await shop.visit());
    expect((await shop.orders()).map((order) => order.referrer)).toEqual(["https://club.example/kit", ""]);
  });

  it.each([
    ["/a/shop", true],
    ["/a/shop/", true],
    ["/a/shop", false],
    ["/a/shop/", false],
  ])("works when it is mounted, and opened as %s (cookies: %s)", async (url, cookies) => {
    const site = new Hono({ strict: false }).route("/a/shop", (await openShop({ cookies })).app);
    const page = await visit(site, { url });
    expect(await buy(page)).toMatch(/^SW-/);
    await page.follow("Staff");
    expect([new URL(page.url).pathname, page.screen]).toEqual(["/a/shop/admin", "login"]);
  });
});
