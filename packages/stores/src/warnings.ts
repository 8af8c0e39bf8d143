type Listener = (message: string) => void;

// On the global object, since an app and its store may come from two copies of the package.
const LISTENERS = Symbol.for("screenapp.hearers");
const shared = globalThis as { [LISTENERS]?: Set<WeakRef<Listener>> };
const forgotten = new FinalizationRegistry<WeakRef<Listener>>((listener) =>
  shared[LISTENERS]?.delete(listener),
);

/** Takes the warnings of every store in this process, for as long as the caller holds on to `listener`. */
export function hearWarnings(listener: Listener): void {
  const held = new WeakRef(listener);
  shared[LISTENERS] ??= new Set();
  shared[LISTENERS].add(held);
  forgotten.register(listener, held);
}

/** For a fault that no caller waits for. A store may serve many apps, so all that listen are told. */
export function warn(message: string, print = (): void => process.emitWarning(message)): void {
  const listeners = [...(shared[LISTENERS] ?? [])].flatMap((held) => held.deref() ?? []);
  if (listeners.length === 0) print();
  for (const listener of listeners) listener(message);
}
