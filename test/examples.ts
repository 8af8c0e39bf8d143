// A code block with a title, in the manual or a README, is a whole file. These make such files for tests.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { onTestFinished } from "vitest";

export const PAGES = [
  "README.md",
  ...readdirSync("docs").flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
  ...["permit", "shop"].map((app) => `apps/${app}/README.md`),
];

export const read = (page: string) => readFileSync(page, "utf8");

/** Writes each page's files into a folder named after it, within a new folder that lasts for one test. */
export function writeExamples(pages: string[]) {
  // Within the repository, so that the examples find its packages.
  mkdirSync(".screenapp", { recursive: true });
  const root = mkdtempSync(".screenapp/examples-");
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  for (const page of pages) {
    const folder = join(root, page.replace(/^docs\/|\.md$/g, ""));
    for (const [, title, code] of read(page).matchAll(/^```tsx? title="(.+?)"\n(.*?)^```$/gms)) {
      mkdirSync(folder, { recursive: true });
      writeFileSync(join(folder, title), code);
    }
  }
  return root;
}

/**
 * Imports a file of `docs/<guide>.md` afresh. Call it within a test.
 *
 * @example
 * const page = await visit((await importExample("flows", "app.ts")).default);
 */
export function importExample(guide: string, title = "app.ts") {
  return import(resolve(writeExamples([`docs/${guide}.md`]), guide, title));
}
