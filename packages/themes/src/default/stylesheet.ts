import { TABLE_CSS, TYPED_TEXT_CSS } from "../css.ts";
import { progressCss } from "../progress.ts";

/** The default stylesheet. An app recolours it by setting the custom properties at the top. */
export const DEFAULT_LOOK = `
:root {
  color-scheme: light dark;
  --text: #1a1f27;
  --muted: #525c6b;
  --page: #fff;
  --panel: #f2f4f7;
  --line: #cfd5de;
  --accent: #1857b8;
  --on-accent: #fff;
  --error: #b8211a;
  --success: #17703e;
  --focus: #1857b8;
  --radius: .375rem;
  --width: 42rem;
}
@media (prefers-color-scheme: dark) {
  :root {
    --text: #e9ecf1;
    --muted: #a7b0be;
    --page: #14171c;
    --panel: #1f242c;
    --line: #3a424f;
    --accent: #8ab8ff;
    --on-accent: #0d1b30;
    --error: #ff9188;
    --success: #6fd39a;
    --focus: #ffd45e;
  }
}

*, ::before, ::after { box-sizing: border-box; }
body { margin: 0; color: var(--text); background: var(--page); font: 1.0625rem/1.5 system-ui, sans-serif; overflow-wrap: break-word; }
main, body > .debug { max-width: var(--width); margin-inline: auto; padding: clamp(1.25rem, 5vw, 3rem) 1rem; }
h1, h2, h3 { line-height: 1.2; margin: 2rem 0 .75rem; }
h1 { font-size: clamp(1.625rem, 5vw, 2.125rem); letter-spacing: -.015em; margin: 0 0 1.25rem; }
h2 { font-size: 1.3125rem; }
p, ul, ol, dl, table, pre, figure { margin: 0 0 1.25rem; }
a { color: var(--accent); text-underline-offset: .18em; }
a:hover { text-decoration-thickness: 2px; }
img, svg { max-width: 100%; height: auto; }
progress { width: 100%; height: 1.5rem; accent-color: var(--accent); }
hr { border: 0; border-top: 1px solid var(--line); margin: 2rem 0; }
pre { padding: .75rem; background: var(--panel); border-radius: var(--radius); white-space: pre-wrap; }
table { width: 100%; border-collapse: collapse; }
caption { text-align: start; font-weight: 600; }
th, td { padding-block: .625rem; padding-inline: 0 .75rem; border-bottom: 1px solid var(--line); text-align: start; vertical-align: top; }
:is(th, td):last-child { padding-inline-end: 0; }
:focus-visible { outline: 3px solid var(--focus); outline-offset: 2px; }
.muted, .hint, .optional { color: var(--muted); font-weight: 400; }
.caption { display: block; margin-bottom: .25rem; color: var(--muted); font-weight: 400; }
.lines { white-space: pre-line; }
.visually-hidden, button.default-button {
  display: block; position: absolute; width: 1px; height: 1px; min-height: 0; margin: 0; padding: 0; border: 0;
  overflow: hidden; clip-path: inset(50%); white-space: nowrap;
}

.field { min-width: 0; margin: 0 0 1.5rem; padding: 0; border: 0; }
.field > label, .field > legend { display: block; padding: 0; margin-bottom: .3rem; font-weight: 600; }
.field h1 { margin-bottom: .75rem; }
.hint, .kept { margin: 0 0 .5rem; }
.kept { padding: .5rem .75rem; background: var(--panel); border-radius: var(--radius); }
input, select, textarea, button { font: inherit; color: inherit; }
input:where(:not([type=checkbox], [type=radio], [type=file], [type=submit], [type=range], [type=color])), select, textarea {
  width: 100%; max-width: 28rem; min-height: 2.75rem; padding: .4rem .65rem;
  background: var(--page); border: 1.5px solid var(--muted); border-radius: var(--radius);
}
input.number { max-width: 9rem; }
input[size] { width: auto; max-width: 100%; }
input[type=file] { max-width: 100%; margin-bottom: .5rem; }
textarea { display: block; max-width: 100%; resize: vertical; }
:disabled { opacity: .6; }
.date { display: flex; gap: .75rem; }
.date label { display: block; }
.date .day { width: 3.75rem; }
.date .month, .date .year { width: 5.25rem; }
.choice { display: grid; grid-template-columns: auto minmax(0, 1fr); align-items: start; }
.choice > input { width: 1.5rem; height: 1.5rem; margin: .5rem 0; accent-color: var(--accent); }
.choice > label { justify-self: start; max-width: 100%; padding: .45rem .75rem; cursor: pointer; }
.choice > .hint { grid-column: 2; margin: -.4rem .75rem .4rem; }
.divider { margin-block: .25rem; }
fieldset > .field { margin-block: .5rem 1rem; }
fieldset > .field > label { font-weight: 400; }
input[autocomplete$=postal-code] { max-width: 11rem; }
.reveal { grid-column: 1 / -1; margin-block: 0 .5rem; margin-inline-start: .625rem; padding-inline-start: 1.375rem; border-inline-start: 4px solid var(--line); }
.reveal > :last-child { margin-bottom: .25rem; }
.choice > input:not(:checked) ~ .reveal { display: none; }
.signed { display: flex; gap: .5rem; align-items: center; }

button, input[type=submit], ::file-selector-button {
  min-height: 2.75rem; max-width: 100%; margin-block: 0 .75rem; margin-inline: 0 .75rem; padding: .4rem 1.25rem; cursor: pointer;
  font: inherit; font-weight: 600; color: var(--on-accent); background: var(--accent);
  border: 1.5px solid var(--accent); border-radius: var(--radius);
}
button.secondary, .trailer button, form:has([data-role=primary]) button:not([data-role]), ::file-selector-button {
  color: var(--text); background: var(--panel); border-color: var(--muted);
}
::file-selector-button { margin-block: 0; }
button:hover { filter: brightness(1.1); }
button[data-role=inline], .page-top button.secondary {
  min-height: 1.5rem; margin: 0; padding: 0; font-weight: 400; color: var(--accent); background: none; border: 0;
  text-decoration: underline; text-underline-offset: .18em;
}

.notice, .error-summary { margin: 0 0 1.75rem; padding: 1rem 1.25rem; border-radius: var(--radius); }
.notice { background: var(--panel); border-inline-start: 5px solid var(--accent); }
.error-summary { border: 3px solid var(--error); }
.error-summary h2 { margin-top: 0; }
.error-summary ul { display: grid; gap: .4rem; margin: 0; padding: 0; list-style: none; }
.error-summary a, .error-message { color: var(--error); font-weight: 600; }
.error-message { margin: 0 0 .5rem; }
.has-error { padding-inline-start: 1rem; border-inline-start: 4px solid var(--error); }
.has-error > legend { float: inline-start; width: 100%; }
.has-error > legend + * { clear: both; }
[aria-invalid=true] { border-color: var(--error); }

.summary, .items, .tasks { margin-bottom: 1.75rem; padding: 0; border-top: 1px solid var(--line); }
.summary > div, .items > li, .tasks > li { display: grid; gap: .1rem 1rem; padding: .75rem 0; border-bottom: 1px solid var(--line); }
.summary > div { grid-template-columns: minmax(0, 2fr) minmax(0, 3fr) auto; }
.items > li, .tasks > li { grid-template-columns: minmax(0, 1fr) auto; }
.tasks a { justify-self: start; }
.tasks [data-status] { align-self: start; padding: 0 .5rem; color: var(--muted); border-radius: var(--radius); }
.tasks [data-status=inProgress] { color: var(--text); background: var(--panel); }
.tasks [data-status=completed] { color: var(--success); font-weight: 600; }
.summary dt { font-weight: 600; }
.summary dd { margin: 0; }
.row-actions { display: flex; gap: 1rem; align-items: start; }
@media (max-width: 32rem) {
  .summary > div { grid-template-columns: minmax(0, 1fr) auto; }
  .summary dt { grid-column: 1 / -1; }
  .items > li { grid-template-columns: minmax(0, 1fr); }
}

.screenapp-table table { margin: 0; }
.screenapp-table td:first-child { padding-inline-start: .375rem; }
.screenapp-table input { accent-color: var(--accent); }
.pagination ul { display: flex; flex-wrap: wrap; gap: .25rem; align-items: baseline; padding: 0; list-style: none; }
.pagination a { display: block; min-width: 2.25rem; padding: .35rem .5rem; text-align: center; border-radius: var(--radius); }
.pagination [aria-current] { color: var(--on-accent); background: var(--accent); font-weight: 600; text-decoration: none; }

.trailer { margin-top: 2rem; padding-top: 1.25rem; border-top: 1px solid var(--line); }
.trailer nav { display: flex; flex-wrap: wrap; gap: .25rem 1.25rem; align-items: baseline; margin-bottom: .75rem; }
.trailer nav button { margin-inline: 0 -.5rem; }
.page-top, .page-footer { max-width: var(--width); margin-inline: auto; padding: 1rem; }
.page-top { display: flex; flex-wrap: wrap; gap: .5rem 1.5rem; justify-content: space-between; align-items: baseline; padding-bottom: 0; }
.page-top ul { display: flex; flex-wrap: wrap; gap: .25rem 1.25rem; align-items: baseline; margin: 0; padding: 0; list-style: none; }
.page-top [aria-current] { color: inherit; font-weight: 600; text-decoration: none; }
.page-top .back { flex-basis: 100%; }
.page-footer { color: var(--muted); border-top: 1px solid var(--line); }
.debug { font-size: .875rem; }
.debug :is(td, pre, p) { overflow-wrap: anywhere; }
.debug summary { padding: .25rem 0; color: var(--muted); cursor: pointer; }
${TYPED_TEXT_CSS}${TABLE_CSS}${progressCss("var(--accent)", "var(--muted)")}`;
