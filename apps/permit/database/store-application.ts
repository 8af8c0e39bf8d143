import type { Insertable } from "kysely";
import { type Proof, proofsOf } from "./cases.ts";
import type { Database, Tables } from "./schema.ts";
import { searchText } from "./search-text.ts";

type Row = Omit<Insertable<Tables["permit_applications"]>, "search_text">;

/** Stores a new application, or an amended one over the old. It gives the positions of the documents. */
export async function storeApplication(
  tx: Database,
  row: Row,
  vehicles: { plate: string; model: string }[],
  proofs: Proof[],
): Promise<number[]> {
  const { reference, action_key, receipt_key, received_at, renews, ...answers } = row;
  const changing = { ...answers, search_text: searchText(row, vehicles) };
  await tx
    .insertInto("permit_applications")
    .values({ ...row, ...changing })
    .onConflict((conflict) => conflict.column("reference").doUpdateSet(changing))
    .execute();

  await tx.deleteFrom("permit_vehicles").where("reference", "=", reference).execute();
  const numbered = vehicles.map((vehicle, index) => ({ ...vehicle, reference, position: index + 1 }));
  await tx.insertInto("permit_vehicles").values(numbered).execute();

  // Earlier documents stay, for the history. One that is sent again keeps its position.
  const stored = await proofsOf(tx, reference);
  const positions: number[] = [];
  for (const proof of proofs) {
    const isSame = ({ name, content }: Proof) =>
      name === proof.name && Buffer.from(content).equals(proof.content);
    const position = [...stored].find(([, one]) => isSame(one))?.[0] ?? stored.size + 1;
    if (!stored.has(position))
      await tx
        .insertInto("permit_proofs")
        .values({ ...proof, reference, position })
        .execute();
    stored.set(position, proof);
    positions.push(position);
  }
  return positions;
}
