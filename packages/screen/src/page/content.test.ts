import { field, heading, ScreenApp } from "screenapp";
import { div, fieldset, h, h1, input, p, raw, render, svg } from "screenapp/html";
import { visit } from "screenapp/testing";
import { describe, expect, it } from "vitest";
import { captureErrors, carried, elements, hiddenFields, post } from "../../test/requests.ts";

/** An app whose main screen, and any other methods, are these functions. */
function appOf(mainScreen, methods = {}, options = {}) {
  class App extends ScreenApp {
    doneScreen() {
      return p(`Done: ${this.params("city")}`);
    }
  }
  Object.assign(App.prototype, { mainScreen }, methods);
  return App.app(options);
}

const htmlOf = async (app, url = "/") => (await app.request(url)).text();
const later = (content) => new Promise((resolve) => setTimeout(resolve, 1, content));

describe("controls in raw markup", () => {
  it("are not carried, so a changed answer replaces the old one", async () => {
    const app = appOf(function () {
      return raw(render([this.ask({ city: field.text("City") }), this.goToScreen("done", "Go")]));
    });
    const page = await visit(app);
    await page.open("/?city=Leeds");
    page.fill("City", "York");
    await page.press("Go");
    expect(page.text).toContain("Done: York");
    expect(page.text).not.toContain("Leeds");
  });

  it.each([
    ["<INPUT NAME=city>", false],
    ["<select name='c&#105;ty'></select>", false],
    ["<textarea\nname=city></textarea>", false],
    ["<button name=city>Go</button>", false],
    ["<input name=city disabled>", true],
    ["<!-- <input name=city> -->", true],
    ["<template><input name=city></template>", true],
    ["<textarea name=other><input name=city></textarea>", true],
    ["</form><form><input name=city>", true],
  ])("are read as a browser reads them: %s", async (markup, isCarried) => {
    const html = await htmlOf(
      appOf(() => raw(markup)),
      "/?city=Leeds",
    );
    expect(carried(html)).toEqual(isCarried ? [["city", "Leeds"]] : []);
  });

  it("count for nothing inside a disabled fieldset, and for their own form only", async () => {
    const app = appOf(function () {
      return [fieldset({ disabled: true }, raw("<input name=a>")), this.newForm(), raw("<input name=a>")];
    });
    const forms = elements(await htmlOf(app, "/?a=1"), "form");
    expect(forms.map(carried)).toEqual([[["a", "1"]], []]);
  });

  it("keep a password private, take a file, and give Enter to the primary button", async () => {
    const app = appOf(function () {
      const asked = this.ask({ proof: field.file("Proof") });
      const buttons = [this.goToScreen("main", "Stay"), this.goToScreen("done", "Go", { primary: true })];
      return raw(render([input({ type: "password", name: "pin" }), asked, buttons]));
    });
    const html = await htmlOf(app);
    expect(hiddenFields(html)).toContainEqual(["screen_private", "pin"]);
    expect(elements(html, "form")[0].enctype).toBe("multipart/form-data");
    expect(elements(html, "button")[0]).toMatchObject({ name: "screen_functiondone", hidden: "" });
  });
});

describe("promises", () => {
  it("are awaited in content and in what the hooks return, and their controls count", async () => {
    const app = appOf(() => div(later([later(input({ name: "a" })), "<text>"])), {
      headline: () => h1(later("Late")),
      trailer: () => [later(input({ name: "b" }))],
      head: () => [later(h("meta", { name: "late" }))],
      frame: (_name, _title, { head, body }) => h("html", [head, later(body)]),
    });
    const html = await htmlOf(app, "/?a=1&b=2&c=3");
    expect(carried(html)).toEqual([["c", "3"]]);
    for (const part of ["&lt;text&gt;", "<h1>Late</h1>", '<meta name="late">']) expect(html).toContain(part);
  });

  it("may hold a form break, in an element that keeps its spelling", async () => {
    const app = appOf(function () {
      return svg(h("foreignObject", ["a", later(this.newForm()), "b"]));
    });
    expect((await htmlOf(app)).match(/<form.*?<foreignObject>/g)).toHaveLength(2);
  });

  it("that fail end in the error page, however many fail and wherever", async () => {
    const logged = captureErrors();
    const fail = () => Promise.reject(new Error("no stock"));
    const inContent = appOf(() => [later("x"), fail(), div(fail())]);
    const inHooks = appOf(() => "x", { headline: () => [fail()], head: () => later("") });
    for (const app of [inContent, inHooks]) expect((await app.request("/")).status).toBe(500);
    expect(logged()).toContain("no stock");
  });

  it("may send the visitor to a screen whose answers are wanting", async () => {
    const app = appOf(
      function () {
        return this.ask(this.mainFields());
      },
      {
        mainFields: () => ({ city: field.text("City") }),
        checkScreen() {
          return [heading("Check"), this.summary("main")];
        },
      },
    );
    const html = await htmlOf(app, "/?screen_functioncheck=");
    expect(elements(html, "main")[0]["data-screen"]).toBe("main");
    expect(html).toContain("<title>App</title>");
  });
});

describe("heading()", () => {
  it.each([
    ["in the content", (made) => [p("Before"), made]],
    ["in a promise", (made) => div(later(made))],
    ["in raw markup", (made) => raw(`<div>${render(made)}</div>`)],
  ])("%s is the only h1, and leads the title", async (_, place) => {
    const html = await htmlOf(appOf(() => place(heading(`Fish &amp; <"chips's">`, { caption: "A & B" }))));
    const text = "Fish &amp;amp; &lt;&quot;chips&#39;s&quot;&gt;";
    expect(html).toContain(`<title>${text} – App</title>`);
    expect(html).toContain(`<span class="caption">A &amp; B</span><h1>${text}</h1>`);
    expect(elements(html, "h1")).toHaveLength(1);
  });

  it("follows the error prefix, and is not said twice", async () => {
    const app = appOf(() => heading("App"), { mainFields: () => ({ city: field.text("City") }) });
    const response = await post(app, { screen_last_name: "main", screen_functiondone: "" });
    expect(await response.text()).toContain("<title>Error: App</title>");
  });

  it("cannot be forged by text, and refuses what is not text", async () => {
    expect(await htmlOf(appOf(() => render(heading("Forged"))))).toContain("<title>App</title>");
    for (const wrong of [undefined, " ", p("x")])
      expect(() => heading(wrong)).toThrow(/heading\(\) takes text/);
  });
});

describe("ids", () => {
  it("are unique whatever the fields are called, and each label finds its own control", async () => {
    const names = ["main", "a", "a--hint", "a--2", "b--hint", "b", "c.d", "c_2e_d", "main_1", "main--form"];
    const fields = Object.fromEntries(
      names.map((name) => [name, field.radios(name, ["x", "y"], { hint: "h" })]),
    );
    const html = await htmlOf(
      appOf(function () {
        return [this.ask(fields), this.ask(fields), this.ask(fields)];
      }),
    );
    const ids = [...html.matchAll(/ id="([^"]*)"/g)].map(([, id]) => id);
    expect(ids).toEqual([...new Set(ids)]);
    expect(elements(html, "main")[0].id).toBe("main");
    const radios = elements(html, "input").filter(({ type }) => type === "radio");
    expect(elements(html, "label").map((label) => label.for)).toEqual(radios.map(({ id }) => id));
  });
});

describe("attributes", () => {
  it("go on buttons and links, beside the theme's classes", async () => {
    const attributes = { class: "wide", "data-test": "<x>" };
    const html = await htmlOf(
      appOf(function () {
        return [
          this.goToScreen("done", "Go", { validate: false, attributes }),
          this.linkToScreen("done", "Go", {}, { attributes }),
        ];
      }),
    );
    expect(elements(html, "button")[0]).toMatchObject({ class: "secondary wide", "data-test": "<x>" });
    expect(elements(html, "a")[0]).toMatchObject(attributes);
  });

  it("cannot change where one leads", async () => {
    const logged = captureErrors();
    await appOf(function () {
      return this.goToScreen("done", "Go", { attributes: { formAction: "/x" } });
    }).request("/");
    expect(logged()).toContain(`A button's attributes cannot hold "formAction"`);
  });
});
