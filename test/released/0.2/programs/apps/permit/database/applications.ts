import { randomBytes, randomInt } from "node:crypto";
import type { Database, Tables } from "./schema.ts";

type Row = Tables["permit_applications"];
type Vehicle = Pick<Tables["permit_vehicles"], "plate" | "model">;
type CoApplicant = Omit<Tables["permit_co_applicants"], "reference">;

export interface Application
  extends Omit<Row, "reference" | "action_key" | "receipt_key" | "received_at" | "phone"> {
  phone: string | undefined;
  coApplicant: CoApplicant | undefined;
  vehicles: Vehicle[];
  proofs: Omit<Tables["permit_proofs"], "reference" | "position">[];
}

export interface Receipt extends Row {
  zoneName: string;
  coApplicant: CoApplicant | undefined;
  vehicles: Vehicle[];
  proofNames: string[];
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
  { coApplicant, vehicles, proofs, ...answers }: Application,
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
      const inOrder = <Item>(items: Item[]) =>
        items.map((item, index) => ({ ...item, reference, position: index + 1 }));
      await tx.insertInto("permit_vehicles").values(inOrder(vehicles)).execute();
      await tx.insertInto("permit_proofs").values(inOrder(proofs)).execute();
      if (coApplicant)
        await tx
          .insertInto("permit_co_applicants")
          .values({ ...coApplicant, reference })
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
    .selectAll("application")
    .select("zone.name as zoneName")
    .where("receipt_key", "=", key)
    .executeTakeFirst();
  if (!application) return undefined;

  const vehicles = await db
    .selectFrom("permit_vehicles")
    .select(["plate", "model"])
    .where("reference", "=", application.reference)
    .orderBy("position")
    .execute();
  const proofs = await db
    .selectFrom("permit_proofs")
    .select("name")
    .where("reference", "=", application.reference)
    .orderBy("position")
    .execute();
  const coApplicant = await db
    .selectFrom("permit_co_applicants")
    .select(["name", "street", "postcode"])
    .where("reference", "=", application.reference)
    .executeTakeFirst();
  return { ...application, coApplicant, vehicles, proofNames: proofs.map(({ name }) => name) };
}
