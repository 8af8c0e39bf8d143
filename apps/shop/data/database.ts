import { CamelCasePlugin, type Kysely } from "kysely";
import { openDatabase } from "screenapp/stores/sql";
import { migrate } from "./migrations.ts";
import { addSamples } from "./samples.ts";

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
  shopMail: {
    reference: string;
    toName: string;
    toAddress: string;
    subject: string;
    body: string;
    attempts: number;
    /** Null once it has been sent or refused for good. */
    dueAt: string | null;
    sentAt: string | null;
    lastError: string | null;
  };
  shopMembers: { email: string; name: string; passwordHash: string };
  shopAdmins: { name: string; passwordHash: string };
  shopMigrations: { version: number };
}

export type Database = Kysely<Tables>;

/** Opens SQLite or PostgreSQL and brings it up to date. A new database gets the sample products. */
export async function openShopDatabase(url: string): Promise<Database> {
  if (!/^(sqlite|postgres|postgresql):/i.test(url))
    throw new TypeError("The shop's DATABASE_URL starts with sqlite: or postgres:.");
  const db = (await openDatabase<Tables>(url)).withPlugin(new CamelCasePlugin());
  try {
    await db.transaction().execute(async (tx) => {
      const versionBefore = await migrate(tx, /^postgres/i.test(url));
      if (versionBefore === 0) await addSamples(tx);
    });
  } catch (error) {
    await db.destroy();
    throw error;
  }
  return db;
}
