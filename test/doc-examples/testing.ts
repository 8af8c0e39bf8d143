import type { Hono } from "hono";
import type { UploadStore } from "screenapp";
import type { Store } from "screenapp/session";
import type { Page, Report } from "screenapp/testing";

export { default as assert } from "node:assert/strict";
export { vi } from "vitest";
export { Shop, Shop as Tickets } from "./app.ts";

export declare const site: Hono, page: Page, report: Report, bytes: Uint8Array<ArrayBuffer>;
export declare function myStore(): Store;
export declare function myUploads(): UploadStore;
