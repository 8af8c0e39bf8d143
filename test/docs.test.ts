import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { runFlow } from "screenapp";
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

it("has a guide to editing whose two tabs both keep their changes", async () => {
  const app = await example("editing");
  const tabs = await Promise.all([visit(app), visit(app), visit(app)]);
  const [first, second, third] = tabs;
  for (const tab of tabs) await tab.follow("Cap");
  first.fill("Price", "20");
  await first.press("Save");
  second.fill("Name", "Hat");
  await second.press("Save");
  third.fill("Price", "30");
  await third.press("Save");
  expect(third.errors).toEqual([expect.stringContaining("£20")]);
  await third.press("Save");
  await third.follow("Hat");
  expect(third.value("Price")).toBe("30.00");
});

it("has the flows of its guide keep each answer with its item, and search again", async () => {
  const { household } = await importExample("flows", "household.ts");
  const data = { people: [{ name: "Ann" }, { name: "Bob" }], incomes: [{ pay: 100 }, { pay: 900 }] };
  expect((await runFlow(household, { ...data, payer: 1, agree: true })).value).toEqual({
    incomes: [100, 900],
    payer: "Bob",
  });
  const { streetOf } = await importExample("flows", "search.ts");
  const search = streetOf(async (postcode) => (postcode === "ZZ1" ? ["Mill Lane"] : []));
  expect((await runFlow(search, { postcode: "A1" })).errors).toEqual({
    postcode: "No street has this postcode",
  });
  expect((await runFlow(search, { postcode: "ZZ1", street: "Mill Lane" })).value).toBe("Mill Lane");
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
