import { whenIdle } from "screenapp";
import { describe, expect, it } from "vitest";
import { openShop } from "../../test/open-shop.ts";
import { BALL } from "../../test/steps.ts";

const HEADER = "Name;Description;Price;Sizes;Colours";
const ropes = (n) => Array.from({ length: n }, (_, at) => `Rope <${at}>;Long.;12,50;One size;red`);
const productsOf = (shop) => shop.db.selectFrom("shopProducts").selectAll().orderBy("id").execute();

async function send(admin, rows) {
  if (admin.screen !== "import") await admin.follow("Import from CSV");
  admin.attach("CSV file", new File([[HEADER, ...rows].join("\r\n")], "range.csv"));
  await admin.press("Show the changes");
}

async function finish(admin) {
  if (admin.screen === "preview") await admin.press("Import");
  await whenIdle();
  if (admin.screen !== "main") await admin.reload();
}

describe("importing products", () => {
  it("adds and changes them behind a progress page, and leaves stock alone", async () => {
    const shop = await openShop();
    const before = (await productsOf(shop)).length;
    const admin = await shop.visitAdmin();
    await send(admin, [...ropes(120), "BASKETBALL;Bouncy.;1.234,50;One size;Orange"]);
    expect(admin.text).toMatch(
      /120 products will be added, 1 changed.*Price: from €34\.50 to €1,234\.50.*Rope <119>/s,
    );
    expect(await productsOf(shop)).toHaveLength(before);
    await admin.press("Import");
    expect(admin.title).toContain("Importing 121 products");
    await finish(admin);

    expect(admin.notices).toEqual([expect.stringContaining("120 products added, and 1 changed.")]);
    const products = await productsOf(shop);
    expect(products).toHaveLength(before + 120);
    expect(products.find(({ id }) => id === "basketball")).toMatchObject({ priceCents: 123_450 });
    expect(await shop.stockOf(BALL)).toBe(25);
    expect((await shop.visit({ url: "?q=rope+119" })).text).toMatch(/Rope <119>\s+€12\.50/);
  });

  it("adds nothing twice when the same file is imported again", async () => {
    const admin = await (await openShop()).visitAdmin();
    await send(admin, ropes(3));
    await finish(admin);
    await send(admin, ropes(3));
    expect(admin.text).toContain("0 products will be added, 0 changed and 3 left as before");
  });

  it("shows the changes again if a product has changed since they were shown", async () => {
    const shop = await openShop();
    const admin = await shop.visitAdmin();
    await send(admin, ["Basketball;Bouncy.;9;One size;Orange", "Total;;9;;"]);
    expect(admin.text).toMatch(/Not imported\s+Row 3, which is a total/);
    await shop.db.deleteFrom("shopProducts").where("id", "=", "basketball").execute();
    await admin.press("Import");
    expect(admin.errors).toEqual([expect.stringContaining("nothing was imported")]);
    expect(admin.text).toContain("1 product will be added, 0 changed");
    await finish(admin);
    expect(admin.notices).toEqual([expect.stringContaining("1 product added")]);
  });

  it("asks for the character set of a file that is not Unicode, and keeps the file", async () => {
    const admin = await (await openShop()).visitAdmin();
    await admin.follow("Import from CSV");
    admin.attach(
      "CSV file",
      new File([Buffer.from(`${HEADER}\rCaf\x8e cap;Light.;9;S;Red`, "latin1")], "mac.csv"),
    );
    await admin.press("Show the changes");
    expect(admin.errors).toEqual([expect.stringMatching(/^Row 2 can be read as .*“Café” \(Mac\)/)]);
    admin.choose("Character set", "Mac");
    await admin.press("Show the changes");
    await finish(admin);
    expect(admin.text).toContain("Café cap");
  });

  it("names a bad row, changes nothing, and takes the mended file", async () => {
    const shop = await openShop();
    const before = await productsOf(shop);
    const admin = await shop.visitAdmin();
    await send(admin, [...ropes(60), "Basketball;Bouncy.;9;One size;<b>Pink"]);
    await whenIdle();
    expect(admin.errors).toEqual(["Row 62: “<b>Pink” is not one of our colours"]);
    expect(await productsOf(shop)).toEqual(before);

    await send(admin, ropes(60));
    await finish(admin);
    expect(await productsOf(shop)).toHaveLength(before.length + 60);
  });

  it("is for the staff alone", async () => {
    expect((await (await openShop()).visit({ url: "/admin?screen_functionimport=" })).screen).toBe("login");
  });
});
