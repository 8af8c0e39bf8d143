import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { fixturesOf, optionsIn, outline, version } from "../../test/fixtures.ts";
import { CASES } from "../../test/govuk-cases.ts";

/** Takes from our markup what it adds. docs/reference/themes.md gives the reason for each. */
function ours(tag, attributes) {
  const { class: classes = "" } = attributes;
  delete attributes["aria-invalid"];
  if (tag === "button") Object.assign(attributes, { value: undefined, formaction: undefined });
  if (classes === "govuk-error-summary")
    Object.assign(attributes, { tabindex: undefined, autofocus: undefined });
  if (classes === "govuk-notification-banner__heading") delete attributes.role;
}

/** A month may be typed as a name, and a menu cannot fold away without a script. */
const withoutKnownDifferences = (html) =>
  html
    .replace(/(<input[^>]* name="[^"]*month"[^>]*?) inputmode="numeric"/g, "$1")
    .replace(/<button[^>]*govuk-js-service-navigation-toggle.*?<\/button>/s, "");

/** A summary names a row to a screen reader by its label, and the examples by their own words. */
const sameRowNames = (text) => text.replace(/(govuk-visually-hidden">\n\s*).*/g, "$1…");

const guide = readFileSync(new URL("../../../../docs/contributing.md", import.meta.url), "utf8");

describe.each(Object.entries(CASES))(
  "govuk() draws %s",
  (component, { root, takes, fits, draw, trim = String }) => {
    const all = fixturesOf(component);
    const expressible = all.filter(
      ({ options }) => optionsIn(options).every((name) => takes.includes(name)) && (fits?.(options) ?? true),
    );

    it.each(expressible)("as its fixture $name", async ({ options, html }) => {
      const className = root ?? `govuk-${component}`;
      const settled = component === "summary-list" ? sameRowNames : String;
      expect(settled(outline(await draw(options), className, ours))).toBe(
        settled(outline(withoutKnownDifferences(trim(html, options)), className)),
      );
    });

    it("as often as the guide says", () => {
      expect(expressible.length).toBeGreaterThan(0);
      if (guide.includes(`govuk-frontend ${version}`))
        expect(guide).toMatch(
          new RegExp(`\\| \`${component}\` +\\| ${expressible.length} +\\| ${all.length} +\\|`),
        );
    });
  },
);
