import { type Multimap, type Pair, WIRE } from "./names.ts";

// A date is always day, month, year in its param, but a browser sends the boxes as they stand on the
// page. So a form whose boxes stand otherwise says where each belongs: "102 born" for month, day, year.

export function writeBoxOrder(name: string, places: readonly number[] | undefined, pairs: Pair[]): void {
  if (places?.some((place, box) => place !== box)) pairs.push([WIRE.order, `${places.join("")} ${name}`]);
}

export function restoreBoxOrder({ params, wire }: { params: Multimap; wire: Multimap }): void {
  const notes = wire.get(WIRE.order)?.filter((note) => /^\d{2,3} /.test(note));
  if (!notes) return;
  for (const [name, places] of new Map(
    notes.map((note) => [note.replace(/^\d+ /, ""), note.slice(0, 3).trim()]),
  )) {
    const sent = params.get(name);
    // Anything else did not come from the boxes. A question that a form asks twice sends them twice.
    if (!sent || sent.length % places.length !== 0) continue;
    const boxOf = (at: number): number => at - (at % places.length) + places.indexOf(`${at % places.length}`);
    params.set(
      name,
      sent.map((_, at) => sent[boxOf(at)] ?? ""),
    );
  }
  wire.delete(WIRE.order);
}
