import { ScreenApp } from "screenapp";
import { a, b, p } from "screenapp/html";
import { defaultTheme } from "screenapp/themes";
import { describe, expect, it } from "vitest";
import { elements } from "../../test/requests.ts";

class App extends ScreenApp {
  static stylesheet = `${ScreenApp.stylesheet}.own{}`;
  mainScreen() {
    this.flash("Saved");
    return [this.linkToScreen("main", "Again"), this.goToScreen("main", "Go")];
  }
}

describe("the option theme", () => {
  it("replaces the functions that it has, which may be async, and leaves the rest", async () => {
    const theme = {
      notice: async ({ text }) => p(".toast", text),
      link: ({ attributes, title }) => a(".own", attributes, title),
      button: (view, all) => b(defaultTheme.button(view, all)),
      field: undefined,
    };
    const html = await (await App.app({ theme }).request("/")).text();
    expect(html).toMatch(/<p class="toast">Saved<\/p><h1>App<\/h1>.*class="own">Again<\/a><b><button /);
  });

  it("serves its stylesheet in place of the default one, and its assets", async () => {
    const assets = { "a-b.woff2": { type: "font/woff2", body: Uint8Array.of(0, 255) } };
    const app = App.app({ theme: { stylesheet: `a{src:url("a-b.woff2"),url(other.png)}/*$&*/`, assets } });
    const [link] = elements(await (await app.request("/")).text(), "link");
    const css = await (await app.request(`/${link.href}`)).text();
    const [, url] = /^a\{src:url\((\?.*?)\),url\(other\.png\)\}\/\*\$&\*\/\.own\{\}$/.exec(css);

    const font = await app.request(`/${url}`);
    expect(font.headers.get("content-type")).toBe("font/woff2");
    expect(font.headers.get("cache-control")).toContain("immutable");
    expect([...new Uint8Array(await font.arrayBuffer())]).toEqual([0, 255]);
    expect((await app.request("/?screen_style=0-a-b.woff2")).headers.get("cache-control")).toBe("no-cache");
    expect((await app.request("/?screen_style=0-constructor")).status).toBe(404);
  });

  it.each([
    [() => ({}), /record of functions/],
    [{ feild: () => "" }, /no "feild". It has field, /],
    [{ button: "btn" }, /theme\.button must be of type function, not string/],
    [{ assets: { "a/b": { type: "text/plain", body: "" } } }, /asset "a\/b"/],
  ])("is checked when the app is made: %o", (theme, message) => {
    expect(() => App.app({ theme })).toThrow(message);
  });
});
