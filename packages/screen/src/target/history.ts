import { type Multimap, WIRE } from "../read/wire.ts";

/** A screen that the visitor has been on, with the text of the button or link that led there. */
export interface HistoryEntry {
  readonly name: string;
  readonly title: string;
}

const LONGEST_HISTORY = 7;
const LONGEST_TITLE = 100;

/** The history after a step to `entry`, by CGI::Screen's rules. */
export function step(
  history: readonly HistoryEntry[],
  entry: HistoryEntry,
  cutLoops: boolean,
): readonly HistoryEntry[] {
  if (history.at(-2)?.name === entry.name) return history.slice(0, -1);
  if (cutLoops && history.at(-1)?.name === entry.name) return history;
  return [...history.slice(1 - LONGEST_HISTORY), clip(entry)];
}

/** The history that a request claims, less any entry that is not a screen. */
export function readHistory(wire: Multimap, isRecorded: (name: string) => boolean): HistoryEntry[] {
  const titles = wire.all(WIRE.lastTitle);
  return wire
    .all(WIRE.lastName)
    .map((name, index) => clip({ name, title: titles[index] ?? name }))
    .filter(({ name }) => isRecorded(name))
    .slice(-LONGEST_HISTORY);
}

function clip(entry: HistoryEntry): HistoryEntry {
  if (entry.title.length <= LONGEST_TITLE) return entry;
  return { name: entry.name, title: `${entry.title.slice(0, LONGEST_TITLE - 1).replace(/\p{Cs}$/u, "")}…` };
}
