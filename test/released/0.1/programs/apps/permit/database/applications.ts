import { randomBytes, randomInt } from "node:crypto";
import type { Database, Tables } from "./schema.ts";

type Row = Tables["permit_applications"];
type Vehicle = Pick<Tables["permit_vehicles"], "plate" | "model">;

export interface Application extends Omit<Row, "reference" | "action_key" | "receipt_key" | "received_at"> {
  vehicles: Vehicle[];
  proof: Omit<Tables["permit_proofs"], "reference">;
}

export interface Receipt extends Row {
  zoneName: string;
  proofName: string;
  vehicles: Vehicle[];
}

// No vowels, so that it spells nothing, and no two characters that look alike.
const ALPHABET = "34679CDFHJKMNPRTVWXY";

function newReference(): string {
  const group = (): string => Array.from({ length: 4 }, () => ALPHABET[randomInt(ALPHABET.length)]).join("");
  return `PP-${group()}-${group()}`;
}

/** Stores an application once for each action key, and gives the key to its receipt. */
export function fileApplication(
  db: Database,
  actionKey: string,
  { vehicles, proof, ...answers }: Application,
): Promise<string> {
  return db.transaction().execute(async (tx) => {
    const reference = newReference();
    const inserted = await tx
      .insertInto("permit_applications")
      .values({
        ...answers,
        reference,
        action_key: actionKey,
        receipt_key: randomBytes(16).toString("hex"),
        received_at: new Date().toISOString(),
      })
      .onConflict((conflict) => conflict.column("action_key").doNothing())
      .executeTakeFirstOrThrow();

    if (inserted.numInsertedOrUpdatedRows) {
      const rows = vehicles.map((vehicle, index) => ({ ...vehicle, reference, position: index + 1 }));
      await tx.insertInto("permit_vehicles").values(rows).execute();
      await tx
        .insertInto("permit_proofs")
        .values({ ...proof, reference })
        .execute();
    }
    const filed = tx
      .selectFrom("permit_applications")
      .select("receipt_key")
      .where("action_key", "=", actionKey);
    return (await filed.executeTakeFirstOrThrow()).receipt_key;
  });
}

/** A reference is quoted in letters and on the phone, so only the receipt's own key opens it. */
export async function findReceipt(db: Database, key = ""): Promise<Receipt | undefined> {
  if (!/^[\da-f]{32}$/.test(key)) return undefined;
  const application = await db
    .selectFrom("permit_applications as application")
    .innerJoin("permit_zones as zone", "zone.id", "application.zone")
    .innerJoin("permit_proofs as proof", "proof.reference", "application.reference")
    .selectAll("application")
    .select(["zone.name as zoneName", "proof.name as proofName"])
    .where("receipt_key", "=", key)
    .executeTakeFirst();
  if (!application) return undefined;

  const vehicles = await db
    .selectFrom("permit_vehicles")
    .select(["plate", "model"])
    .where("reference", "=", application.reference)
    .orderBy("position")
    .execute();
  return { ...application, vehicles };
}
