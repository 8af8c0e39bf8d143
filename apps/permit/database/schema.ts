import type { Generated, Kysely } from "kysely";
import { openDatabase } from "screenapp/stores/sql";
import { migrate } from "./migrations.ts";

export const MAIL = "permit_mail";
export const CASEWORKERS = "permit_caseworkers";

export type Status = "sent" | "returned" | "approved" | "refused";

/** The names have a prefix, so that other apps can share the database. Dates and times are ISO 8601 text. */
export interface Tables {
  permit_zones: { id: string; name: string };
  permit_streets: { zone: string; name: string };
  permit_applications: {
    reference: string;
    action_key: string;
    receipt_key: string;
    received_at: string;
    lang: string;
    zone: string;
    name: string;
    born: string;
    street: string;
    postcode: string;
    email: string;
    starts: string;
    phone: string | null;
    status: Generated<Status>;
    renews: string | null;
    /** Null in a row of release 0.1 or 0.2, until it has been given a history. */
    search_text: string | null;
  };
  /** A case's history. `detail` is a `Sending` or a `Decision`, as JSON. */
  permit_events: { reference: string; number: number; at: string; action_key: string; detail: string };
  permit_api_keys: { name: string; key_hash: string };
  /** Only release 0.2 wrote these. */
  permit_co_applicants: { reference: string; name: string; street: string; postcode: string };
  permit_vehicles: { reference: string; position: number; plate: string; model: string };
  permit_proofs: { reference: string; position: number; name: string; type: string; content: Uint8Array };
}

export type Database = Kysely<Tables>;

export async function openPermitDatabase(url: string): Promise<Database> {
  const db = await openDatabase<Tables>(url);
  try {
    await migrate(db, /^postgres/i.test(url) ? "postgres" : "sqlite");
  } catch (error) {
    await db.destroy();
    throw error;
  }
  return db;
}
