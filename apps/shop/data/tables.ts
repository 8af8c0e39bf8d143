import type { Kysely } from "kysely";

/** Money is whole cents, and times are ISO text in UTC. */
export interface Tables {
  shopProducts: {
    id: string;
    name: string;
    description: string;
    priceCents: number;
    /** JSON lists. */
    sizes: string;
    colours: string;
    searchText: string;
    /** A file in drawings/, which shows until a picture is uploaded. */
    drawing: string;
    pictureHash: string | null;
  };
  shopPictures: { productId: string; type: string; bytes: Uint8Array };
  shopStock: { sku: string; productId: string; colour: string; size: string; quantity: number };
  shopOrders: {
    reference: string;
    receiptKey: string;
    actionKey: string;
    cartRevision: string;
    placedAt: string;
    member: string | null;
    name: string;
    email: string;
    street: string;
    postcode: string;
    city: string;
    delivery: string;
    deliveryCents: number;
    note: string;
    referrer: string;
  };
  /** Copies, so that an order stays as it was when a product changes or goes. */
  shopOrderLines: { reference: string; sku: string; title: string; priceCents: number; quantity: number };
  shopMembers: { email: string; name: string; passwordHash: string };
  shopMigrations: { version: number };
}

export type Database = Kysely<Tables>;

// The code in apps/common reads and writes these two tables.
export const MAIL = "shop_mail";
export const ADMINS = "shop_admins";
