import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { explore, visit } from "screenapp/testing";
import { expect, it } from "vitest";
import { importExample, PAGES, read } from "./examples.ts";

const example = async (guide) => (await importExample(guide)).default;

it("has no link to a file or a heading that does not exist", () => {
  const prose = (page) => read(page).replace(/^```.*?^```$/gms, "");
  const anchorsOf = (page) =>
    [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, text]) =>
      text
        .toLowerCase()
        .replace(/[^\p{L}\d _-]/gu, "")
        .replaceAll(" ", "-"),
    );
  const broken = PAGES.flatMap((page) =>
    [...prose(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].flatMap(([link, path, anchor]) => {
      const file = path ? join(dirname(page), path) : page;
      return existsSync(file) && (!anchor || anchorsOf(file).includes(anchor)) ? [] : `${page} ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});

it("lists every page of the manual in the README", () => {
  expect(
    PAGES.filter((page) => page.startsWith("docs/") && !read("README.md").includes(`(${page})`)),
  ).toEqual([]);
});

it("has a flow in its guide that the explorer gets through", async () => {
  const { places, faults } = await explore(await example("flows"), { actions: true });
  expect([faults, places.filter(({ reached }) => !reached)]).toEqual([[], []]);
});

it.each(["query", "paths"])(
  "keeps the back office's selection across pages and searches (%s)",
  async (urls) => {
    const page = await visit(await example("back-office"), { urls });
    const [first, second] = urls === "query" ? [2, 13] : [3, 14];
    page.tick(`Member ${first}`);
    page.tick("Member 5");
    await page.press("Next");
    page.tick(`Member ${second}`);
    page.fill("Name", "member 5");
    await page.enter("Name");
    page.untick("Member 5");
    await page.press("Archive those ticked");
    expect(page.text.match(/Member \d+/g)).toEqual([`Member ${first}`, `Member ${second}`]);
    await page.press("Archive");
    expect([page.notices, page.value("Name")]).toEqual([["Archived: 2"], "member 5"]);
  },
);
