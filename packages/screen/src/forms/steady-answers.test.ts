import { field, ScreenApp } from "screenapp";
import { p, raw, render } from "screenapp/html";
import { StoreUnavailableError } from "screenapp/session";
import { visit } from "screenapp/testing";
import { describe, expect, it } from "vitest";
import { captureErrors, elements } from "../../test/requests.ts";

/** Asks `services.fields`, and puts what it is sent into `services.sent`. */
class Form extends ScreenApp {
  mainFields() {
    return this.services.fields;
  }
  mainScreen() {
    return [this.ask(this.mainFields()), this.goToScreen("check", "Continue")];
  }
  async checkScreen() {
    return [await this.summary("main"), this.goToScreen("send", "Send"), this.backButton()];
  }
  async sendAction() {
    this.services.sent = await this.answers("main");
    return this.redirectToScreen("done");
  }
  doneScreen() {
    return p("Sent");
  }
}

/** The visitor and each guest are asked for a `name`. */
class Party extends ScreenApp {
  mainFields() {
    return { name: field.text("Your name") };
  }
  mainScreen() {
    return [this.ask(this.mainFields()), this.goToScreen(this.services.second, "Continue")];
  }
  guestFields() {
    return { name: field.text("Guest") };
  }
  guestScreen() {
    return [
      this.ask(this.guestFields()),
      this.goToScreen("guests", "Continue"),
      this.backButton(),
      this.linkToScreen("help", "Help"),
      this.linkToScreen("main", "Your details"),
    ];
  }
  helpScreen() {
    return this.backButton();
  }
  guestsFields() {
    return { guests: field.list("Guests", this.guestFields(), { screen: "guest", optional: true }) };
  }
  guestsScreen() {
    return [this.ask(this.guestsFields()), this.goToScreen("send", "Send"), this.backButton()];
  }
  async sendAction() {
    const [{ name }, { guests = [] }] = [await this.answers("main"), await this.answers("guests")];
    this.services.sent = [name, ...guests.map((guest) => guest.name)];
    return this.redirectToScreen("main");
  }
}

describe.each(["query", "paths"])("with urls: %s", (urls) => {
  async function open(App, services, options = {}) {
    const page = await visit(App, { urls, services, ...options });
    const press = async (...buttons) => {
      for (const button of buttons) await page.press(button);
      return services.sent;
    };
    return { page, press };
  }

  describe("a list's item with a name that another screen asks", () => {
    async function asAnn(second) {
      const party = await open(Party, { second });
      party.page.fill("Your name", "Ann");
      await party.press("Continue", ...(second === "guests" ? ["Add"] : []));
      expect(party.page.value("Guest")).toBe("");
      party.page.fill("Guest", "Bob");
      return party;
    }

    it.each([
      ["guests", ["Back", "Send"], ["Ann"]],
      ["guests", ["Continue", "Send"], ["Ann", "Bob"]],
      ["guests", ["Continue", "Change Bob", "Back", "Send"], ["Ann", "Bob"]],
      ["guests", ["Continue", "Change Bob", "Continue", "Remove Bob", "Send"], ["Ann"]],
      ["guest", ["Continue", "Send"], ["Ann", "Bob"]],
      ["guest", ["Continue", "Back", "Continue", "Send"], ["Ann", "Bob"]],
      ["guest", ["Continue", "Back", "Continue", "Back", "Continue", "Send"], ["Ann", "Bob"]],
    ])("leaves that answer alone, by way of %s and %j", async (second, buttons, names) => {
      const { press } = await asAnn(second);
      expect(await press(...buttons)).toEqual(names);
    });

    it.each(["guests", "guest"])(
      "leaves it alone when links lead away from the item, by way of %s",
      async (second) => {
        const { page, press } = await asAnn(second);
        await page.follow("Help");
        await press("Back");
        const tab = await page.newTab();
        await tab.follow("Your details");
        expect(tab.value("Your name")).toBe("Ann");
        page.fill("Guest", "Bob");
        expect(await press("Continue", "Send")).toEqual(["Ann", "Bob"]);
      },
    );
  });

  it("takes a changed answer from controls that were rendered to raw markup", async () => {
    class Raw extends Form {
      mainScreen() {
        return [raw(render(this.ask(this.mainFields()))), this.goToScreen("check", "Continue")];
      }
    }
    const { page, press } = await open(Raw, { fields: { town: field.text("Town") } });
    page.fill("Town", "Leeds");
    await press("Continue", "Back");
    page.fill("Town", "York");
    expect(await press("Continue", "Send")).toEqual({ town: "York" });
  });

  describe.each([
    ["number", field.number("Amount"), "1,234", 1234],
    ["private number", field.number("Amount", { private: true }), "1,234", 1234],
    ["fraction", field.number("Amount"), "1.234", 1.234],
  ])("a %s that was typed in English", (_, amount, typed, meant) => {
    class Bilingual extends Form {
      trailer() {
        const { name } = this.history.at(-1);
        return [
          this.linkToScreen(name, "Deutsch", { lang: "de" }),
          this.goToScreen(name, "Auf Deutsch", { params: { lang: "de" }, validate: false }),
        ];
      }
      mainScreen() {
        return [
          super.mainScreen(),
          this.goToScreen("main", "Wechseln", { params: { lang: "de" }, validate: false }),
        ];
      }
    }

    it.each(["on the summary", "on its own page", "and then changed"])(
      "keeps its value in German, %s",
      async (when) => {
        const lang = (_context, param) => param("lang") ?? "en";
        const { page, press } = await open(Bilingual, { fields: { amount } }, { lang });
        page.fill("Amount", typed);
        if (when === "on its own page") await press("Wechseln");
        await press("Continue");
        if (when !== "on its own page") await page.follow("Deutsch");
        if (when === "and then changed") await press("Zurück", "Continue");
        expect(page.html).toContain('lang="de"');
        expect(await press("Send")).toEqual({ amount: meant });
      },
    );
  });

  it.each([
    ["text", field.text("Plan", { default: "Basic", disabled: true }), "Basic"],
    ["number", field.number("Plan", { default: 1234.5, disabled: true }), 1234.5],
    ["select", field.select("Plan", ["A", "B"], { default: "B", disabled: true }), "B"],
    ["checkboxes", field.checkboxes("Plan", ["A", "B"], { default: ["B"], disabled: true }), ["B"]],
    ["date", field.date("Plan", { default: "2030-04-01", disabled: true }), "2030-04-01"],
  ])("gives the default of a required %s field that is disabled", async (_, plan, answer) => {
    const { press } = await open(Form, { fields: { plan } });
    expect(await press("Continue", "Send")).toEqual({ plan: answer });
  });

  it.each(["Red\r", "Red\r\n", "Re\nd", " Red "])("gives a choice whose value is %j", async (value) => {
    const choices = [{ value, label: "Red" }, "Blue"];
    const fields = { one: field.radios("One", choices), other: field.select("Other", choices) };
    const { page, press } = await open(Form, { fields });
    page.choose("One", "Red");
    page.choose("Other", "Red");
    expect(await press("Continue", "Back", "Continue", "Send")).toEqual({ one: value, other: value });
  });

  it("gives a field called main an id of its own", async () => {
    const { page, press } = await open(Form, { fields: { main: field.checkbox("Main home") } });
    expect(elements(page.html, "input").at(-1).id).not.toBe(elements(page.html, "main")[0].id);
    page.tick("Main home");
    expect(await press("Continue", "Send")).toEqual({ main: true });
  });

  it("tells the developer of a list inside a list, outside a flow", async () => {
    class Nested extends Form {
      mainFields() {
        const pets = field.list("Pets", { pet: field.text("Pet") }, { screen: "done" });
        return { homes: field.list("Homes", { pets }, { screen: "done" }) };
      }
    }
    const logged = captureErrors();
    const { page } = await open(Nested, {});
    expect([page.status, logged()]).toEqual([500, expect.stringMatching(/list.*flow/s)]);
  });

  describe("an error in mid-journey offers to go on with the answers that arrived", () => {
    class Longer extends Form {
      async checkScreen() {
        return [
          this.ask({ note: field.textarea("Note") }),
          this.goToScreen("echo", "Next"),
          await super.checkScreen(),
        ];
      }
      echoScreen() {
        return p(this.param("note").repeat(10));
      }
    }
    const fields = { town: field.text("Town") };

    it.each([
      [500, () => new Error("A bug")],
      [503, () => new StoreUnavailableError("Down")],
    ])("after a %i", async (status, makeError) => {
      let error = makeError();
      class Failing extends Form {
        checkScreen() {
          if (!error) return super.checkScreen();
          if (status === 500) this.deleteParam("town");
          else this.setParam("town", "");
          throw error;
        }
      }
      const { page, press } = await open(Failing, { fields }, { onEvent() {} });
      page.fill("Town", "Leeds");
      await press("Continue");
      expect(page.status).toBe(status);
      error = undefined;
      await (page.html.includes("<button") ? press("Continue", "Continue") : page.follow("Continue"));
      expect(await press("Send")).toEqual({ town: "Leeds" });
    });

    it.each([
      ["bodyBytes", { bodyBytes: 5000 }],
      ["pageBytes", { pageBytes: 50_000 }],
    ])("after a 413 for %s", async (name, limits) => {
      const { page, press } = await open(Longer, { fields }, { limits });
      page.fill("Town", "Leeds");
      await press("Continue");
      page.fill("Note", "x".repeat(10_000));
      await press("Next");
      expect([page.status, page.text]).toEqual([413, expect.stringContaining(name)]);
      expect(await press("Continue", "Send")).toEqual({ town: "Leeds" });
    });
  });
});

describe("two screens that ask one name", () => {
  class Twice extends Form {
    checkFields() {
      return { name: field.text(this.services.label) };
    }
    checkScreen() {
      return this.ask(this.checkFields());
    }
  }
  async function secondPage(label, debug) {
    const page = await visit(Twice, {
      debug,
      services: { label, fields: { name: field.text("Your name") } },
    });
    page.fill("Your name", "Ann");
    await page.press("Continue");
    return page.html;
  }

  it("are named by the debug panel, if their labels differ", async () => {
    expect(await secondPage("Pet", true)).toContain("is “Pet” here and “Your name” on main");
    expect(await secondPage("Your name", true)).not.toContain("share one answer");
    expect(await secondPage("Pet", false)).not.toContain("share one answer");
  });

  it.each(["guest", "guests"])("are not, if one asks for a list's item (by way of %s)", async (second) => {
    const page = await visit(Party, { debug: true, services: { second } });
    page.fill("Your name", "Ann");
    await page.press("Continue");
    if (second === "guests") await page.press("Add");
    expect([page.screen, page.html.includes("share one answer")]).toEqual(["guest", false]);
  });
});
