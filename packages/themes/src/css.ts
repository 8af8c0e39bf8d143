import { progressCss } from "./progress.ts";

/** Each design system defines one of these properties. */
const PROGRESS_CSS = progressCss("var(--govuk-brand-colour, var(--bs-primary))", "#767676");

/** An answer may be one long word, in any script, and an app may put it into a heading, a label or a button. */
export const TYPED_TEXT_CSS = `
main :is(bdi, h1, h2, h3, legend, label, dt, dd) { overflow-wrap: anywhere; }
main :is(th, td) :is(bdi, label) { overflow-wrap: break-word; }
input[dir=auto]:is([dir=rtl] *), textarea[dir=auto]:is([dir=rtl] *) { text-align: right; }
`;

/** The layout of a data table, which is the same in every theme. */
export const TABLE_CSS = `
.screenapp-search { display: flex; flex-wrap: wrap; gap: .5rem .75rem; align-items: end; margin-bottom: 1.25rem; }
main .screenapp-search > * { width: auto; margin: 0 !important; }
main .screenapp-search > :first-child { flex: 1 1 9rem; max-width: 24rem; }
.screenapp-search > a { padding-block: .5rem; }
.screenapp-table { position: relative; overflow-x: auto; margin-bottom: 1.25rem; }
.screenapp-table thead th { white-space: nowrap; }
.screenapp-table tbody th { font-weight: 400; }
.screenapp-table .screenapp-ticks { width: 2.5rem; }
.screenapp-table :is(input:not([class]), .form-check-input) { width: 1.5rem; height: 1.5rem; margin: 0; vertical-align: top; }
.screenapp-order { margin-inline-start: .375em; font-size: .75em; }
`;

/** What any theme needs beside a design system's own rules. */
export const FRAMEWORK_CSS = `${TYPED_TEXT_CSS}${TABLE_CSS}${PROGRESS_CSS}
button.default-button[hidden] {
  display: block !important; position: absolute; width: 1px; height: 1px; margin: 0; padding: 0; border: 0;
  overflow: hidden; clip-path: inset(50%);
}
main { overflow-wrap: break-word; }
progress { width: 100%; max-width: 40rem; height: 1.5rem; }
.screenapp-lines { white-space: pre-line; }
.debug { margin-block: 1rem; font: .875rem/1.5 system-ui, sans-serif; }
.debug :is(td, pre, p) { white-space: pre-wrap; overflow-wrap: anywhere; }
`;

/** An `input` that is typed into, and that no one has given a class. */
export const BARE_INPUT =
  "input:not([class],[type=checkbox],[type=radio],[type=file],[type=submit],[type=button],[type=reset],[type=image],[type=range],[type=color])";

/** A package's CSS, without its pointer to a source map, which is not served. */
export function withoutSourceMap(css: string): string {
  return css.replace(/\/\*# sourceMappingURL=.*?\*\//, "");
}

/** Makes the rules for each class apply to a further selector too, with no more weight than before. */
export function extendClasses(css: string, further: Readonly<Record<string, string>>): string {
  const classes = new RegExp(`\\.(${Object.keys(further).join("|")})(?![\\w-])`, "g");
  return css.replace(classes, (selector, name: string) => `:is(${selector},:where(${further[name]}))`);
}
