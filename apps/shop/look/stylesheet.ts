import { COLOURS } from "../data/range.ts";

// Choosing a colour shows its picture, with no script.
const SWATCHES = Object.entries(COLOURS).map(
  ([name, paint]) => `
.swatch[data-colour=${name}], [name^=colour][value=${name}] + label::before { background: ${paint}; }
.product:has([value=${name}]:checked) .gallery [data-colour=${name}] { visibility: visible; z-index: 1; }`,
);

export const STYLESHEET = `
:root { --accent: #0b6b5d; --focus: #0b6b5d; --panel: #f3f5f2; --line: #d5dbd6; --radius: .5rem; --width: 66rem; }
@media (prefers-color-scheme: dark) {
  :root { --accent: #6fdcc4; --on-accent: #06251f; --focus: #ffd45e; --page: #121816; --panel: #1d2623; --line: #36433e; }
}
body { display: flex; flex-direction: column; min-height: 100vh; overflow-wrap: anywhere; }
main { flex: 1; width: 100%; padding: 2rem 1.25rem 3rem; }
main:not([data-screen=main], [data-screen=product]) > * { max-width: 44rem; margin-inline: auto; }

.banner, footer { display: flex; flex-wrap: wrap; gap: .5rem 2rem; justify-content: space-between; align-items: center;
  padding: 1rem max(1.25rem, (100% - var(--width)) / 2 + 1.25rem); }
.banner { --focus: #ffd45e; background: #0c2f2a; }
.banner { padding-block: .5rem; row-gap: 0; }
.banner :is(a, button):not(.skip) { display: inline-flex; align-items: center; min-height: 2.75rem; }
.banner :is(a, nav button), .banner nav button:hover { color: #fff; text-decoration: none; }
.banner nav button, .banner nav button:hover { margin: 0; padding: 0; border: 0; background: none; font: inherit; }
.banner nav { display: flex; flex-wrap: wrap; gap: 0 1.5rem; }
.banner nav :is(a, button):hover { text-decoration: underline; }
.brand { font-size: 1.375rem; font-weight: 800; font-style: italic; letter-spacing: -.02em; }
.brand::before { content: ""; display: inline-block; width: 1.2em; height: .75em; margin-inline: .15em .3em; transform: skewX(-22deg);
  background: repeating-linear-gradient(90deg, #6fdcc4 0 .26em, transparent .26em .4em); }
.skip { position: absolute; top: -4rem; padding: .5rem; background: #0c2f2a; }
.skip:focus { top: .6rem; z-index: 2; }
footer { color: var(--muted); background: var(--panel); font-size: .9375rem; }
footer:empty { display: none; }

main:has(.toolbar) h1 { margin-bottom: .5rem; }
.toolbar { display: flex; flex-wrap: wrap; gap: .75rem 2rem; justify-content: space-between; align-items: center; margin-bottom: 1.5rem; }
.toolbar :is(p, .field, button) { margin: 0; }
.search { display: flex; gap: .5rem; }
.search ::placeholder { color: var(--muted); }
.search button { flex: none; }
.search label, .line label { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
.pager { display: flex; gap: 1.5rem; justify-content: center; align-items: center; margin: 2rem 0; }
.pager a, footer a { padding-block: .6rem; }

.picture { display: block; width: 100%; aspect-ratio: 5 / 4; object-fit: cover; border-radius: .75rem; background: var(--panel); }
.cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(clamp(8rem, 20vw, 13rem), 1fr)); gap: 1.5rem 1.25rem; padding: 0; list-style: none; }
.cards.small { grid-template-columns: repeat(auto-fill, minmax(8rem, 1fr)); font-size: .9375rem; }
.cards a { display: grid; gap: .5rem; color: inherit; font-weight: 600; line-height: 1.3; text-decoration: none; }
.cards a:hover { text-decoration: underline; }
.cards p { display: flex; gap: .25rem; align-items: center; margin: .1rem 0 0; color: var(--muted); }
.cards p > :first-child { margin-inline-end: auto; }
.swatch, [name^=colour] + label::before { content: ""; display: inline-block; width: .8em; height: .8em; border-radius: 50%; }
[name^=colour] + label::before { margin-inline-end: .35em; }
${SWATCHES.join("")}

.product { display: grid; gap: 1.5rem 2.5rem; align-items: start; }
@media (min-width: 46rem) { .product { grid-template-columns: 1fr 1fr; } }
.gallery { display: grid; }
.gallery > * { grid-area: 1 / 1; }
.gallery > :not(:first-child) { visibility: hidden; }
.price { margin-bottom: .5rem; font-size: 1.625rem; font-weight: 700; }
.product .field { margin-bottom: 1rem; }
.product .choice { display: inline-grid; margin-inline-end: .5rem; }
.product .choice label { padding-inline-start: .4rem; }

.rows { padding: 0; list-style: none; border-top: 1px solid var(--line); }
.rows > li { display: flex; flex-wrap: wrap; gap: .5rem 1.25rem; align-items: center; padding: .75rem 0; border-bottom: 1px solid var(--line); }
.rows .picture { flex: none; width: 5.5rem; border-radius: var(--radius); }
.rows .about { flex: 1 1 9rem; }
.rows :is(p, .field, button) { margin: 0; }
.rows .has-error { flex-basis: 100%; order: 1; }
.line input.number { width: 4rem; text-align: center; }
.line strong { min-width: 5rem; margin-inline-start: auto; text-align: end; }
.rows button.secondary { min-height: 2.25rem; padding: .2rem .75rem; font-weight: 400; border-color: var(--line); }
.offer { margin-bottom: 1.5rem; padding: 1rem 1rem .5rem; border-radius: var(--radius); background: var(--panel); }
.offer p { margin: 0 0 .5rem; }
.sold-out .picture { opacity: .45; }
.subtotal { font-size: 1.25rem; text-align: end; }

.bill :is(td, th:last-child) { text-align: end; white-space: nowrap; font-variant-numeric: tabular-nums; }
.bill tbody th { font-weight: 400; }
.bill tfoot :is(th, td) { border: 0; font-size: 1.25rem; font-weight: 700; }
@media print { .banner nav, footer, button { display: none; } }
`;
