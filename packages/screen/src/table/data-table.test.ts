import fc from "fast-check";
import { dataTable, field, heading, ScreenApp } from "screenapp";
import { explore, visit } from "screenapp/testing";
import { beforeEach, describe, expect, it } from "vitest";
import { THEMES } from "../../../themes/test/specimen.ts";
import { pagesAround } from "./place.ts";

let people;
let queries;
beforeEach(() => {
  people = Array.from({ length: 45 }, (_, n) => ({
    id: n + 1,
    name: `P${n + 101}`,
    age: 90 - n,
    isNew: n === 0,
  }));
  queries = [];
});

function load(query) {
  queries.push(query);
  const { search, sort, descending, offset, limit } = query;
  const rows = people
    .filter(({ name }) => name.includes(search))
    .sort((a, b) => (a[sort] < b[sort] !== descending ? -1 : 1));
  return { rows: rows.slice(offset, offset + limit), total: String(rows.length) };
}

const office = (options = {}) =>
  class Office extends ScreenApp {
    async mainScreen() {
      return [heading("Office"), this.linkToScreen("people", "People")];
    }
    async peopleScreen() {
      const columns = {
        name: {
          label: "Name",
          sortable: true,
          cell: ({ id, name }) => this.linkToScreen("edit", name, { id }),
        },
        age: { label: "Age", sortable: true },
        isNew: { label: "New" },
      };
      const table = await dataTable(this, { load, columns, pageSize: 10, tick: ({ id }) => id, ...options });
      return [table, this.goToScreen("confirm", "Delete")];
    }
    editScreen() {
      return [
        this.ask({ note: field.text("Note", { optional: true }) }),
        this.goToScreen("save", "Save"),
        this.backButton(),
      ];
    }
    saveAction() {
      return this.redirectToScreen("people", {}, { carry: ["q", "sort", "page"] });
    }
    confirmScreen() {
      return [this.goToScreen("delete", "Yes"), this.backButton()];
    }
    deleteAction() {
      people = people.filter(({ id }) => !this.params("ticked").includes(String(id)));
      return this.saveAction();
    }
  };

const names = (page) => page.text.match(/P1\d\d/g);

describe.each(["query", "paths"])("a data table with %s URLs", (urls) => {
  async function open(options = {}, appOptions = {}) {
    const app = office(options).app({ urls, ...appOptions });
    const page = await visit(app);
    await page.follow("People");
    return Object.assign(page, { app });
  }

  it.each(Object.entries(THEMES))("searches, sorts and turns pages under the %s theme", async (_, theme) => {
    const page = await open({}, { theme });
    expect(page.text).toMatch(/Showing 1 to 10 of 45.*P101\s+90\s+Yes\s+P102\s+89\s+No/s);
    await page.follow("Page 5");
    expect(names(page)).toEqual(["P141", "P142", "P143", "P144", "P145"]);
    await page.follow("Age");
    expect([names(page)[0], page.html.match(/aria-sort="\w+"/g)]).toEqual([
      "P145",
      ['aria-sort="ascending"'],
    ]);
    await page.follow("Age");
    await page.follow("Next");
    expect(queries.at(-1)).toEqual({ search: "", sort: "age", descending: true, offset: 10, limit: 10 });
    page.fill("Search for", " P14 ");
    await page.enter("Search for");
    expect(queries.at(-1)).toEqual({ search: "P14", sort: "age", descending: true, offset: 0, limit: 10 });
    await page.follow("Show all");
    expect(queries.at(-1)).toMatchObject({ search: "", sort: "age" });
  });

  it("has an address for each place, which opens for anyone and holds no journey", async () => {
    const page = await open({ pageSize: 2 });
    page.fill("Search for", "P12");
    await page.press("Search");
    for (const move of [undefined, "Age", "Page 2"]) {
      if (move) await page.follow(move);
      expect(String(page.url)).not.toMatch(/screen_token|screen_sealed/);
      expect(names(await visit(page.app, { url: String(page.url) }))).toEqual(names(page));
    }
    expect(names(page)).toEqual(["P127", "P126"]);
  });

  it.each(["Save", "Back"])("is where it was after an edit and %s", async (button) => {
    const page = await open();
    page.fill("Search for", "P1");
    await page.press("Search");
    await page.follow("Age");
    await page.follow("Page 2");
    const before = queries.at(-1);
    await page.follow("P133");
    await page.press(button);
    expect([page.screen, queries.at(-1), page.value("Search for")]).toEqual(["people", before, "P1"]);
  });

  it("hands its ticks to an action, and falls back on the last page that is left", async () => {
    const page = await open({ pageSize: 43 });
    await page.follow("Next");
    page.tick("P144");
    await page.press("Delete");
    await page.press("Back");
    expect([page.value("P144"), page.value("P145")]).toEqual([true, false]);
    page.tick("P145");
    await page.press("Delete");
    await page.press("Yes");
    expect([people.length, page.text]).toEqual([43, expect.stringContaining("Showing 1 to 43 of 43")]);
  });

  it("says when nothing matches", async () => {
    const page = await open();
    page.fill("Search for", "<b>");
    await page.press("Search");
    expect(page.text).toContain("Nothing matches “<b>”.");
    expect(page.html).not.toMatch(/<table|<b>/);
  });

  it("lets the explorer through", async () => {
    // Two pages are enough, and the explorer follows every row's link.
    people.length = 11;
    const { faults, places } = await explore(office().app({ urls }), { actions: true });
    expect([faults, places.filter(({ reached }) => !reached)]).toEqual([[], []]);
  });
});

it.each([
  "sort=isNew",
  "sort=constructor",
  "sort=name;drop",
  "sort=--age",
  "page=0",
  "page=-1",
  "page=1e99",
  "page=1.5",
])("asks for the usual rows when the URL says %s", async (query) => {
  await visit(office({ sort: "-age" }), { url: `/?screen_functionpeople=&${query.replace(";", "%3B")}` });
  expect(queries).toEqual([{ search: "", sort: "age", descending: true, offset: 0, limit: 10 }]);
});

it("keeps a filter, and the place of another table on its screen", async () => {
  class Two extends ScreenApp {
    mainScreen() {
      const table = (name, label) =>
        dataTable(this, {
          name,
          load,
          columns: { name: { label, sortable: true } },
          search: false,
          carry: ["club"],
        });
      return [table("a", "First"), table("b", "Second")];
    }
  }
  const page = await visit(Two, { url: "/?club=7&other=1" });
  await page.follow("First");
  await page.follow("Second");
  const params = [...new URL(page.url).searchParams].filter(([name]) => !name.startsWith("screen_"));
  expect(Object.fromEntries(params)).toEqual({ "a.sort": "-name", "b.sort": "-name", club: "7" });
});

it.each([
  [{ pagesize: 5 }, 'no option "pagesize"'],
  [{ sort: "height" }, 'cannot sort by "height"'],
  [{ pageSize: 0 }, "from 1"],
  [{ load: () => [] }, "{ rows, total }"],
  [
    { load: () => ({ rows: [{ name: "A", age: new Date(0) }], total: 1 }) },
    'The column "age" needs a function cell',
  ],
])("names a developer's mistake (%#)", async (options, message) => {
  const errors = [];
  const app = office(options).app({ onEvent: ({ error }) => error && errors.push(error.message) });
  expect((await app.request("/?screen_functionpeople=")).status).toBe(500);
  expect(errors).toContainEqual(expect.stringContaining(message));
});

it("links the first, the last and the neighbouring pages, and never leaves out just one", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 30 }), fc.nat(29), (count, at) => {
      const page = (at % count) + 1;
      const pages = pagesAround(page, count);
      expect([pages[0], pages.at(-1), pages.includes(page), pages.length <= 7]).toEqual([
        1,
        count,
        true,
        true,
      ]);
      pages.forEach((one, index) => {
        if (one === undefined) expect(pages[index + 1] - pages[index - 1]).toBeGreaterThan(2);
        else if (pages[index + 1]) expect(pages[index + 1]).toBe(one + 1);
      });
    }),
    { seed: 24 },
  );
});
