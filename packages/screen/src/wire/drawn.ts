import { fnv1a } from "../journey/fnv1a.ts";
import { type Pair, WIRE } from "./names.ts";
import { isAppName } from "./page-names.ts";
import type { Received } from "./received.ts";

/** A hash of a form's params. It tells whether the form was sent as it was drawn, or somebody filled it in. */
export function hashOfForm(pairs: Iterable<Pair>): string {
  let sum = 0;
  for (const [name, value] of pairs) {
    // A browser may change line ends, and a date's boxes are put in another order on arrival.
    const text = value.replace(/\s+/g, "");
    if (text !== "" && isAppName(name)) sum += fnv1a(`${name}=${text}`);
  }
  return sum.toString(36);
}

/** Whether a form that says how it was drawn has been sent otherwise. */
export function wasFilledIn({ wire, params }: Received): boolean {
  const drawn = wire.first(WIRE.drawn);
  if (drawn === undefined) return false;
  return (
    drawn !== hashOfForm([...params].flatMap(([name, values]) => values.map((value): Pair => [name, value])))
  );
}
