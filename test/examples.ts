// A code block with a title, in the manual or a README, is a whole file. These make such files for tests.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { onTestFinished } from "vitest";

export const PAGES = [
  "README.md",
  ...readdirSync("docs", { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
  ...["common", "permit", "shop"].map((app) => `apps/${app}/README.md`),
];

export const read = (page: string) => readFileSync(page, "utf8");

/** A page without its code blocks. */
export const prose = (page: string) => read(page).replace(/^```.*?^```$/gms, "");

/** A page's links and images within the project, each `file` as a path from the repository's root. */
export const linksOf = (page: string) =>
  [...prose(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].map(([text, path, anchor]) => ({
    text: `${page} ${text}`,
    file: path ? join(dirname(page), path) : page,
    anchor,
  }));

/**
 * Writes each page's files into a folder named after it, within a new folder that lasts for one test.
 * A guide and the reference page of the same name share theirs.
 */
export function writeExamples(pages: string[]) {
  // Within the repository, so that the examples find its packages.
  mkdirSync(".screenapp", { recursive: true });
  const root = mkdtempSync(".screenapp/examples-");
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  for (const page of pages) {
    const folder = join(root, basename(page, ".md"));
    for (const [, title, code] of read(page).matchAll(/^```tsx? title="(.+?)"\n(.*?)^```$/gms)) {
      mkdirSync(folder, { recursive: true });
      writeFileSync(join(folder, title), code, { flag: "wx" });
    }
  }
  return root;
}

/**
 * Imports a file of the pages named `<topic>.md` afresh. Call it within a test.
 *
 * @example
 * const page = await visit((await importExample("flows", "app.ts")).default);
 */
export function importExample(topic: string, title = "app.ts") {
  const pages = PAGES.filter((page) => basename(page, ".md") === topic);
  return import(resolve(writeExamples(pages), topic, title));
}
