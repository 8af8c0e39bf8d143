import { describe, expect, it } from "vitest";
import { openShop } from "../test/open-shop.ts";
import { ADA, addToCart, BALL, buy, checkOut, referenceOn } from "../test/steps.ts";

async function atSummary(shop) {
  const page = await shop.visit();
  await addToCart(page);
  await checkOut(page);
  return page;
}

describe("the checkout", () => {
  it("places an order in whole cents, takes its stock and empties the cart", async () => {
    const shop = await openShop();
    const page = await shop.visit();
    await addToCart(page, "basketball", 3);
    await checkOut(page);
    await page.follow("Change Delivery");
    page.choose("Delivery", "Express delivery");
    await page.press("Continue");
    await page.press("Place order");

    expect(page.text).toMatch(
      /Cart \(0\).*1 Harbour Row.*3 × Basketball \(Orange\).*€103\.50.*Total.*€116\.40/s,
    );
    expect(await shop.orders()).toMatchObject([
      { reference: referenceOn(page), deliveryCents: 1290, member: null },
    ]);
    expect(await shop.stockOf(BALL)).toBe(22);
  });

  it("remembers the address for next time", async () => {
    const page = await (await openShop()).visit();
    await buy(page);
    await addToCart(page);
    await page.press("Check out");
    expect(Object.keys(ADA).map((label) => page.value(label))).toEqual(Object.values(ADA));
  });

  it("takes no price from the form", async () => {
    const shop = await openShop();
    const page = await atSummary(shop);
    const answers = "name=A&email=a@example.com&street=B&postcode=1&city=C&speed=standard";
    await page.open(`?screen_functioncheck=&${answers}&priceCents=1&deliveryCents=0&member=x`);
    await page.press("Place order");
    expect(page.text).toMatch(/Thank you.*Total.*€39\.40/s);
  });

  it("shows a price that has changed before anything is ordered", async () => {
    const shop = await openShop();
    const page = await atSummary(shop);
    await shop.db.updateTable("shopProducts").set({ priceCents: 4000 }).execute();
    await page.press("Place order");
    expect(page.text).toMatch(/A price or your cart has changed.*Check your order.*Galway.*€44\.90/s);
    expect(await shop.orders()).toEqual([]);
    expect(page.url).not.toMatch(/Galway|Harbour|Example/);
    await page.press("Place order");
    expect(page.text).toMatch(/Thank you.*€44\.90/s);
  });

  it("does not order what another tab added after the summary", async () => {
    const shop = await openShop();
    const page = await atSummary(shop);
    await addToCart(await page.newTab(), "cap");
    await page.press("Place order");
    expect(page.text).toMatch(/Check your order.*Five-panel cap/s);
    expect(await shop.orders()).toEqual([]);
  });

  it("sells the last item once, and tells the others", async () => {
    const shop = await openShop();
    await shop.setStock(BALL, 1);
    const pages = await Promise.all([1, 2, 3].map(() => atSummary(shop)));
    await Promise.all(pages.map((page) => page.press("Place order")));
    expect(pages.map((page) => [page.screen, ...page.errors]).sort()).toEqual([
      ["cart", "Basketball: Orange is sold out"],
      ["cart", "Basketball: Orange is sold out"],
      ["receipt"],
    ]);
    expect([(await shop.orders()).length, await shop.stockOf(BALL)]).toEqual([1, 0]);
  });

  it("orders once for a double click, and for Back and a second press", async () => {
    const shop = await openShop();
    const page = await atSummary(shop);
    const twin = await page.newTab();
    await Promise.all([page.press("Place order"), twin.press("Place order")]);
    await page.back();
    await page.press("Place order");
    const [{ reference }, ...more] = await shop.orders();
    expect([referenceOn(page), referenceOn(twin), more]).toEqual([reference, reference, []]);
  });

  it("shows the first order to someone who goes back and changes an answer, even with a full cart", async () => {
    const shop = await openShop();
    const page = await atSummary(shop);
    await page.press("Place order");
    const reference = referenceOn(page);
    await addToCart(await page.newTab());
    await page.back();
    await page.follow("Change Delivery");
    page.choose("Delivery", "Express delivery");
    await page.press("Continue");
    await page.press("Place order");
    expect([referenceOn(page), page.notices.length, (await shop.orders()).length]).toEqual([reference, 1, 1]);
  });

  it("orders a cart once from two checkouts, at once or in turn", async () => {
    const shop = await openShop();
    const page = await atSummary(shop);
    const [second, third] = await Promise.all([1, 2].map(() => page.newTab("?screen_functioncart=")));
    await checkOut(second);
    await checkOut(third);
    await Promise.all([page.press("Place order"), second.press("Place order")]);
    await third.press("Place order");
    expect(third.errors[0]).toContain("no new order was placed");
    expect([(await shop.orders()).length, await shop.stockOf(BALL)]).toEqual([1, 24]);
  });

  it("opens a receipt by its key, and not by its reference", async () => {
    const shop = await openShop();
    const page = await shop.visit();
    const reference = await buy(page);
    expect((await shop.visit({ url: page.url })).text).toContain(reference);
    for (const query of [`key=${reference}`, `reference=${reference}`, "key="]) {
      const stranger = await shop.visit({ url: `?screen_functionreceipt=&${query}` });
      expect([stranger.status, stranger.text.includes("Harbour Row")]).toEqual([404, false]);
    }
  });
});
