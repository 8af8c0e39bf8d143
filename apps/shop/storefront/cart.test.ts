import { describe, expect, it, onTestFinished, vi } from "vitest";
import { openShop } from "../test/open-shop.ts";
import { addToCart, BALL, checkOut, logIn, productUrl, register } from "../test/steps.ts";

const BALLS = "Quantity of Basketball (Orange)";
const CAPS = "Quantity of Five-panel cap (Yellow)";

describe("the cart", () => {
  it("adds, changes, removes and empties", async () => {
    const page = await (await openShop()).visit({ url: productUrl("shoe") });
    await page.press("Add to cart");
    expect(page.errors).toEqual(["Choose a size"]);
    page.choose("Size", "42");
    page.choose("Colour", "Teal");
    await page.press("Add to cart");
    for (const id of ["basketball", "basketball", "cap", "mat"]) await addToCart(page, id);
    expect(page.text).toMatch(/Cart \(5\).*Teal, 42.*Subtotal €252\.80/s);

    page.fill(BALLS, "3");
    page.fill("Quantity of Yoga mat (Plum)", "0");
    await page.press("Update cart");
    await page.press("Remove Fell running shoe (Teal, 42)");
    expect(page.text).toMatch(/Cart \(4\).*Subtotal €123\.40/s);
    await page.press("Empty cart");
    expect(page.text).toMatch(/Cart \(0\).*Your cart is empty\.\n/s);
  });

  it("adds again after Back, and goes back to an earlier quantity", async () => {
    vi.useFakeTimers({ toFake: ["Date"] });
    onTestFinished(() => vi.useRealTimers());
    const page = await (await openShop()).visit();
    async function pressAfterBack(steps, button, quantity = undefined) {
      for (let step = 0; step < steps; step++) await page.back();
      vi.setSystemTime(Date.now() + 3000);
      if (quantity) page.fill(BALLS, quantity);
      await page.press(button);
    }
    await addToCart(page);
    await page.press("Remove Basketball (Orange)");
    await pressAfterBack(2, "Add to cart");
    expect(page.text).toContain("Cart (1)");

    await pressAfterBack(0, "Update cart", "3");
    await pressAfterBack(0, "Update cart", "5");
    await pressAfterBack(2, "Update cart", "3");
    expect(page.text).toContain("Cart (3)");
  });

  it("takes a quantity that was typed just before Check out", async () => {
    const page = await (await openShop()).visit();
    await addToCart(page);
    page.fill(BALLS, "4");
    await checkOut(page);
    expect(page.text).toContain("4 × Basketball");
  });

  it("cannot get a product that the catalogue marks as sold out", async () => {
    const shop = await openShop();
    await shop.setStock(BALL, 0);
    const page = await shop.visit();
    expect(page.text).not.toContain("Sold out");
    await shop.setStock("basketball-teal-one-size", 0);
    await page.reload();
    expect(page.text.match(/.*\n.*Sold out/g)).toEqual([expect.stringMatching(/Basketball\s+€34.50/)]);
    await page.follow("Basketball");
    expect(page.text).not.toContain("Add to cart");
  });

  it("refuses more than there is, counting what it holds already", async () => {
    const shop = await openShop();
    const page = await shop.visit();
    await addToCart(page, "basketball", 21);
    expect(page.errors).toEqual(["You can order up to 20"]);
    await shop.setStock(BALL, 3);
    await addToCart(page, "basketball", 2);
    await addToCart(page, "basketball", 2);
    expect(page.errors).toEqual(["We have only 3 left in Orange, and you have 2 in your cart"]);
  });

  it("stays right when tabs add at once", async () => {
    const page = await (await openShop()).visit();
    const ids = ["basketball", "basketball", "basketball", "cap", "mat", "bottle"];
    const tabs = await Promise.all(ids.map((id) => page.newTab(productUrl(id))));
    await Promise.all(tabs.map((tab) => tab.press("Add to cart")));
    await page.open("?screen_functioncart=");
    expect([page.value(BALLS), /Cart \((\d+)\)/.exec(page.text)[1]]).toEqual(["3", "6"]);
  });

  it("keeps what another tab added when an older page is updated", async () => {
    const page = await (await openShop()).visit();
    await addToCart(page);
    await addToCart(await page.newTab(), "cap");
    page.fill(BALLS, "2");
    await page.press("Update cart");
    expect([page.value(BALLS), page.value("Quantity of Five-panel cap (Yellow)")]).toEqual(["2", "1"]);
  });

  it("changes only the quantities that the shopper changed, when an older tab checks out", async () => {
    const page = await (await openShop()).visit();
    await addToCart(page);
    await addToCart(page, "cap");
    await addToCart(await page.newTab(), "basketball", 2);
    page.fill(CAPS, "5");
    await checkOut(page);
    expect(page.text).toMatch(/3 × Basketball.*5 × Five-panel cap/s);
  });

  it("shows another tab's quantity for a line that was left alone, after an error in another", async () => {
    const page = await (await openShop()).visit();
    await addToCart(page);
    await addToCart(page, "cap");
    await addToCart(await page.newTab(), "basketball", 2);
    page.fill(CAPS, "99");
    await page.press("Update cart");
    expect([page.value(BALLS), page.value(CAPS), page.errors]).toEqual([
      "3",
      "99",
      ["You can order up to 20"],
    ]);
    page.fill(BALLS, "1");
    page.fill(CAPS, "9");
    await page.press("Update cart");
    expect(page.text).toContain("Cart (10)");
  });

  it("keeps a typed quantity when another line is removed, and through a login", async () => {
    const shop = await openShop();
    await register(await shop.visit());
    const page = await shop.visit();
    await addToCart(page);
    await addToCart(page, "cap");
    page.fill(BALLS, "4");
    page.fill(CAPS, "not a number");
    await page.press("Remove Five-panel cap (Yellow)");
    expect([page.value(BALLS), page.errors]).toEqual(["4", []]);
    await logIn(page);
    await checkOut(page);
    expect(page.text).toMatch(/Cart \(4\).*4 × Basketball/s);
  });

  it("leads back to the summary after its Change items, and after a shortage", async () => {
    const shop = await openShop();
    const page = await shop.visit();
    await addToCart(page);
    await checkOut(page);
    await page.press("Change items");
    page.fill(BALLS, "3");
    await page.press("Check out");
    expect(page.text).toMatch(/Check your order.*Galway.*3 × Basketball/s);
    await shop.setStock(BALL, 2);
    await page.press("Place order");
    page.fill(BALLS, "2");
    await page.press("Check out");
    await page.press("Place order");
    expect(page.text).toMatch(/Thank you.*Galway.*2 × Basketball/s);
  });

  it("drops a product that has left the shop, and says so", async () => {
    const shop = await openShop();
    const page = await shop.visit();
    await addToCart(page);
    await shop.db.deleteFrom("shopProducts").where("id", "=", "basketball").execute();
    await page.reload();
    expect(page.text).toMatch(/Cart \(0\).*no longer on sale/s);
  });

  it("works without cookies, through registering, ordering and logging in again", async () => {
    const shop = await openShop({ cookies: false });
    const page = await shop.visit({ headers: { cookie: "" } });
    expect(page.headers.getSetCookie()).toEqual([]);
    await page.follow("Basketball");
    await page.press("Add to cart");
    await register(page);
    await page.follow("Cart (1)");
    await checkOut(page);
    await page.press("Place order");
    expect(page.text).toMatch(/Cart \(0\).*Thank you/s);

    const later = await shop.visit({ headers: { cookie: "" } });
    await logIn(later);
    await later.follow("Your account");
    expect(later.text).toContain((await shop.orders())[0].reference);
  });

  it("asks for cookies where the shop needs them and the browser refuses them", async () => {
    const page = await (await openShop()).visit({ headers: { cookie: "" } });
    await addToCart(page);
    expect(page.text).toContain("allow cookies");
  });
});
