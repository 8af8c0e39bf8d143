/** Something that was given as a URL, and would otherwise be opened by the first request that needs it. */
export interface BackEnd {
  /** What to call it in a message. Never its URL, which may hold a password. */
  name: string;
  /** Loads its driver and asks it something harmless. */
  open(): Promise<unknown>;
}

// On the global object, since the app and the command may have two copies of the package.
const ANNOUNCED = Symbol.for("screenapp.backEnds");
const shared = globalThis as { [ANNOUNCED]?: BackEnd[] };

/** Does nothing unless `withBackEnds` is listening. */
export function announce(backEnd: BackEnd): void {
  shared[ANNOUNCED]?.push(backEnd);
}

/** Runs `load`, and gives its result with the back ends that were announced meanwhile. */
export async function withBackEnds<T>(load: () => Promise<T>): Promise<[T, BackEnd[]]> {
  const found: BackEnd[] = [];
  shared[ANNOUNCED] = found;
  try {
    return [await load(), found];
  } finally {
    delete shared[ANNOUNCED];
  }
}
