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

it.each(["query", "paths"])("has a back office that edits and archives from its place (%s)", async (urls) => {
  const page = await visit(await example("back-office"), { urls });
  const names = () => page.text.match(/Member \d+/g);
  page.fill("Search for", "member 4");
  await page.enter("Search for");
  await page.follow("Number");
  await page.follow("Member 45");
  await page.press("Back");
  await page.follow("Member 44");
  expect([page.value("Name"), page.value("Fee in euros")]).toEqual(["Member 44", "9.00"]);
  page.fill("Name", "Member 440");
  await page.press("Save");
  expect(page.notices).toEqual(["Saved: Member 440"]);
  page.tick("Member 45");
  page.tick("Member 41");
  await page.press("Archive those ticked");
  expect(names()).toEqual(["Member 440", "Member 43", "Member 42", "Member 40", "Member 4"]);
});
