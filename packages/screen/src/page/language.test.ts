import { field, ScreenApp } from "screenapp";
import { visit } from "screenapp/testing";
import { bootstrap } from "screenapp/themes/bootstrap";
import { describe, expect, it } from "vitest";

let draft;

class Form extends ScreenApp {
  frame(name, title, page) {
    const navigation = [{ title: "Help", href: this.urlToScreen("help", "Help", {}, { carry: false }) }];
    return super.frame(name, title, { ...page, navigation, languages: { en: "English", cy: "Cymraeg" } });
  }
  mainFields() {
    return { name: field.text("Name", { optional: true }) };
  }
  mainScreen() {
    return [
      this.ask(this.mainFields()),
      this.goToScreen("send", "Send"),
      this.goToScreen("save", "Save", { carry: ["name"] }),
      this.goToScreen("help", "Cancel", { carry: false }),
      this.linkToScreen("help", "Some", {}, { carry: ["name"] }),
      this.linkToScreen("help", "In English", { lang: "en" }, { carry: false }),
      this.linkToScreen("help", "Forget", { lang: undefined }, { carry: false }),
    ];
  }
  sendAction() {
    return this.redirectToScreen("help");
  }
  async saveAction() {
    draft = (await this.saveDraft("main")).url;
    return this.redirectToScreen("help");
  }
  helpScreen() {
    return this.backButton();
  }
}

const langOf = ({ html }) => /<html lang="(.*?)"/.exec(html)[1];

it.each(["query", "paths"])(
  "with %s URLs, keeps what was typed before a last form that asks nothing",
  async (urls) => {
    class WithTwoForms extends Form {
      mainScreen() {
        const own = [this.ask(this.mainFields()), this.goToScreen("send", "Send")];
        return [own, this.newForm(), this.goToScreen("help", "Help me", { validate: false })];
      }
    }
    const page = await visit(WithTwoForms.app({ urls, lang: (_, param) => param("lang") ?? "en" }));
    page.fill("Name", "Ada");
    await page.press("Cymraeg");
    expect([langOf(page), page.value("Name")]).toEqual(["cy", "Ada"]);
  },
);

describe.each(["query", "paths"])("with %s URLs, a language that the visitor chose", (urls) => {
  const app = Form.app({ urls, theme: bootstrap(), lang: (_, param) => param("lang") ?? "en" });
  async function inWelsh() {
    const page = await visit(app);
    await page.press("Cymraeg");
    return page;
  }

  it.each([
    ["press", "Send", "cy"],
    ["press", "Cancel", "cy"],
    ["follow", "Help", "cy"],
    ["follow", "Form", "cy"],
    ["follow", "Some", "cy"],
    ["follow", "In English", "en"],
    ["follow", "Forget", "en"],
  ])("after %s %s is %s", async (how, title, lang) => {
    const page = await inWelsh();
    await page[how](title);
    expect(langOf(page)).toBe(lang);
  });

  it("lasts in a draft that is resumed elsewhere", async () => {
    const page = await inWelsh();
    await page.press("Save");
    const later = await visit(app, { url: draft });
    expect([langOf(page), langOf(later)]).toEqual(["cy", "cy"]);
    await later.press("Send");
    expect(langOf(later)).toBe("cy");
  });

  it("is the only answer that goes along, although the option reads others", async () => {
    const page = await visit(Form, { urls, lang: (_, param) => (param("name") === "Siân" ? "cy" : "en") });
    page.fill("Name", "Siân");
    await page.press("Send");
    expect(String(page.url)).not.toMatch(/[?&]name=/);
  });
});
