import { editing, field, flow, ScreenApp } from "screenapp";
import { visit } from "screenapp/testing";
import { describe, expect, it } from "vitest";
import { press, start } from "../../test/flow-app.ts";

const records = () => ({
  1: { name: "Cap", price: 1250, sizes: ["L", "S"], since: "2020-03-01", note: null, code: "c-1" },
  2: { name: "Ball", price: 900, sizes: [], since: "2021-04-02", note: "Round\r\nand red", code: "c-2" },
});

const FIELDS = {
  name: field.text("Name"),
  price: field.money("Price", { currency: "GBP" }),
  sizes: field.checkboxes("Sizes", ["S", "M", "L"], { optional: true }),
  since: field.date("Since"),
  note: field.textarea("Note", { optional: true }),
  code: field.text("Code", { private: true }),
};

async function office(fieldsOf, way = "follow") {
  const products = records();
  class Office extends ScreenApp {
    mainScreen() {
      return [1, 2].map((id) =>
        way === "follow"
          ? this.linkToScreen("edit", `Edit ${id}`, { id })
          : this.goToScreen("edit", `Edit ${id}`, { params: { id } }),
      );
    }
    editFields() {
      return fieldsOf(this.param("id"), products[this.param("id")], this.lang);
    }
    editScreen() {
      const german = this.goToScreen("edit", "Deutsch", { params: { lang: "de" }, validate: false });
      return [
        this.ask(this.editFields()),
        this.goToScreen("save", "Save"),
        this.goToScreen("main", "Leave", { validate: false }),
        german,
      ];
    }
    async saveAction() {
      Object.assign(products[this.param("id")], await this.answers("edit"));
      return this.redirectToScreen("main");
    }
  }
  const { page, fetcher } = await start(Office, { lang: (_, param) => param("lang") });
  return { page, fetcher, products, open: (tab, id) => tab[way](`Edit ${id}`) };
}

describe("editing()", () => {
  const edit = (id, product) => editing(id, product, FIELDS);

  async function inTwoBrowsers(id = 1) {
    const { page: one, fetcher, products, open } = await office(edit);
    const other = await visit(fetcher);
    for (const tab of [one, other]) await open(tab, id);
    return { one, other, product: products[id] };
  }

  it("starts afresh for another record, even where the two have the same value", async () => {
    const { page, products, open } = await office(edit);
    products[2].name = "Cap";
    await open(page, 1);
    expect([page.value("Name"), page.value("Price")]).toEqual(["Cap", "12.50"]);
    page.fill("Name", "Hat");
    await page.press("Leave");
    await open(page, 2);
    expect([page.value("Name"), page.value("Price"), page.notices]).toEqual(["Cap", "9.00", []]);
  });

  it.each([1, 2])("keeps two people's changes to different fields of record %i", async (id) => {
    const { one, other, product } = await inTwoBrowsers(id);
    one.fill("Price", "20");
    one.choose("Sizes", "M");
    one.fill("Note", "New");
    one.fill("Since", "2024-12-24");
    one.fill("Code", "c-9");
    await one.press("Save");
    await other.press("Deutsch");
    other.fill("Name", "Hat");
    expect(await press(other, "Save")).toBe("main");
    expect(product).toEqual({
      name: "Hat",
      price: 2000,
      sizes: expect.arrayContaining(["M"]),
      since: "2024-12-24",
      note: "New",
      code: "c-9",
    });
  });

  it("shows the other value of a field that both changed, and takes the visitor's on the next save", async () => {
    const { one, other, product } = await inTwoBrowsers();
    one.fill("Price", "20");
    await one.press("Save");
    other.fill("Price", "30");
    await other.press("Deutsch");
    await other.press("Save");
    expect([other.errors, product.price]).toEqual([[expect.stringContaining("20,00")], 2000]);

    product.price = 2500;
    await other.press("Save");
    expect([other.errors, product.price]).toEqual([[expect.stringContaining("25,00")], 2500]);
    await other.press("Save");
    expect(product.price).toBe(3000);
  });

  it("finds no fault where both made the same change", async () => {
    const { one, other } = await inTwoBrowsers();
    for (const tab of [one, other]) {
      tab.fill("Price", tab === one ? "20" : "£20.00");
      expect(await press(tab, "Save")).toBe("main");
    }
  });

  it("never shows the other value of a private field", async () => {
    const { one, other } = await inTwoBrowsers();
    one.fill("Code", "c-77");
    await one.press("Save");
    other.fill("Code", "c-88");
    await other.press("Save");
    expect([other.errors.length, /c-(1|77|88)/.test(other.text)]).toEqual([1, false]);
  });

  it("works as a step of a flow", async () => {
    const { page, products, open } = await office((id, product) =>
      flow(async (ask) => ({
        ...(await ask("a", editing(id, product, { name: FIELDS.name }))),
        ...(await ask("b", editing(id, product, { price: FIELDS.price }))),
      })),
    );
    await open(page, 1);
    await page.press("Save");
    products[1].name = "Hat";
    page.fill("Price", "1");
    await page.press("Save");
    expect(products[1]).toMatchObject({ name: "Hat", price: 100 });
  });

  it("says what it cannot do", () => {
    expect(() => editing(1, Promise.resolve({}), FIELDS)).toThrow("Is an await missing?");
    expect(() => editing(1, {}, { cars: field.list("Cars", {}) })).toThrow('the list "cars"');
  });
});

describe.each(["follow", "press"])(
  "without editing(), when the visitor has to %s to open a record",
  (way) => {
    const withDefaults = (_, { name }, lang) => ({
      name: field.text("Name", { default: name }),
      note: field.text("Note", { default: lang === "de" ? "Keine" : "None" }),
    });

    it("another record's default takes the place of the carried answer", async () => {
      const { page, products, open } = await office(withDefaults, way);
      await open(page, 1);
      page.fill("Note", "Mine");
      await page.press("Leave");
      await open(page, 2);
      await page.press("Save");
      expect(products[2]).toMatchObject({ name: "Ball", note: "Mine" });
    });

    it("the same record, and another language, leave what was typed", async () => {
      const { page, open } = await office(withDefaults, way);
      await open(page, 1);
      page.fill("Name", "Hat");
      page.fill("Note", "Mine");
      await page.press("Leave");
      await open(page, 1);
      await page.press("Deutsch");
      expect([page.value("Name"), page.value("Note")]).toEqual(["Hat", "Mine"]);
    });
  },
);
