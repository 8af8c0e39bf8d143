/**
 * A screen that the visitor has been on, with the text of the button or link that led there.
 *
 * @example
 * const crumbs = this.history.map((entry: HistoryEntry) => this.linkToScreen(entry));
 */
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

/** As much of a history as may travel. */
export function clipHistory(history: readonly HistoryEntry[]): HistoryEntry[] {
  return history.slice(-LONGEST_HISTORY).map(clip);
}

function clip(entry: HistoryEntry): HistoryEntry {
  if (entry.title.length <= LONGEST_TITLE) return entry;
  return { name: entry.name, title: `${entry.title.slice(0, LONGEST_TITLE - 1).replace(/\p{Cs}$/u, "")}…` };
}
