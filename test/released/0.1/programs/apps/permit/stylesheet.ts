/** Added to the default look. */
export const STYLESHEET = `
:root { --accent: #0b6660; --focus: #0b6660; --banner: #12403d; --stripe: #f2b632; --width: 46rem; }
@media (prefers-color-scheme: dark) {
  :root { --accent: #74d3c8; --on-accent: #06211f; --focus: #ffd45e; }
}

body { display: grid; grid-template: auto 1fr auto / minmax(0, 1fr); min-height: 100vh; }
header { color: #fff; background: var(--banner); border-bottom: 5px solid var(--stripe); }
header > div, footer > p { max-width: var(--width); margin: 0 auto; padding: .875rem 1rem; }
header > div { display: flex; gap: .875rem; align-items: center; }
header p { display: grid; margin: 0; line-height: 1.3; }
header strong { font-size: 1.25rem; }
.sign { flex: none; width: 2.75rem; font: 700 1.875rem/2.75rem system-ui, sans-serif; text-align: center; color: var(--banner); background: #fff; border-radius: .5rem; }
footer { color: var(--muted); background: var(--panel); font-size: .9375rem; }

main { position: relative; width: 100%; padding-block: 3.25rem 2rem; }
.trailer { margin: 0; padding: 0; border: 0; }
.language { position: absolute; inset-block-start: .25rem; inset-inline-end: 1rem; }
main :is(.language, .save) button {
  margin: 0; padding: 0; font-weight: 400; text-align: start; color: var(--accent); background: none; border: 0;
  text-decoration: underline; text-underline-offset: .18em;
}

.lead { font-size: 1.25rem; }
.reference, .resume { padding: 1rem 1.25rem; background: var(--panel); border-inline-start: 5px solid var(--accent); border-radius: var(--radius); }
.reference strong { display: block; font-size: clamp(1.5rem, 7vw, 2.25rem); letter-spacing: .03em; }
.resume { overflow-wrap: anywhere; }
`;
