import { editing, exportAnswers, field, flow, importAnswers, runFlow, ScreenApp } from "screenapp";
import { p } from "screenapp/html";
import { explore, visit } from "screenapp/testing";
import { defaultTheme } from "screenapp/themes";
import { beforeEach, describe, expect, it } from "vitest";
import { THEMES } from "../../../themes/test/specimen.ts";
import { elements } from "../../test/requests.ts";

const TOWNS = [
  { value: "york", label: "York" },
  { value: "ny", label: "New York" },
  { value: "np1", label: "Newport", hint: "Wales" },
  { value: "np2", label: "Newport", hint: "Isle of Wight" },
  ...Array.from({ length: 50_000 }, (_, n) => ({ value: `t${n}`, label: `Hamlet ${n}` })),
];

let got;
let searches;
let draft;
beforeEach(() => {
  got = undefined;
  searches = [];
});

const town = (options = {}) =>
  field.search("Town", {
    async find(text) {
      searches.push(text);
      return TOWNS.filter(({ label }) => label.toLowerCase().includes(text.toLowerCase()));
    },
    get: async (value) => TOWNS.find((one) => one.value === value),
    ...options,
  });

const asking = (fields) =>
  class Form extends ScreenApp {
    mainFields() {
      return fields;
    }
    mainScreen() {
      return [
        this.ask(this.mainFields()),
        this.goToScreen("check", "Continue"),
        this.goToScreen("save", "Save", { validate: false }),
        this.backButton(),
      ];
    }
    async checkScreen() {
      return [await this.summary("main"), this.goToScreen("send", "Send"), this.backButton()];
    }
    async saveAction() {
      draft = (await this.saveDraft("main")).url;
      return this.redirectToScreen("done");
    }
    async sendAction() {
      got = await this.answers("main");
      return this.redirectToScreen("done");
    }
    doneScreen() {}
  };

const KINDS = {
  yesNo: {
    make: () => field.yesNo("Any pets?"),
    give: (page) => page.choose("Any pets?", "No"),
    answer: false,
    shown: "No",
  },
  exclusive: {
    make: () =>
      field.checkboxes("Pets", ["Cat", "Dog", { value: "none", label: "None", exclusive: true }], { min: 2 }),
    give: (page) => page.choose("Pets", "None"),
    answer: ["none"],
    shown: "None",
  },
  address: {
    make: () => field.address("Home", { country: "DE" }),
    give(page) {
      page.fill("Address line 1", "Weg 1");
      page.fill("Postcode", "53225");
      page.fill("Town or city", "Bonn");
    },
    answer: { line1: "Weg 1", town: "Bonn", postcode: "53225", country: "DE" },
    shown: "53225 Bonn",
  },
  search: {
    make: town,
    async give(page) {
      page.fill("Town", "new");
      await page.press("Continue");
      page.choose("Town", "New York");
    },
    answer: "ny",
    shown: "New York",
  },
};

describe.each(["query", "paths"])("with %s URLs", (urls) => {
  describe.each(Object.entries(KINDS))("%s", (kind, { make, give, answer, shown }) => {
    const finish = async (page) => {
      expect([page.screen, page.text]).toEqual(["check", expect.stringContaining(shown)]);
      await page.press("Send");
      expect(searches).toEqual(kind === "search" ? ["new"] : []);
    };

    it("works on a screen, and is kept through Back", async () => {
      const page = await visit(asking({ x: make() }), { urls });
      await give(page);
      await page.press("Continue");
      await page.press("Back");
      await page.press("Continue");
      await finish(page);
      expect(got).toEqual({ x: answer });
    });

    it("works in a flow, and in a list's item", async () => {
      const asked = flow(async (ask) => ({
        all: await ask("all", field.list("All", { x: make() })),
        last: await ask("last", field.text("Last")),
      }));
      const page = await visit(asking(asked), { urls });
      await give(page);
      await page.press("Continue");
      expect(page.text).toContain(shown);
      await page.press("Continue");
      page.fill("Last", "z");
      await page.press("Continue");
      await finish(page);
      expect(got).toEqual({ all: [{ x: answer }], last: "z" });
    });

    it("works on the screen of a list's item, and can be changed there", async () => {
      class Form extends asking({ all: field.list("All", { x: make() }, { screen: "item" }) }) {
        itemFields() {
          return { x: make() };
        }
        itemScreen() {
          return [this.ask(this.itemFields()), this.goToScreen("main", "Continue")];
        }
      }
      const page = await visit(Form, { urls });
      await page.press("Add");
      await give(page);
      await page.press("Continue");
      expect([page.screen, page.text]).toEqual(["main", expect.stringContaining(shown)]);
      await page.press("Change");
      await page.press("Continue");
      await page.press("Continue");
      await finish(page);
      expect(got).toEqual({ all: [{ x: answer }] });
    });

    it("is kept in a draft", async () => {
      const app = asking({ x: make() }).app({ urls });
      const page = await visit(app);
      await give(page);
      await page.press("Save");
      const later = await visit(app, { url: draft });
      await later.press("Continue");
      await finish(later);
      expect(got).toEqual({ x: answer });
    });

    it("goes out as answer data, and comes back in with no question asked", async () => {
      let data;
      class Form extends asking({ x: make() }) {
        async sendAction() {
          data = JSON.parse(JSON.stringify(await exportAnswers(this, "main")));
          return importAnswers(this, "main", data, { to: "check" });
        }
      }
      const page = await visit(Form, { urls });
      await give(page);
      await page.press("Continue");
      await finish(page);
      expect([page.screen, page.text]).toEqual(["check", expect.stringContaining(shown)]);
      const run = await runFlow({ x: make() }, data);
      expect([run.value, run.summary[0].rows[0].text]).toEqual([
        { x: answer },
        expect.stringContaining(shown),
      ]);
    });

    it("lets the explorer through", async () => {
      const { faults, places } = await explore(asking(flow((ask) => ask("x", make()))).app({ urls }), {
        actions: true,
      });
      expect([faults, places.filter(({ reached }) => !reached)]).toEqual([[], []]);
    });
  });

  describe("a search", () => {
    const searchFor = async (text, options) => {
      const page = await visit(asking({ town: town(options) }), { urls });
      page.fill("Town", text);
      await page.press("Continue");
      return page;
    };
    const radios = (page) =>
      elements(page.html, "input")
        .filter(({ type }) => type === "radio")
        .map(({ value }) => value);

    it("takes one exact match, and shows it by its label", async () => {
      const page = await searchFor(" YORK ");
      expect(page.text).toMatch(/Town\s+York/);
      await page.press("Back");
      expect(page.value("Town")).toBe("York");
      await page.press("Continue");
      await page.press("Send");
      expect([got, searches]).toEqual([{ town: "york" }, ["YORK"]]);
    });

    it("offers two of one name, with no error until the visitor chooses neither", async () => {
      const page = await searchFor("Newport");
      expect([radios(page), page.errors, page.title]).toEqual([["np1", "np2"], [], "Form"]);
      await page.press("Continue");
      expect([radios(page), page.errors]).toEqual([["np1", "np2"], ["Select an answer for “Town”"]]);
      expect(page.html).toContain('href="#town--matches"');
    });

    it("does not take a lone match that is not exact", async () => {
      expect(radios(await searchFor("new y"))).toEqual(["ny"]);
    });

    it("searches again when the text has changed, whatever is ticked", async () => {
      const page = await searchFor("new");
      page.choose("Town", "New York");
      page.fill("Town", "ork");
      await page.press("Continue");
      expect([radios(page), searches]).toEqual([
        ["york", "ny"],
        ["new", "ork"],
      ]);
    });

    it("says when nothing matches, and keeps the text", async () => {
      const page = await searchFor("<Atlantis>");
      expect([page.errors, page.value("Town"), searches]).toEqual([
        ["Nothing matches “<Atlantis>”. Check the spelling, or try other words for “Town”"],
        "<Atlantis>",
        ["<Atlantis>"],
      ]);
    });

    it("shows 20 of 50,000 matches on a small page, and says that there are more", async () => {
      const page = await searchFor("hamlet");
      expect(radios(page)).toHaveLength(20);
      expect(page.text).toContain("There are more matches than these 20");
      expect(Buffer.byteLength(page.html)).toBeLessThan(30_000);
    });

    it("does not look for a text that is blank or too long", async () => {
      expect((await searchFor(" ")).errors).toEqual(["Enter an answer for “Town”"]);
      expect((await searchFor("a".repeat(201))).errors).toEqual(["“Town” must be 200 characters or fewer"]);
      expect(searches).toEqual([]);
    });

    it("shows a default by its label, and can be cleared", async () => {
      const page = await visit(asking({ town: town({ default: "ny", optional: true }) }), { urls });
      expect(page.value("Town")).toBe("New York");
      page.fill("Town", "");
      await page.press("Continue");
      await page.press("Send");
      expect([got, searches]).toEqual([{ town: undefined }, []]);
    });
  });
});

it.each([
  ["town=gone", "Something that you chose is no longer available. Check your answer."],
  ["town=York&town=York&town=gone", "Select one of the options for “Town”"],
])("a search refuses a value that get does not know: %s", async (query, message) => {
  const page = await visit(asking({ town: town() }), { url: `/?screen_functioncheck=&${query}` });
  expect([page.screen, page.errors, searches]).toEqual(["main", [message], []]);
});

it("a search and an address follow a record that someone else edits, or name the other's choice", async () => {
  const home = { line1: "Weg 1", town: "Bonn", postcode: "53225" };
  const record = { town: "york", home };
  class Edit extends asking({}) {
    mainFields() {
      return editing(1, record, { town: town(), home: KINDS.address.make() });
    }
  }
  const [idle, busy] = [await visit(Edit), await visit(Edit)];
  Object.assign(record, { town: "ny", home: { ...home, line1: "Weg 2" } });
  await idle.press("Continue");
  await idle.press("Send");
  expect(got).toMatchObject(record);

  busy.fill("Town", "Hamlet 7");
  await busy.press("Continue");
  expect(busy.errors).toEqual([expect.stringContaining("changed to “New York”")]);
  await busy.press("Continue");
  await busy.press("Send");
  expect(got.town).toBe("t7");
});

it("an action that a search leads straight to runs once, although its page is sent twice", async () => {
  const runs = [];
  class Form extends asking({ town: town() }) {
    mainScreen() {
      return [this.ask(this.mainFields()), this.goToScreen("send", "Send")];
    }
    async sendAction() {
      runs.push((await this.answers("main")).town);
      return this.redirectToScreen("done");
    }
  }
  const page = await visit(Form);
  page.fill("Town", "new");
  await page.press("Send");
  page.choose("Town", "New York");
  await page.press("Send");
  await page.back();
  page.choose("Town", "New York");
  await page.press("Send");
  expect([page.screen, runs]).toEqual(["done", ["ny"]]);
});

it("a private address is never shown again, and stays when its boxes are left blank", async () => {
  const page = await visit(asking({ home: field.address("Home", { country: "DE", private: true }) }));
  KINDS.address.give(page);
  await page.press("Continue");
  await page.press("Back");
  expect(page.html).not.toMatch(/Bonn|53225/);
  await page.press("Continue");
  await page.press("Send");
  expect(got).toEqual({ home: KINDS.address.answer });
});

it("the explorer gives a search its example", async () => {
  const { places } = await explore(asking({ town: town({ find: () => [], example: "t7" }) }), {
    actions: true,
  });
  expect([places.filter(({ reached }) => !reached), got]).toEqual([[], { town: "t7" }]);
});

it("an address keeps its parts apart when the language changes their order", async () => {
  class Form extends asking({ home: field.address("Home", { country: "JP" }) }) {
    frame(name, title, page) {
      return super.frame(name, title, { ...page, languages: { en: "English", ja: "日本語" } });
    }
  }
  const page = await visit(Form, { lang: (_, param) => param("lang") });
  page.fill("Address line 1", "1-1 Minato");
  page.choose("Prefecture", "Tokyo");
  page.fill("Postcode", "1050011");
  await page.press("日本語");
  expect(["郵便番号", "都道府県", "住所1"].map((label) => page.value(label))).toEqual([
    "105-0011",
    "東京都",
    "1-1 Minato",
  ]);
  await page.press("Continue");
  await page.press("Send");
  expect(got.home).toEqual({ line1: "1-1 Minato", region: "東京都", postcode: "105-0011", country: "JP" });
});

describe.each(Object.entries(THEMES))("under the %s theme", (_, theme) => {
  it("each wrong box of an address has its own error, and no other is marked", async () => {
    const page = await visit(asking({ home: field.address("Home", { country: "GB" }) }), { theme });
    page.fill("Address line 1", "10 High St");
    page.fill("Postcode", "SW1");
    await page.press("Continue");
    expect(page.errors).toEqual([
      "Fill in “Town or city” for “Home”",
      "“Postcode” for “Home” must be complete and correct, like EC1Y 8SY",
    ]);
    const marked = elements(page.html, "input")
      .filter((one) => one["aria-invalid"])
      .map(({ id }) => `#${id}`);
    expect(marked).toEqual(["#home--town", "#home--postcode"]);
    expect(elements(page.html, "a").map(({ href }) => href)).toEqual(expect.arrayContaining(marked));
  });

  it("an exclusive choice is set apart, and is an error beside another", async () => {
    const page = await visit(asking({ pets: KINDS.exclusive.make() }), { theme });
    expect(page.text).toMatch(/Dog\s+or\s+None/);
    page.choose("Pets", "Cat", "None");
    await page.press("Continue");
    expect(page.errors).toEqual(["Select either “None” or other options for “Pets”, not both"]);
    expect(page.html).toContain('href="#pets--3"');
  });
});

it("a theme that knows only plain fields draws an address, a search and what stands before a field", async () => {
  const seen = new Set();
  const theme = {
    field(view, all) {
      seen.add(view.control.type);
      return defaultTheme.field(view, all);
    },
  };
  const reveal = {
    home: field.address("Home", { country: "GB", before: "We write by post." }),
    town: town({ before: p("Any town will do.") }),
  };
  const page = await visit(asking({ more: field.checkbox("More", { reveal }) }), { theme });
  expect(page.text).toMatch(/We write by post\.\s+Home\s+Address line 1.*Any town will do\.\s+Town/s);
  expect([...seen].sort()).toEqual(["boxes", "custom", "input"]);
});

it("a summary uses a field's short label, and a yes is said in the page's language", async () => {
  const page = await visit(
    asking({ pets: field.yesNo("Oes gennych anifail?", { summaryLabel: "Anifail" }) }),
    { lang: "cy" },
  );
  page.choose("Oes gennych anifail?", "Ie");
  await page.press("Continue");
  expect(page.text).toMatch(/Anifail\s+Ie\s+Newid Anifail/);
});
