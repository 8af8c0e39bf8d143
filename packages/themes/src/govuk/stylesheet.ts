import { BARE_INPUT, extendClasses, FRAMEWORK_CSS, withoutSourceMap } from "../css.ts";
import type { PackageFiles } from "../installed.ts";
import { mirrorable } from "../mirror.ts";

const bare = (...tags: string[]): string => tags.map((tag) => `main ${tag}:not([class])`).join(",");

/** So that a screen's plain `p()` or `table()` needs no class. */
const BARE_ELEMENTS = {
  "govuk-body": bare("p"),
  "govuk-link": bare("a"),
  "govuk-footer__link": ".govuk-footer a:not([class])",
  "govuk-heading-l": bare("h1"),
  "govuk-heading-m": bare("h2"),
  "govuk-heading-s": bare("h3"),
  "govuk-list": bare("ul", "ol"),
  "govuk-list--bullet": bare("ul"),
  "govuk-list--number": bare("ol"),
  "govuk-table": bare("table"),
  "govuk-table__caption": bare("caption"),
  "govuk-table__header": bare("th"),
  "govuk-table__cell": bare("td"),
  "govuk-label": bare("label"),
  "govuk-input": `main ${BARE_INPUT}`,
  "govuk-select": bare("select"),
  "govuk-textarea": bare("textarea"),
};

// The design system has no button that looks like a link, and reveals fields by script.
const OWN = `
:where(.screenapp-as-link) { margin: 0; padding: 0; border: 0; background: none; font: inherit; cursor: pointer; }
.screenapp-as-link:where(.govuk-link:not(:focus)) { color: var(--govuk-link-colour); }
.screenapp-as-link:where(.govuk-back-link) { color: var(--govuk-text-colour); }
:is(.govuk-radios__item, .govuk-checkboxes__item):not(:has(> :checked)) + :is(.govuk-radios__conditional, .govuk-checkboxes__conditional) { display: none; }
.govuk-template__body { font-family: GDS Transport, arial, sans-serif; }
.govuk-input.number { max-width: 11.5em; }
.govuk-select[multiple] { height: auto; }
.govuk-fieldset > .govuk-button:last-child { margin-bottom: 2px; }
.screenapp-muted { color: var(--govuk-secondary-text-colour); }
.screenapp-search > .govuk-button { translate: 0 -2px; }
.screenapp-search > .govuk-link { font-size: 1.1875rem; }
.screenapp-table .govuk-checkboxes { margin-block: -10px; margin-inline-start: 4px; }
[dir=rtl] .govuk-pagination__icon { scale: -1 1; }
[dir=rtl] .govuk-back-link::before { transform: rotate(45deg); }
@media (min-width: 40.0625em) {
  .govuk-button:has(+ .govuk-button) { margin-inline-end: 15px; }
  .govuk-grid-column-two-thirds:has(.screenapp-table, .screenapp-search) { width: 100%; }
  .screenapp-items .govuk-summary-list__key { width: 60%; }
  .screenapp-items .govuk-summary-list__actions { width: 40%; }
}
`;

export function stylesheet(read: PackageFiles): string {
  const css = withoutSourceMap(read("dist/govuk/govuk-frontend.min.css").toString());
  return extendClasses(mirrorable(css), BARE_ELEMENTS) + FRAMEWORK_CSS + OWN;
}

/** With no mention of the font or the crest, which are licensed to GOV.UK alone. */
export function withoutCrownAssets(css: string): string {
  return css
    .replace(/@font-face\{[^}]*\}/g, "")
    .replace(/GDS Transport, ?/g, "")
    .replace(/url\(\/assets\/[^)]*\)/g, "none");
}
