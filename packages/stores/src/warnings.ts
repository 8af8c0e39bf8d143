type Hearer = (message: string) => void;

// On the global object, since an app and its store may come from two copies of the package.
const HEARERS = Symbol.for("screenapp.hearers");
const shared = globalThis as { [HEARERS]?: Set<WeakRef<Hearer>> };
const forgotten = new FinalizationRegistry<WeakRef<Hearer>>((hearer) => shared[HEARERS]?.delete(hearer));

/** Takes the warnings of every store in this process, for as long as the caller holds on to `hearer`. */
export function hearWarnings(hearer: Hearer): void {
  const held = new WeakRef(hearer);
  shared[HEARERS] ??= new Set();
  shared[HEARERS].add(held);
  forgotten.register(hearer, held);
}

/** For a fault that no caller waits for. A store may serve many apps, so all that listen are told. */
export function warn(message: string, print = (): void => process.emitWarning(message)): void {
  const hearers = [...(shared[HEARERS] ?? [])].flatMap((held) => held.deref() ?? []);
  if (hearers.length === 0) print();
  for (const hearer of hearers) hearer(message);
}
