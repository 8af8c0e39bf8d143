import { randomBytes } from "node:crypto";
import fc from "fast-check";
import { Hono } from "hono";
import { mount } from "hono/mount";
import { field, ScreenApp } from "screenapp";
import { div, fieldset, input, p, pre, raw } from "screenapp/html";
import { memoryStore } from "screenapp/stores/memory";
import { visit } from "screenapp/testing";
import { describe, expect, it, vi } from "vitest";
import { carried, elements, hasPaths, post } from "../../test/requests.ts";

class Flow extends ScreenApp {
  mainScreen() {
    return [
      this.ask({
        age: field.text("Age"),
        notes: field.textarea("Notes"),
        boxes: field.checkboxes("Boxes", ["x", "y", "z"], { default: ["y"] }),
        many: field.multiSelect("Many", ["u", "v"], { default: ["u"] }),
      }),
      this.goToScreen("middle", "Continue"),
    ];
  }
  middleScreen() {
    return [
      this.ask({ more: field.text("More") }),
      this.backButton(),
      this.goToScreen("end", "Continue"),
      this.linkToScreen("end", "Link"),
    ];
  }
  endScreen() {
    return pre(
      JSON.stringify(Object.fromEntries(this.paramNames().map((name) => [name, this.params(name)]))),
    );
  }
}

const paramsOn = (page) => JSON.parse(elements(page.html, "pre")[0].node.childNodes[0].value);

async function finish(page) {
  await page.press("Continue");
  await page.press("Continue");
  return paramsOn(page);
}

describe("carrying and moving", () => {
  it("carries three ticks in order, and multi-line text unchanged", async () => {
    const page = await visit(Flow);
    page.tick("x");
    page.tick("z");
    page.fill("Notes", "\none\n\n  two \n");
    expect(await finish(page)).toMatchObject({ boxes: ["x", "y", "z"], notes: ["\none\n\n  two \n"] });
  });

  it("takes none ticked for an answer, which a default does not replace", async () => {
    const page = await visit(Flow);
    await page.press("Continue");
    await page.press("Back");
    page.untick("y");
    page.choose("Many");
    await page.press("Continue");
    await page.press("Back");
    expect(page.html).not.toMatch(/checked|selected/);
    expect(Object.keys(await finish(page)).sort()).toEqual(["age", "more", "notes"]);
  });

  it("goes forward on Enter although Back comes first", async () => {
    const page = await visit(Flow);
    await page.press("Continue");
    await page.enter("More");
    expect(page.screen).toBe("end");
  });

  it("keeps two tabs apart", async () => {
    const one = await visit(Flow);
    const two = await one.newTab();
    one.fill("Age", "1");
    two.fill("Age", "2");
    for (const page of [one, two, two, one]) await page.press("Continue");
    expect([paramsOn(one).age, paramsOn(two).age]).toEqual([["1"], ["2"]]);
  });

  it("takes the later answer after the browser's Back", async () => {
    const page = await visit(Flow);
    page.fill("Age", "25");
    await page.press("Continue");
    await page.back();
    page.fill("Age", "23");
    expect((await finish(page)).age).toEqual(["23"]);
  });

  it("shows product B's values after cancelling an edit of product A", async () => {
    class Products extends ScreenApp {
      mainScreen() {
        return ["A", "B"].map((id) => this.goToScreen("edit", "Edit", { params: { id }, about: id }));
      }
      editScreen() {
        const name = field.text("Name", { default: `Product ${this.param("id")}` });
        return [this.ask({ name }), this.goToScreen(this.lastScreen(), "Cancel", { carry: false })];
      }
    }
    const page = await visit(Products);
    await page.press("Edit A");
    page.fill("Name", "typed");
    await page.press("Cancel");
    await page.press("Edit B");
    expect(page.value("Name")).toBe("Product B");
  });

  it("goes on at a server that has never seen the visitor, wherever the app is mounted", async () => {
    const fresh = new Hono().all("/a/b/*", (c, next) => mount(Flow.app().fetch)(c, next));
    const page = await visit(fresh, { url: "/a/b" });
    page.fill("Age", "7");
    expect((await finish(page)).age).toEqual(["7"]);
    expect(new URL(page.url).pathname).toBe(hasPaths ? "/a/b/end" : "/a/b");
  });

  it("parks 20 KB behind a short link, unreadable in the store, for 30 days", async () => {
    const store = memoryStore();
    const page = await visit(Flow, { store });
    const notes = "zebra ä&".repeat(2500);
    page.fill("Notes", notes);
    await page.press("Continue");
    await page.follow("Link");
    expect(page.url.length).toBeLessThan(200);
    expect(paramsOn(page).notes).toEqual([notes]);
    for await (const { key, value } of store.scan("")) {
      expect(key + value).not.toContain("zebra");
      expect(key).not.toContain(new URL(page.url).searchParams.get("screen_parked"));
    }

    vi.spyOn(Date, "now").mockReturnValue(Date.now() + 30 * 86_400_000);
    await page.reload();
    expect([page.status, page.text]).toEqual([400, expect.stringContaining("link has expired")]);
    await page.press("Continue");
    expect(page.screen).toBe("end");
  });

  it("parks once for a hundred links, and parks long params of a button or a redirect too", async () => {
    const long = randomBytes(2500).toString("hex");
    class Many extends Flow {
      mainScreen() {
        this.setParam("big", long);
        return Array.from({ length: 100 }, (_, id) => this.linkToScreen("middle", `Link ${id}`, { id }));
      }
      middleScreen() {
        return [
          this.ask({ own: field.text("Own") }),
          this.goToScreen("hop", "Hop", { params: { own: long } }),
        ];
      }
      hopScreen() {
        return this.redirectToScreen("end", { hop: long }, { carry: true });
      }
    }
    const store = memoryStore();
    const write = vi.spyOn(store, "write");
    const page = await visit(Many, { store });
    expect(write).toHaveBeenCalledTimes(1);
    await page.follow("Link 42");
    await page.press("Hop");
    expect(page.url.length).toBeLessThan(200);
    expect(paramsOn(page)).toEqual({ big: [long], id: ["42"], own: [long], hop: [long] });
  });
});

describe("used params", () => {
  const formsOf = async (screen) => {
    class App extends ScreenApp {}
    App.prototype.mainScreen = screen;
    const html = await (await App.app().request("/?a=1&b=2&c=3")).text();
    return elements(html, "form").map((form) =>
      carried(form)
        .map(([name]) => name)
        .join(""),
    );
  };

  it("counts plain controls, but not disabled ones", async () => {
    const content = [
      div(input({ name: "a" })),
      input({ name: "b", disabled: true }),
      fieldset({ disabled: true }, input({ name: "c" })),
    ];
    expect(await formsOf(() => content)).toEqual(["bc"]);
  });

  it("counts each form on its own, even when the break is inside an element", async () => {
    expect(
      await formsOf(function () {
        return div([
          input({ name: "a" }),
          this.newForm(),
          raw('<input name="b">'),
          this.useParam("b"),
          this.newForm(),
          p("x"),
        ]);
      }),
    ).toEqual(["bc", "ac", "abc"]);
  });

  it("takes only the listed params along with a link, a button or a redirect", async () => {
    class Some extends Flow {
      mainScreen() {
        const options = { carry: ["a", "b"] };
        return [
          this.linkToScreen("end", "Link", { b: undefined, d: [4, 5] }, options),
          this.goToScreen("end", "Button", { ...options, params: { b: undefined, d: [4, 5] } }),
          this.goToScreen("hop", "Hop"),
        ];
      }
      hopScreen() {
        return this.redirectToScreen("end", { d: 4 });
      }
    }
    const page = await visit(Some, { url: "/?a=1&b=2&c=3" });
    for (const [move, text, params] of [
      ["follow", "Link", { a: ["1"], d: ["4", "5"] }],
      ["press", "Button", { a: ["1"], d: ["4", "5"] }],
      ["press", "Hop", { d: ["4"] }],
    ]) {
      await page[move](text);
      expect(paramsOn(page)).toEqual(params);
      await page.back();
    }
  });
});

describe("any names and values", () => {
  let seen = [];
  class Walk extends ScreenApp {
    before() {
      seen = this.paramNames().map((name) => [name, this.params(name)]);
    }
    mainScreen() {
      return [
        this.goToScreen("upload", "Button"),
        this.linkToScreen("upload", "Link"),
        this.goToScreen("hop", "Redirect"),
      ];
    }
    uploadScreen() {
      const photo = this.ask({ photo: field.file("Photo", { optional: true }) });
      return [
        photo,
        this.goToScreen("main", "Button"),
        this.linkToScreen("main", "Link"),
        this.goToScreen("hop", "Redirect"),
      ];
    }
    hopScreen() {
      return this.redirectToScreen("main", {}, { carry: true });
    }
  }
  const app = Walk.app();
  const awkward = fc.constantFrom(
    ..."<>\"'&=+%\\ \n;#?".split(""),
    "%22",
    "<script>",
    "</form>",
    "&amp;",
    "é",
    "😀",
    "\uFEFF",
    "x".repeat(700),
  );
  const text = fc.oneof(fc.string({ unit: awkward, maxLength: 5 }), fc.string({ unit: "grapheme" }));
  const odd = fc.constantFrom(
    "* Open 1980",
    "a[]",
    "a.b",
    "__proto__",
    "constructor",
    "_charset_",
    "action",
    "0",
  );
  const params = fc.uniqueArray(
    fc.tuple(fc.oneof(odd, text.filter(Boolean)), fc.array(text, { minLength: 1, maxLength: 3 })),
    {
      selector: ([name]) => name,
      maxLength: 6,
    },
  );

  it("survive any walk, and never become markup", async () => {
    const moves = fc.array(fc.constantFrom("Button", "Link", "Redirect"), { minLength: 1, maxLength: 5 });
    await fc.assert(
      fc.asyncProperty(params, moves, async (sent, walk) => {
        const query = new URLSearchParams(
          sent.flatMap(([name, values]) => values.map((value) => [name, value])),
        );
        const page = await visit(app, { url: `/?${query}` });
        for (const move of walk) {
          await (move === "Link" ? page.follow(move) : page.press(move));
          expect(new Map(seen)).toEqual(new Map(sent));
          expect([elements(page.html, "script").length, elements(page.html, "form").length]).toEqual([0, 1]);
          expect(page.url.length).toBeLessThanOrEqual(2000);
        }
      }),
      { seed: 2, numRuns: 150 },
    );
  });

  it("reads every line end as \\n, and keeps the framework's names from the app", async () => {
    await post(app, { text: "a\r\nb\rc\n", screen_other: "x" });
    expect(seen).toEqual([["text", ["a\nb\nc\n"]]]);
  });
});
