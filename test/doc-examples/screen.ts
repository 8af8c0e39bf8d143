import type { Server } from "node:http";
import type { Context, Hono } from "hono";
import type { AnswerData, Fields, Inspection, ReportProgress, TableOptions, UploadStore } from "screenapp";
import type { Content } from "screenapp/html";
import type { Store } from "screenapp/session";
import type { Product } from "./app.ts";

export { Hono } from "hono";
export { apply, type Product, Shop, Shop as Permit } from "./app.ts";

export type Item = { id: string; name: string };
export type Member = { name: string; town: string };
export type Order = { total: number };
export type Row = { sku: string };
export interface Db {
  add(permit: { zone: string }): Promise<void>;
  answersOf(user: string | undefined): Promise<AnswerData>;
  insertOnce(key: string | undefined, order: Order, data: AnswerData): Promise<void>;
  save(row: { answers: string }): Promise<void>;
}

export declare const app: Hono, server: Server, store: Store, db: Db;
export declare const id: string, reference: string, amount: number;
export declare const item: Item, product: Product, rows: Row[], placed: string;
export declare const customer: { account: string; iban: string; town: string };
export declare const fields: Fields, searchBox: Content;
export declare const answers: { seats: number }, data: AnswerData, stored: { answers: AnswerData };
export declare const lastYear: AnswerData, inspection: Inspection;
export declare const load: TableOptions<Member>["load"];
export declare const members: { page(...query: unknown[]): Promise<{ rows: Member[]; total: number }> };
export declare const payments: { charge(amount: number, options: { idempotencyKey: string }): Promise<void> };
export declare const DatabaseUploads: new (db: Db) => UploadStore;

export declare function euros(cents: number): string;
export declare function file(answers: object): Promise<void>;
export declare function isClosed(): boolean;
export declare function ordersOf(user: string | undefined): Promise<Order[]>;
export declare function partnerOf(context: Context): string | undefined;
export declare function priceOf(answers: { seats: number }): Promise<number>;
export declare function rebuildIndex(report: ReportProgress): Promise<void>;
export declare function register(answers: { email: string }): Promise<string>;
export declare function save(record: object): Promise<void>;
