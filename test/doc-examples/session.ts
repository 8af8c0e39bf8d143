import type { Context, Hono } from "hono";
import type { SessionLoader, Sessions, Store } from "screenapp/session";

export { Hono } from "hono";
export { z } from "zod";

type Data = { name: string; visits: number; banned: boolean; cart: string[] };

export declare const app: Hono, appSessions: Sessions<Data>, store: Store;
export declare const c: Context<{ Variables: { session: SessionLoader<Data> } }>;
export declare const id: string, createdAt: Date, lastUsedAt: Date, cart: string[];
export declare const superjson: { stringify(value: unknown): string; parse<Value>(text: string): Value };
export declare function nanoid(length: number): string;
