import { describe, expect, it } from "vitest";
import { addProduct, findProducts } from "../data/products.ts";
import { saveProduct } from "../data/save-product.ts";
import { openShop } from "../test/open-shop.ts";
import { addToCart, buy, PNG } from "../test/steps.ts";

const ROPE = { description: "Long.", sizes: ["S"], colours: ["Red"] };
const ballOf = async (shop) => (await findProducts(shop.db, ["basketball"]))[0];

async function editInTwoTabs() {
  const shop = await openShop();
  const one = await shop.visitAdmin();
  const two = await one.newTab();
  for (const tab of [one, two]) await tab.follow("Edit Basketball");
  return { shop, one, two };
}

async function search(page, label, text) {
  page.fill(label, text);
  await page.enter(label);
}

describe("the product form", () => {
  it("keeps both of two tabs' changes to different fields", async () => {
    const { shop, one, two } = await editInTwoTabs();
    one.fill("Price in euros", "40");
    await one.press("Save");
    two.fill("Description", "Bouncy.");
    await two.press("Save");
    expect(await ballOf(shop)).toMatchObject({ priceCents: 4000, description: "Bouncy." });
  });

  it("saves only one of two changes that were made at once from the same reading", async () => {
    const shop = await openShop();
    const before = await ballOf(shop);
    const save = (change) => saveProduct(shop.db, before, { ...before, ...change }, undefined);
    const outcomes = await Promise.all([save({ priceCents: 4000 }), save({ description: "Bouncy." })]);
    expect(outcomes).toEqual(expect.arrayContaining([{ id: "basketball" }, "changed"]));
  });

  it("shows the other value of a field that both changed", async () => {
    const { shop, one, two } = await editInTwoTabs();
    one.fill("Price in euros", "40");
    await one.press("Save");
    two.fill("Price in euros", "50");
    await two.press("Save");
    expect([two.errors, (await ballOf(shop)).priceCents]).toEqual([
      [expect.stringContaining("€40.00")],
      4000,
    ]);
    await two.press("Save");
    expect((await ballOf(shop)).priceCents).toBe(5000);
  });

  it("does not bring a deleted product back", async () => {
    const { shop, one, two } = await editInTwoTabs();
    await one.press("Cancel");
    await one.follow("Delete Basketball");
    await one.press("Delete");
    await two.press("Save");
    expect(two.errors).toEqual(["Nothing was saved, because the product has been deleted"]);
    expect(await shop.db.selectFrom("shopProducts").select("id").execute()).toHaveLength(11);
  });

  it("reads a price as the import does", async () => {
    const { shop, one } = await editInTwoTabs();
    one.fill("Price in euros", "1,250");
    await one.press("Save");
    expect(one.errors).toEqual([expect.stringContaining("can be read in two ways")]);
    one.fill("Price in euros", "12,50");
    await one.press("Save");
    expect((await ballOf(shop)).priceCents).toBe(1250);
  });

  it("gives a name to one product only, also when two ask for it at once", async () => {
    const { one, two } = await editInTwoTabs();
    await two.press("Cancel");
    await two.follow("Edit Yoga mat");
    one.fill("Name", "Street ball");
    two.fill("Name", "STREET  ball");
    await Promise.all([one.press("Save"), two.press("Save")]);
    expect([...one.errors, ...two.errors]).toEqual(["Another product has this name"]);
  });

  it("removes a picture", async () => {
    const { shop, one } = await editInTwoTabs();
    one.attach("Picture", new File([PNG], "ball.png", { type: "image/png" }));
    await one.press("Save");
    await one.follow("Edit Basketball");
    one.tick("Remove the present picture");
    await one.press("Save");
    const pictures = await shop.db.selectFrom("shopPictures").selectAll().execute();
    expect([(await ballOf(shop)).pictureHash, pictures]).toEqual([null, []]);
  });
});

describe("the tables", () => {
  it("search and sort products, and every way out of an edit comes back to the place", async () => {
    const shop = await openShop();
    for (let n = 1; n <= 25; n++)
      await addProduct(shop.db, { ...ROPE, name: `Rope ${n}`, priceCents: n * 100 });
    const admin = await shop.visitAdmin();
    await search(admin, "Search for", "rope");
    await admin.follow("Price");
    await admin.follow("Price");
    await admin.follow("Next");
    for (const [link, button] of [
      ["Edit", "Save"],
      ["Edit", "Cancel"],
      ["Stock", "Book stock"],
      ["Stock", "Cancel"],
      ["Delete", "Keep it"],
      ["Delete", "Delete"],
    ]) {
      await admin.follow(`${link} Rope 3`);
      await admin.press(button);
      const shown = admin.text.match(/€\d+/g).join("");
      expect(shown, `${link}, ${button}`).toBe(button === "Delete" ? "€5€4€2€1" : "€5€4€3€2€1");
    }
  });

  it("find an order by its reference, name or email, and sort by the total", async () => {
    const shop = await openShop();
    const page = await shop.visit();
    await addToCart(page, "cap");
    const large = await buy(page, { "Full name": "Łukasz Nowak", Email: "nowak@example.org" });
    const small = await buy(await shop.visit());
    const admin = await shop.visitAdmin();
    const shown = () => admin.text.match(/SW-\w{4}-\w{4}/g);
    await admin.follow("Orders");
    await admin.follow("Total");
    expect(shown()).toEqual([small, large]);
    await admin.follow("Total");
    expect(shown()).toEqual([large, small]);
    for (const text of [large, large.replaceAll("-", "").toLowerCase(), "łukasz", "nowak@example.org"]) {
      await search(admin, "Reference, name or email", text);
      expect(shown(), text).toEqual([large]);
    }
    await admin.follow(large);
    await admin.follow("Back to the orders");
    expect(shown()).toEqual([large]);
  });
});
