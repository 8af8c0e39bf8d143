import { channel } from "node:diagnostics_channel";

/** Something that was given as a URL, and would otherwise be opened by the first request that needs it. */
export interface BackEnd {
  /** What to call it in a message. Never its URL, which may hold a password. */
  name: string;
  /** Loads its driver and asks it something harmless. */
  open(): Promise<unknown>;
}

// A channel is one for the process, even where the app and the command have two copies of the package.
const backEnds = channel("screenapp:back-end");

export function announce(backEnd: BackEnd): void {
  backEnds.publish(backEnd);
}

/** Runs `load`, and gives its result with the back ends that were announced meanwhile. */
export async function withBackEnds<T>(load: () => Promise<T>): Promise<[T, BackEnd[]]> {
  const found: BackEnd[] = [];
  const note = (backEnd: unknown): void => void found.push(backEnd as BackEnd);
  backEnds.subscribe(note);
  try {
    return [await load(), found];
  } finally {
    backEnds.unsubscribe(note);
  }
}
