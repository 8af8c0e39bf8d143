import type { Context, Hono } from "hono";
import type { Kysely } from "kysely";
import type { Store } from "screenapp/session";
import type { DelegatedRecord } from "screenapp/stores/delegated";

export { Shop } from "./app.ts";

export type Order = { total: number };
type Where = { where: Partial<DelegatedRecord> };

export declare const app: Hono, c: Context, store: Store, order: Order, error: unknown, expiresAt: number;
export declare const url: string, redisUrl: string, postgresUrl: string;
export declare const secret: string, newSecret: string, oldSecret: string;
export declare const db: Kysely<{ orders: Order }>;
/** The part of a Prisma client that the example of `delegatedStore` calls. */
export declare const prisma: {
  record: {
    findUnique(query: Where): Promise<DelegatedRecord | null>;
    createMany(query: { data: DelegatedRecord; skipDuplicates: boolean }): Promise<{ count: number }>;
    updateMany(query: Where & { data: DelegatedRecord }): Promise<{ count: number }>;
    deleteMany(query: Where): Promise<{ count: number }>;
  };
};
