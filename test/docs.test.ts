import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { explore, visit } from "screenapp/testing";
import { afterAll, beforeAll, expect, it } from "vitest";

// Within the repository, so that the examples find its packages.
const FOLDER = ".screenapp/examples";
const PAGES = [
  "README.md",
  ...readdirSync("docs").flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
  ...["permit", "shop"].map((app) => `apps/${app}/README.md`),
];
const read = (page) => readFileSync(page, "utf8");
const example = async (guide) => (await import(join(process.cwd(), FOLDER, guide, "app.ts"))).default;

beforeAll(() => {
  // The tutorial rewrites its files as it goes, so .ci/install-check follows it step by step.
  for (const page of PAGES.filter((page) => page !== "docs/tutorial.md")) {
    const folder = join(FOLDER, page.replace(/^docs\/|\.md$/g, ""));
    for (const [, title, code] of read(page).matchAll(/^```tsx? title="(.+?)"\n(.*?)^```$/gms)) {
      mkdirSync(folder, { recursive: true });
      writeFileSync(join(folder, title), code);
    }
  }
  const include = [".", "../../packages/*/src/**/*.d.ts"];
  writeFileSync(
    `${FOLDER}/tsconfig.json`,
    JSON.stringify({ extends: "../../tsconfig.json", include, exclude: [] }),
  );
});
afterAll(() => rmSync(FOLDER, { recursive: true, force: true }));

it("has examples that compile", { timeout: 180_000 }, () => {
  const tsc = [
    "node_modules/typescript/bin/tsc",
    "-p",
    FOLDER,
    "--noImplicitOverride",
    "false",
    "--listFiles",
  ];
  const { stdout, status } = spawnSync(process.execPath, tsc, { encoding: "utf8" });
  expect(stdout.split("\n").filter((line) => / error |^\s/.test(line))).toEqual([]);
  expect([status, stdout]).toEqual([0, expect.stringContaining(`${FOLDER}/flows/app.ts`)]);
});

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
