import { addEvent } from "./events.ts";
import type { Database } from "./schema.ts";
import { searchText } from "./search-text.ts";

const addressOf = ({ street, postcode }: { street: string; postcode: string }) => ({
  line1: street,
  postcode,
  country: "GB",
});

/** Releases 0.1 and 0.2 kept answers only in columns. This gives each such application its first event. */
export async function adoptOldApplications(db: Database): Promise<void> {
  const old = db.selectFrom("permit_applications").selectAll().where("search_text", "is", null);
  for (const row of await old.execute()) {
    const { reference, name, born, email, phone, starts, action_key, received_at: at } = row;
    const partsIn = (table: "permit_vehicles" | "permit_proofs") =>
      db.selectFrom(table).where("reference", "=", reference).orderBy("position");
    const vehicles = await partsIn("permit_vehicles").select(["plate", "model"]).execute();
    const proofs = await partsIn("permit_proofs").select("position").execute();
    const others = db.selectFrom("permit_co_applicants").selectAll();
    const other = await others.where("reference", "=", reference).executeTakeFirst();

    const texts = phone ? { wanted: "yes", phone } : { wanted: "no" };
    const tasks = {
      you: { name, born, address: addressOf(row), email, texts },
      other: other ? { shared: "yes", name: other.name, address: addressOf(other) } : { shared: "no" },
      permit: { vehicles, starts },
      proof: { files: proofs.map(({ position }) => position) },
    };
    const answers = { where: row.zone, tasks };
    await addEvent(db, { reference, number: 1, action_key, at }, { kind: "sent", answers });
    await db
      .updateTable("permit_applications")
      .set({ search_text: searchText(row, vehicles) })
      .where("reference", "=", reference)
      .where("search_text", "is", null)
      .execute();
  }
}
