import { field, ScreenApp } from "screenapp";
import { p } from "screenapp/html";
import { visit } from "screenapp/testing";
import { describe, expect, it } from "vitest";

class Stall extends ScreenApp {
  frame(name, title, page) {
    return super.frame(name, title, { ...page, languages: { en: "English", de: "Deutsch" } });
  }
  mainScreen() {
    return p(`Receipt ${this.param("key")}`);
  }
  productFields() {
    return { note: field.text("Note"), size: field.number("Size") };
  }
  productScreen() {
    return [
      this.ask(this.productFields()),
      this.goToScreen("add", "Add"),
      this.goToScreen("add", "Add again", { repeatable: true }),
      this.goToScreen("add", "Add the other", { params: { id: 8 } }),
      this.goToScreen("refuse", "Refuse"),
    ];
  }
  addAction() {
    return this.redirectToScreen("main", { key: [this.params("id"), this.params("note")].join("-") });
  }
  refuseAction() {
    return this.redirectToScreen("product", {}, { errors: { note: "No" }, carry: ["note", "size"] });
  }
}

const open = (url) => visit(Stall, { urls: "paths", url, lang: (_, param) => param("lang") });
const shownBy = (page) => [...new URL(page.url).searchParams].filter(([name]) => !name.startsWith("screen_"));

describe("what a path's query shows", () => {
  it.each(["Add", "Add again"])("is still there after wrong answers to %s", async (button) => {
    const page = await open("/product?id=7");
    for (let tries = 0; tries < 2; tries++) {
      await page.press(button);
      expect([page.status, shownBy(page)]).toEqual([422, [["id", "7"]]]);
    }
    expect(page.url).not.toBe("http://localhost/product?id=7");
  });

  it.each([
    ["Add", "7-typed"],
    ["Add again", "7-typed"],
    ["Add the other", "8-typed"],
  ])("gives way to what is typed, and to the params of %s", async (button, key) => {
    const page = await open("/product?id=7&note=linked");
    page.fill("Note", "typed");
    page.fill("Size", "1");
    await page.press(button);
    expect(page.text).toContain(`Receipt ${key}`);
  });

  it.each(["/?key=K1", "/product?key=K1"])("is still there after the language switch on %s", async (url) => {
    const page = await open(url);
    await page.press("Deutsch");
    expect(Object.fromEntries(shownBy(page))).toEqual({ key: "K1", lang: "de" });
  });

  it("is no answer after a redirect with errors and a carry list", async () => {
    const page = await open("/product");
    page.fill("Note", "my secret");
    page.fill("Size", "1");
    await page.press("Refuse");
    expect([page.errors, page.value("Note"), shownBy(page)]).toEqual([["No"], "my secret", []]);
  });
});
