/** A promise that knows whether anyone has waited for it. */
class Watched<Value> extends Promise<Value> {
  static override readonly [Symbol.species] = Promise;
  isHeard = false;

  // biome-ignore lint/suspicious/noThenProperty: it is a promise
  override then<Next = Value, Otherwise = never>(
    onValue?: ((value: Value) => Next | PromiseLike<Next>) | null,
    onError?: ((error: unknown) => Otherwise | PromiseLike<Otherwise>) | null,
  ): Promise<Next | Otherwise> {
    this.isHeard = true;
    return super.then(onValue, onError);
  }
}

/**
 * For a write that is handed to app code, which may never await it. If it then fails, `report` gets the
 * error. An unhandled rejection would end the process, and a swallowed one would hide that the write was lost.
 */
export function reportIfUnheard<Value>(
  work: Promise<Value>,
  report: (error: unknown) => void,
): Promise<Value> {
  const watched = new Watched<Value>((resolve) => resolve(work));
  Promise.prototype.then.call(watched, undefined, (error) => {
    setTimeout(() => watched.isHeard || report(error));
  });
  return watched;
}
