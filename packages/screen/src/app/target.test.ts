import { ScreenApp } from "screenapp";
import { p } from "screenapp/html";
import { visit } from "screenapp/testing";
import { describe, expect, it } from "vitest";
import traces from "../../test/fixtures/history-traces.json";
import { captureErrors, hiddenFields, post, screenOf } from "../../test/requests.ts";

describe("discovery", () => {
  class Parent extends ScreenApp {
    mainScreen() {
      return "home";
    }
    inheritedScreen(name, title) {
      return `${name} by ${title}`;
    }
    bothScreen() {
      return "page";
    }
  }
  class Child extends Parent {
    bothData() {
      return new Response("data");
    }
    _helperData() {
      return new Response("secret");
    }
    get getterScreen() {
      throw new Error("secret");
    }
    lastScreen() {
      return "secret";
    }
    loadUserData() {
      return { password: "secret" };
    }
  }
  const app = Child.app();

  it("finds screens through the subclass chain, and passes the name and the title", async () => {
    expect(await (await app.request("/?screen_functioninherited=Go")).text()).toContain("inherited by Go");
  });

  it("prefers a data screen", async () => {
    expect(await (await app.request("/?screen_functionboth=")).text()).toBe("data");
  });

  it.each(["nope", "_helper", "getter", "last", "goTo", "login", "constructor", "__proto__"])(
    "shows main with a 404 for %s",
    async (name) => {
      const response = await app.request(`/?screen_function${name}=x`);
      expect([response.status, screenOf(await response.text())]).toEqual([404, "main"]);
    },
  );

  it("sends nothing of a data method's result unless it is a Response", async () => {
    const logged = captureErrors();
    const response = await app.request("/?screen_functionloadUser=");
    expect(response.status).toBe(500);
    expect(await response.text()).not.toContain("secret");
    expect(logged()).toContain("Child.loadUserData must return a Response");
  });

  it("refuses a name that is both an action and a screen, at start-up", () => {
    class Clash extends Parent {
      inheritedAction() {}
    }
    expect(() => Clash.app()).toThrow("Clash has both inheritedAction and inheritedScreen");
  });

  it("names the nearest screen for a mistyped target", async () => {
    class Shop extends ScreenApp {
      mainScreen() {
        return this.goToScreen("chekout");
      }
      checkoutScreen() {}
    }
    const logged = captureErrors();
    expect((await Shop.app().request("/")).status).toBe(500);
    expect(logged()).toContain('Shop has no screen "chekout". Did you mean "checkout"?');
  });
});

describe("history", () => {
  const names = [...new Set(["main", ...traces.flatMap(({ steps }) => steps.map(({ go }) => go))])];
  class Walk extends ScreenApp {}
  for (const name of names) {
    Walk.prototype[`${name}Screen`] = function () {
      const seen = {
        history: this.history.map((entry) => entry.name),
        last: this.lastScreen()?.name ?? null,
      };
      return [
        p(JSON.stringify(seen)),
        names.map((to) => [this.goToScreen(to), this.linkToScreen(to)]),
        this.backButton(),
      ];
    };
  }

  for (const move of ["press", "follow"]) {
    it.each(traces.map((trace, index) => [index, trace]))(
      `agrees with CGI::Screen's walk %i (${move})`,
      async (_, trace) => {
        const page = await visit(Walk, { dontCutLoops: trace.dontCutLoops });
        for (const { go, history, last } of trace.steps) {
          await page[move](go);
          expect(page.text).toContain(JSON.stringify({ history, last }));
        }
      },
    );
  }

  it("goes back to step 1 after a jump from 1 to 3", async () => {
    const page = await visit(Walk);
    await page.press("c");
    await page.press("Back");
    expect(page.screen).toBe("main");
    expect(page.html).not.toContain("Back");
  });

  it("keeps only seven real screens, with short titles, of a tampered history", async () => {
    const fields = Array.from({ length: 40 }, (_, index) => ["screen_last_name", index % 2 ? "<b>" : "a"]);
    const response = await post(Walk.app(), [
      ...fields,
      ["screen_last_title", "x"],
      ["screen_functionb", "😀".repeat(500)],
    ]);
    const hidden = hiddenFields(await response.text());
    expect(
      hidden
        .filter(([name]) => name === "screen_last_name")
        .map(([, value]) => value)
        .join(""),
    ).toBe("aaaaaab");
    expect(hidden.at(-1)[1]).toBe(`${"😀".repeat(49)}…`);
  });
});
