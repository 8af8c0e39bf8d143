import { BARE_INPUT, extendClasses, FRAMEWORK_CSS, withoutSourceMap } from "../css.ts";
import { installed } from "../installed.ts";
import { mirrorable } from "../mirror.ts";
import type { Theme } from "../theme.ts";
import { field } from "./field.ts";
import { page } from "./page.ts";
import { parts } from "./parts.ts";

/** So that a screen's plain `table()`, or the control of a kind that an app defines, needs no class. */
const BARE_ELEMENTS = {
  table: "main table:not([class])",
  h4: "main h2:not([class])",
  h5: "main h3:not([class])",
  "form-control": `${BARE_INPUT},textarea:not([class])`,
  "form-select": "select:not([class])",
};

// Bootstrap's own border is too pale to meet WCAG's contrast for the edge of a control.
const OWN = `
:is(.form-control, .form-select, .form-check-input, .input-group-text, :where(input, select, textarea)):where(:not(:focus, :checked, .is-invalid)) { border-color: var(--bs-gray-600); }
.container { max-width: 56rem; }
form > .btn, .trailer > .btn { margin-block-end: .5rem; margin-inline-end: .5rem; }
.trailer { margin-top: 2rem; }
.form-control.number, .input-group:has(> .number) { max-width: 12rem; }
.screenapp-day, .screenapp-month, .screenapp-year { flex: 0 1 6rem; }
.form-check-input:not(:checked) ~ .screenapp-reveal { display: none; }
.form-control.is-invalid:dir(rtl) { background-position-x: left calc(.375em + .1875rem); }
:is(.form-select, select:not([class])):dir(rtl) { background-position-x: left .75rem, left 2.25rem !important; }
`;

/**
 * Bootstrap 5, from the app's own `bootstrap` package.
 *
 * @example
 * Admin.app({ theme: bootstrap() });
 */
export function bootstrap(): Theme {
  const read = installed("bootstrap", "bootstrap", "5.3");
  const css = withoutSourceMap(read("dist/css/bootstrap.min.css").toString());
  return {
    field,
    ...parts,
    page,
    stylesheet: extendClasses(mirrorable(css), BARE_ELEMENTS) + FRAMEWORK_CSS + OWN,
    assets: {},
  };
}
