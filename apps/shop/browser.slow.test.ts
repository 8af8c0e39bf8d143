import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest";
import { expectAccessible } from "../../test/accessibility.ts";
import { describeBrowser, launchChromium, listen } from "../../test/browser.ts";
import { Admin } from "./admin/orders.tsx";
import { Shop } from "./storefront/account.ts";
import { keyboardUser } from "./test/keyboard.ts";
import { openShop, scratchFolder } from "./test/open-shop.ts";
import { ADA, buy, logIn, PASSWORD, PNG } from "./test/steps.ts";

/** The names of a class's screens, through its whole chain. */
function screensOf({ prototype }) {
  const names = new Set();
  for (let level = prototype; level; level = Object.getPrototypeOf(level))
    for (const name of Object.getOwnPropertyNames(level))
      names.add(/^(\w+)(?<!To|^last)Screen$/.exec(name)?.[1]);
  return [...names].filter(Boolean).sort();
}

describeBrowser("the shop in Chromium, with no script and no mouse", () => {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());

  async function open(path) {
    const shop = await openShop();
    const server = await listen(shop.app);
    const page = await (await browser.newContext({ javaScriptEnabled: false })).newPage();
    onTestFinished(() => page.context().close().then(server.close));
    await page.goto(server.url + path);

    const checked = new Set();
    const screen = () => page.locator("main").getAttribute("data-screen");
    /** The page is this screen, is accessible, and is still this screen after a refresh. */
    async function expectScreen(name, text = "") {
      expect([await screen(), await page.innerText("main")]).toEqual([name, expect.stringContaining(text)]);
      await expectAccessible(page);
      checked.add(name);
      await page.reload();
      expect(await screen()).toBe(name);
    }
    /** Back shows these screens in turn, and Forward returns. */
    async function expectBehind(...names) {
      for (const name of names) {
        await page.goBack();
        expect(await screen()).toBe(name);
      }
      for (const _ of names) await page.goForward();
    }
    return { shop, page, checked, expectScreen, expectBehind, ...keyboardUser(page) };
  }

  it("takes a shopper from the catalogue to their past orders", { timeout: 180_000 }, async () => {
    const { shop, page, checked, expectScreen, expectBehind, go, type, choose, enter } = await open("/");
    await expectScreen("main", "12 products");
    const widths = await page
      .locator("img")
      .evaluateAll((images) => images.map((image) => image.naturalWidth));
    expect(widths.filter((width) => width > 0)).toHaveLength(8);

    await type({ "Search the shop": "shoes" });
    await enter();
    await go("Fell running shoe");
    await go("Add to cart");
    await expectScreen("product", "Choose a size");
    await choose("Teal");
    expect(await page.getByAltText("in Teal").isVisible()).toBe(true);
    await choose("40");
    await go("Add to cart");
    await expectScreen("cart", "Teal, 40");
    await type({ Quantity: "99" });
    await enter();
    await expectScreen("cart", "You can order up to 20");
    await type({ Quantity: "2" });
    await enter();
    await go("Continue");
    await expectScreen("address", "There is a problem");
    await type(ADA);
    await enter();
    await expectScreen("delivery");
    await choose("Express delivery");
    await go("Continue");
    await expectScreen("check", "€250.90");
    await expectBehind("delivery", "address", "address", "cart", "cart", "product", "product", "main");

    await go("Log in");
    await go("Create an account");
    await go("Create account");
    await expectScreen("register", "There is a problem");
    await type({ Password: PASSWORD });
    await enter();
    await expectScreen("check", "Express delivery");
    await go("Change items");
    await go("Check out");
    await go("Place order");
    await expectScreen("receipt", "€250.90");
    await page.goBack();
    await go("Place order");
    const orders = await shop.orders();
    expect(orders).toHaveLength(1);
    expect(await page.innerText("main")).toContain(orders[0].reference);

    await logIn(await shop.visit());
    await go("Your account");
    await expectScreen("account", "Session from");
    await go("Log out");
    await go("Log in");
    await type({ Email: ADA.Email, Password: "not the password" });
    await enter();
    await expectScreen("login", "is not right");
    await type({ Password: PASSWORD });
    await enter();
    await expectBehind("login", "login", "main");
    await page.goto(new URL("?screen_functionnowhere=", page.url()).href);
    await expectScreen("main", "Page not found");

    const redirecting = ["search", "pause", "resume", "resumeAsMember"];
    expect([...checked, ...redirecting].sort()).toEqual(screensOf(Shop));
  });

  it("fits a phone, with a menu that a finger can hit", async () => {
    const { page, go } = await open("/product?id=cap");
    await page.setViewportSize({ width: 320, height: 640 });
    for (const next of ["Add to cart", "Check out", "Products"]) {
      for (const item of await page.locator(".banner nav > *").all())
        expect((await item.boundingBox()).height).toBeGreaterThanOrEqual(44);
      expect(await page.locator("html").evaluate((html) => html.scrollWidth)).toBe(320);
      await go(next);
    }
  });

  it("takes the admin through products and orders", { timeout: 180_000 }, async () => {
    const { shop, page, checked, expectScreen, expectBehind, go, type, choose, enter } = await open("/admin");
    const reference = await buy(await shop.visit(), { "Full name": "W".repeat(100) });
    await go("Log in");
    await expectScreen("login", "There is a problem");
    await type({ "User name": "admin", Password: shop.adminPassword });
    await enter();
    await expectScreen("main", "12 products");

    await go("Add a product");
    const file = join(scratchFolder(), "ladder.png");
    writeFileSync(file, PNG);
    await page.getByLabel("Picture").setInputFiles(file);
    await go("Save");
    await expectScreen("edit", "Uploaded: ladder.png");
    await type({ Name: "Agility ladder", Description: "Four metres.", "Price in euros": "12.50" });
    await choose("One size");
    await choose("Red");
    await go("Save");
    await type({ Red: "-1" });
    await enter();
    await expectScreen("stock", "You cannot write off more");
    await type({ Red: "3" });
    await enter();
    expect(
      await page
        .locator("img")
        .first()
        .evaluate((image) => image.naturalWidth),
    ).toBe(1);
    await expectBehind("stock", "stock", "edit", "edit", "main");

    await go("Delete Agility ladder");
    await expectScreen("confirmDelete");
    await go("Delete");
    expect(await page.innerText("main")).toContain("12 products");
    await go("Orders");
    await expectScreen("orders", reference);
    await go(reference);
    await expectScreen("order", "€39.40");
    await expectBehind("orders", "main", "confirmDelete");

    await go("Products");
    await go("Import from CSV");
    for (const price of ["free", "12,50"]) {
      const buffer = Buffer.from(`Name;Description;Price;Sizes;Colours\nRope;Long.;${price};S;Red`);
      await page.getByLabel("CSV file").setInputFiles({ name: "range.csv", mimeType: "text/csv", buffer });
      await go("Show the changes");
      if (price === "free") await expectScreen("import", "Row 2: the price");
    }
    await expectScreen("preview", "1 product will be added");
    await go("Import");
    await page.getByText("1 product added").waitFor();
    expect([...checked].sort()).toEqual(screensOf(Admin));
  });
});
