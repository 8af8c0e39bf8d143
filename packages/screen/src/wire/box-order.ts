import { type Multimap, type Pair, WIRE } from "./names.ts";

// A date is always day, month, year in its param, but a browser sends the boxes as they stand on the
// page. So a form whose boxes stand otherwise says where each belongs: "102 born" for month, day, year.
// An address may lack the boxes for some of its five places, which are then blank.

export function writeBoxOrder(name: string, places: readonly number[] | undefined, pairs: Pair[]): void {
  if (places?.some((place, box) => place !== box)) pairs.push([WIRE.order, `${places.join("")} ${name}`]);
}

export function restoreBoxOrder({ params, wire }: { params: Multimap; wire: Multimap }): void {
  const notes = wire.get(WIRE.order)?.filter((note) => /^[0-4]{2,5} /.test(note));
  if (!notes) return;
  for (const [name, places] of new Map(
    notes.map((note) => [note.replace(/^\d+ /, ""), note.slice(0, note.indexOf(" "))]),
  )) {
    const sent = params.get(name);
    // Anything else did not come from the boxes. A question that a form asks twice sends them twice.
    if (!sent || sent.length % places.length !== 0) continue;
    const slots = [..."01234".slice(0, Math.max(...[...places].map(Number)) + 1)];
    const values: string[] = [];
    for (let first = 0; first < sent.length; first += places.length)
      for (const slot of slots)
        values.push(places.includes(slot) ? (sent[first + places.indexOf(slot)] ?? "") : "");
    params.set(name, values);
  }
  wire.delete(WIRE.order);
}
