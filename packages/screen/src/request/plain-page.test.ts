import { field, ScreenApp, whenIdle, withProgress } from "screenapp";
import { meta, p } from "screenapp/html";
import { visit } from "screenapp/testing";
import { describe, expect, it, vi } from "vitest";
import { logIn } from "../../test/checkout.ts";
import { captureErrors, post } from "../../test/requests.ts";

const EXPIRED = "/?screen_resume=gone";

class Office extends ScreenApp {
  before() {
    this.town = "Aber";
    this.context.header("Content-Security-Policy", "default-src 'self' fonts.example");
    this.context.status(201);
    this.expires("1h");
  }
  head() {
    return meta({ name: "theme-color", content: "teal" });
  }
  frame(name, title, page) {
    return super.frame(name, title, {
      ...page,
      languages: { en: "English", de: "Deutsch" },
      back: this.backButton(),
      footer: [p(`${this.town} Council, ${name}`), this.goToScreen("help", "Help", { validate: false })],
    });
  }
  mainScreen() {
    return [
      this.ask({ name: field.text("Name") }),
      this.goToScreen("broken", "Break"),
      this.goToScreen("work", "Work"),
    ];
  }
  helpScreen() {
    return p(`Help for ${this.param("name")}`);
  }
  brokenScreen() {
    throw new Error("Broken");
  }
  workAction() {
    return withProgress("Working", async () => {
      await this.services.work;
      return this.redirectToScreen("main");
    });
  }
}

describe("the framework's own pages", () => {
  it("stand in the app's frame, with what before() has set but for its status and its caching", async () => {
    const page = await visit(Office, { url: EXPIRED });
    expect([page.status, page.headers.get("cache-control")]).toEqual([410, "private, no-cache"]);
    expect(page.headers.get("content-security-policy")).toContain("fonts.example");
    expect(page.html).toMatch(/theme-color.*no saved answers.*Aber Council, main/s);
  });

  it("keep the frame's own buttons working, and have none that leads back to a form", async () => {
    captureErrors();
    const page = await visit(Office);
    page.fill("Name", "Ada");
    await page.press("Break");
    expect(page.status).toBe(500);
    expect(page.html).not.toMatch(/Deutsch|>Back</);
    await page.press("Help");
    expect(page.text).toContain("Help for Ada");
  });

  it("include the progress page", async () => {
    let finish;
    const work = new Promise((resolve) => {
      finish = resolve;
    });
    const page = await visit(Office, { services: { work } });
    await page.press("Work");
    finish();
    await whenIdle();
    expect([page.status, page.headers.get("refresh")]).toEqual([200, "2"]);
    expect(page.html).toMatch(/<progress.*Aber Council/s);
  });

  it("include the refusal of a person's form that is too large, but not of another site's", async () => {
    const app = Office.app({ limits: { bodyBytes: 1000 } });
    const send = async (site) => {
      const response = await post(app, { name: "x".repeat(2000) }, { headers: { "sec-fetch-site": site } });
      return [response.status, (await response.text()).includes("Council")];
    };
    expect([await send("same-origin"), await send("cross-site")]).toEqual([
      [413, true],
      [403, false],
    ]);
  });

  it.each(["before", "head", "frame"])(
    "do without the frame if %s() throws, and warn of it",
    async (hook) => {
      class Faulty extends Office {
        async [hook]() {
          this.context.status(200);
          throw new Error("No database");
        }
      }
      const onEvent = vi.fn();
      const page = await visit(Faulty, { url: EXPIRED, onEvent });
      expect([page.status, page.html.includes("Council")]).toEqual([410, false]);
      expect(page.text).toContain("no saved answers");
      await page.open("/");
      expect([page.status, page.html.includes("Council")]).toEqual([500, false]);
      const types = onEvent.mock.calls.map(([{ type }]) => type);
      expect(types.filter((type) => type !== "request")).toEqual(["warning", "error"]);
    },
  );

  it("show no frame to someone whom before() turns away", async () => {
    class Guarded extends Office {
      before() {
        return this.context.redirect("https://login.example/");
      }
    }
    const page = await visit(Guarded, { url: EXPIRED });
    expect([page.status, page.headers.get("location"), page.html.includes("Council")]).toEqual([
      410,
      null,
      false,
    ]);
  });

  it("give a guest the frame of the login screen", async () => {
    class Closed extends Office {
      checkAuthUser() {
        return true;
      }
    }
    const page = await visit(Closed, { url: EXPIRED });
    expect(page.html).toContain("Council, login");
    await page.open("/");
    await logIn(page, "ada");
    await page.open(EXPIRED);
    expect(page.html).toContain("Council, main");
  });
});
