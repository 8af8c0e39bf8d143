import { describe, expect, it, onTestFinished, vi } from "vitest";
import { openShop } from "../test/open-shop.ts";
import { ADA, addToCart, BALL, buy, fillIn, logIn, PASSWORD, register } from "../test/steps.ts";

async function atAddress(page) {
  await addToCart(page, "basketball", 2);
  await page.press("Check out");
  return page;
}

/** On the second step, with answers that have been typed and not sent. */
async function atDelivery(shop) {
  const page = await atAddress(await shop.visit());
  fillIn(page, ADA);
  await page.press("Continue");
  page.choose("Delivery", "Express delivery");
  page.fill("Note for the driver", "Ring twice");
  return page;
}

async function expectOrderAsTyped(shop, page, member) {
  while (page.screen !== "check" && page.errors.length === 0) await page.press("Continue");
  await page.press("Place order");
  expect(await shop.orders()).toMatchObject([
    {
      name: "Ada Example",
      street: "1 Harbour Row",
      delivery: "Express delivery",
      note: "Ring twice",
      member,
    },
  ]);
}

describe("what a shopper has typed into the checkout", () => {
  it.each([true, false])("outlasts registering (cookies: %s)", async (cookies) => {
    const shop = await openShop({ cookies });
    const page = await atDelivery(shop);
    await register(page, "member@example.com");
    expect(page.screen).toBe("delivery");
    await expectOrderAsTyped(shop, page, "member@example.com");
  });

  it("outlasts logging in, and a wrong password", async () => {
    const shop = await openShop();
    await register(await shop.visit());
    const page = await atDelivery(shop);
    await logIn(page, ADA.Email, "not the password");
    await logIn(page);
    expect(page.screen).toBe("delivery");
    await expectOrderAsTyped(shop, page, ADA.Email);
  });

  it("outlasts registering an address that has an account, and logging in instead", async () => {
    const shop = await openShop();
    await register(await shop.visit());
    const page = await atDelivery(shop);
    await register(page);
    await logIn(page);
    expect(page.screen).toBe("delivery");
    await expectOrderAsTyped(shop, page, ADA.Email);
  });

  it("outlasts going to the cart and shopping on", async () => {
    const shop = await openShop();
    const page = await atDelivery(shop);
    await page.press("Cart (2)");
    await page.follow("Continue shopping");
    await addToCart(page, "cap");
    await page.press("Check out");
    await expectOrderAsTyped(shop, page, null);
  });

  it("outlasts a shortage", async () => {
    const shop = await openShop();
    const page = await atDelivery(shop);
    await page.press("Continue");
    await shop.setStock(BALL, 1);
    await page.press("Place order");
    page.fill("Quantity of Basketball (Orange)", "1");
    await page.press("Check out");
    await expectOrderAsTyped(shop, page, null);
  });

  it("is kept half-filled by the first step's offers, and fills in the new account", async () => {
    const page = await atAddress(await (await openShop()).visit());
    fillIn(page, { "Full name": "Ada Example", Email: "ada@", Postcode: "01234" });
    await page.press("Log in first");
    await page.follow("Go on as a guest");
    expect([page.value("Email"), page.errors]).toEqual(["ada@", []]);
    page.fill("Email", ADA.Email);
    await page.press("Create an account");
    page.fill("Password", PASSWORD);
    await page.press("Create account");
    expect(Object.keys(ADA).map((label) => page.value(label))).toEqual([
      "Ada Example",
      ADA.Email,
      "",
      "01234",
      "",
    ]);
  });

  it("is not offered for the next order, but for the address", async () => {
    const shop = await openShop();
    const page = await atDelivery(shop);
    await expectOrderAsTyped(shop, page, null);
    await atAddress(page);
    await page.press("Continue");
    expect([page.value("Delivery"), page.value("Note for the driver")]).toEqual(["Standard delivery", ""]);
  });
});

describe("a member's checkout has their own address", () => {
  async function withMember() {
    const shop = await openShop();
    const own = await shop.visit();
    await register(own);
    await buy(own, { "Town or city": "Sligo" });
    return shop;
  }

  it.each(["before", "during"])("after a guest's order, with a login %s it", async (when) => {
    const page = await (await withMember()).visit();
    await buy(page);
    if (when === "before") await logIn(page);
    await atAddress(page);
    if (when === "during") await logIn(page);
    expect(page.value("Town or city")).toBe("Sligo");
  });

  it("after a guest has left a checkout on an earlier visit", async () => {
    const page = await atDelivery(await withMember());
    vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 3_600_000 });
    onTestFinished(() => vi.useRealTimers());
    await page.open("/");
    await logIn(page);
    await atAddress(page);
    expect(page.value("Town or city")).toBe("Sligo");
  });
});
