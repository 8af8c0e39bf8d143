export type { VisitOptions } from "./visitor/browser.ts";
export type { Within } from "./visitor/lookup.ts";
export type { Page } from "./visitor/page.ts";
export { visit } from "./visitor/visit.ts";
