import { type Multimap, WIRE } from "../read/wire.ts";
import type { HistoryEntry } from "./history.ts";

/** The target that a request names, with the text of its button or link. */
export function pickTarget(wire: Multimap): HistoryEntry | undefined {
  for (const [name, [title = ""]] of wire) {
    if (name.startsWith(WIRE.target)) return { name: name.slice(WIRE.target.length) || "main", title };
  }
  return undefined;
}
