import { describe, expect, it } from "vitest";
import { openShop } from "../test/open-shop.ts";
import { addToCart, BALL, buy, fillIn, PNG, productUrl } from "../test/steps.ts";

const pictureOn = (page) => /<img[^>]* src="([^"]+)"/.exec(page.html)[1].replaceAll("&amp;", "&");

describe("the admin area", () => {
  it("is closed to anyone without the password, which differs from shop to shop", async () => {
    const [shop, other] = [await openShop(), await openShop()];
    for (const target of ["main", "edit", "stock", "orders", "order", "csv"])
      expect((await shop.visit({ url: `/admin?screen_function${target}=` })).screen).toBe("login");
    expect((await shop.visitAdmin(other.adminPassword)).screen).toBe("login");
    const page = await shop.visitAdmin();
    await page.press("Log out");
    await page.open("/admin");
    expect(page.screen).toBe("login");
  });

  it("adds a product with a picture and stock, which can then be bought", async () => {
    const shop = await openShop();
    const admin = await shop.visitAdmin();
    await admin.follow("Add a product");
    fillIn(admin, { Name: "Skipping <rope>", Description: "Three metres.", "Price in euros": "19.99" });
    admin.choose("Sizes", "One size");
    admin.choose("Colours", "Red");
    admin.attach("Picture", new File([PNG], "rope.jpg", { type: "image/jpeg" }));
    await admin.press("Save");
    admin.fill("Red", "2");
    await admin.press("Book stock");
    await admin.follow("Stock Skipping <rope>");
    expect(admin.text).toContain("2 in stock");

    const page = await shop.visit({ url: "?q=skipping" });
    await page.follow("Skipping <rope>");
    const picture = await page.newTab(pictureOn(page));
    expect(Buffer.from(picture.bytes)).toEqual(PNG);
    expect(Object.fromEntries(picture.headers)).toMatchObject({
      "content-type": "image/png",
      "x-content-type-options": "nosniff",
      "content-security-policy": "default-src 'none'; sandbox",
    });
    await page.press("Add to cart");
    expect(page.text).toContain("Subtotal €19.99");
  });

  it("adds one product when the form is sent again with a change, and stores its price in cents", async () => {
    const shop = await openShop();
    const admin = await shop.visitAdmin();
    await admin.follow("Add a product");
    fillIn(admin, { Name: "Rope", Description: "Three metres.", "Price in euros": "€1,019.99" });
    admin.choose("Sizes", "One size");
    admin.choose("Colours", "Red");
    await admin.press("Save");
    await admin.back();
    admin.fill("Description", "Four metres.");
    await admin.press("Save");
    const ropes = shop.db.selectFrom("shopProducts").select("priceCents").where("name", "=", "Rope");
    expect(await ropes.execute()).toEqual([{ priceCents: 101_999 }]);
  });

  it.each([
    ["a page that claims to be a PNG", "<script>alert(1)</script>", "is not a PNG"],
    ["an SVG that claims to be a PNG", '<svg xmlns="http://www.w3.org/2000/svg"/>', "is not a PNG"],
    ["the first 30 bytes of a PNG", PNG.subarray(0, 30), "is cut short"],
    ["a picture over the limit", Buffer.concat([PNG, Buffer.alloc(2_000_000)]), "no larger than"],
  ])("refuses %s, and keeps what was typed", async (_, bytes, message) => {
    const shop = await openShop();
    const admin = await shop.visitAdmin();
    await admin.follow("Edit Basketball");
    admin.fill("Name", "Street ball");
    admin.attach("Picture", new File([bytes], "ball.png", { type: "image/png" }));
    await admin.press("Save");
    expect([admin.errors, admin.value("Name")]).toEqual([[expect.stringContaining(message)], "Street ball"]);
    expect(await shop.db.selectFrom("shopPictures").selectAll().execute()).toEqual([]);
  });

  it("edits one product after cancelling another, and keeps the stock of a colour that comes back", async () => {
    const shop = await openShop();
    const admin = await shop.visitAdmin();
    await admin.follow("Edit Yoga mat");
    admin.fill("Name", "Never saved");
    await admin.press("Cancel");
    for (const colours of [["Teal"], ["Orange", "Teal"]]) {
      await admin.follow("Edit Basketball");
      expect(admin.value("Name")).toBe("Basketball");
      admin.choose("Colours", ...colours);
      await admin.press("Save");
      expect((await shop.visit({ url: productUrl("basketball") })).value("Colour")).toBe(colours[0]);
    }
    expect(await shop.stockOf(BALL)).toBe(25);
  });

  it("counts a sale made while the stock page was open, and books all changes or none", async () => {
    const shop = await openShop();
    const admin = await shop.visitAdmin();
    await admin.follow("Stock Basketball");
    await buy(await shop.visit());
    fillIn(admin, { Orange: "10", Teal: "-26" });
    await admin.press("Book stock");
    expect(admin.errors).toEqual(["You cannot write off more than is in stock"]);
    admin.fill("Teal", "-25");
    await admin.press("Book stock");
    expect([await shop.stockOf(BALL), await shop.stockOf("basketball-teal-one-size")]).toEqual([34, 0]);
  });

  it("books nothing for a colour or a product that went while the stock page was open", async () => {
    const shop = await openShop();
    const admin = await shop.visitAdmin();
    const other = await admin.newTab();
    await admin.follow("Stock Basketball");
    await other.follow("Edit Basketball");
    other.choose("Colours", "Orange");
    await other.press("Save");
    fillIn(admin, { Orange: "1", Teal: "5" });
    await admin.press("Book stock");
    expect(admin.errors).toEqual([expect.stringContaining("Teal is no longer on offer")]);
    expect(await shop.stockOf(BALL)).toBe(25);

    admin.fill("Teal", "");
    await other.follow("Delete Basketball");
    await other.press("Delete");
    await admin.press("Book stock");
    expect(admin.errors).toEqual(["Nothing was booked, because the product has been deleted"]);
  });

  it("deletes a product only after asking, and keeps its orders", async () => {
    const shop = await openShop();
    const reference = await buy(await shop.visit({ headers: { referer: "https://club.example/kit" } }));
    await shop.mail.wake();
    const admin = await shop.visitAdmin();
    await admin.follow("Delete Basketball");
    await admin.press("Keep it");
    await admin.follow("Delete Basketball");
    await admin.press("Delete");
    expect(admin.text).toContain("11 products");
    await admin.follow("Orders");
    await admin.follow(reference);
    expect(admin.text).toMatch(/club\.example\/kit.*Confirmation\s+Sent.*1 × Basketball \(Orange\)/s);
  });

  it("downloads the orders as CSV, with a customer's text as text", async () => {
    const shop = await openShop();
    const page = await shop.visit();
    await addToCart(page, "cap", 2);
    const reference = await buy(page, { "Full name": '=SUM(1,"2")', "Town or city": "Łódź" });
    const admin = await shop.visitAdmin();
    await admin.follow("Orders");
    await admin.follow("Download as CSV");
    const [{ placedAt }] = await shop.orders();
    expect(Buffer.from(admin.bytes).toString().split("\r\n")).toEqual([
      "\uFEFFReference,Placed,Name,Email,Street,Postcode,City,Note,Referrer,Items,Delivery,Total (EUR)",
      `${reference},${placedAt},"'=SUM(1,""2"")","ada@example.com","1 Harbour Row","'01234","Łódź","","",` +
        '"1 × Basketball (Orange)\n2 × Five-panel cap (Yellow)","Standard delivery",79.20',
      "",
    ]);
  });
});
