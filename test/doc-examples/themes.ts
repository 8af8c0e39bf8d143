import type { Content } from "screenapp/html";
import type { SummaryRowView, Theme } from "screenapp/themes";

export { readFileSync } from "node:fs";
export { Shop, Shop as Admin, Shop as Permit } from "./app.ts";

export declare const name: string;
export declare function row(view: SummaryRowView, theme: Theme): Content;
