// The examples are files, so that types.test.ts compiles them.
import { readFileSync } from "node:fs";
import { visit } from "screenapp/testing";
import { expect, it } from "vitest";
import { specimenOf } from "../packages/themes/test/specimen.ts";
import hall from "./types/guides/govuk.ts";
import Site from "./types/guides/hono.tsx";
import Halls from "./types/guides/jsx.tsx";
import { utility } from "./types/guides/utility.ts";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");

it.each([
  ["guides/themes.md", "govuk.ts"],
  ["reference/themes.md", "utility.ts"],
  ["reference/jsx.md", "jsx.tsx"],
  ["reference/jsx.md", "hono.tsx"],
])("docs/%s shows %s as it is", (guide, example) => {
  expect(read(`../docs/${guide}`)).toContain(read(`types/guides/${example}`));
});

it("the GOV.UK example takes and shows answers", async () => {
  const page = await visit(hall);
  page.fill("Your name", "Ada");
  page.fill("Day of the event", "2030-03-27");
  await page.press("Continue");
  expect(page.title).toBe("Check your answers – Hire a hall");
  expect(page.html).toContain('<dd class="govuk-summary-list__value"><bdi translate="no">Ada</bdi></dd>');
});

it("the test visitor works under the theme of utility classes", async () => {
  const page = await visit(specimenOf(utility));
  await page.press("Continue");
  expect(page.html).toContain("border-red-700");
  expect(page.errors).toHaveLength(3);
  page.fill("Your name", "Ada");
  page.fill("Day of the event", "2030-03-27");
  page.choose("Hall", "Great hall");
  page.fill("Note", "Chairs");
  await page.press("Continue");
  await page.press("Send");
  expect(page.notices).toEqual(["Thank you, Ada."]);
});

it("the JSX examples draw their pages", async () => {
  const page = await visit(Halls);
  page.tick("Great hall");
  await page.press("Continue");
  expect(page.html).toContain('<section class="card"><h2>Great hall</h2><p>It has 200 seats.</p><button');
  expect((await visit(Site)).html).toContain('<body><header>Aber Halls</header><main id="main"');
});
