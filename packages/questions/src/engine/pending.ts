import { type Awaitable, attempt } from "@screenapp/html/internal";

/** A promise whose work starts when it is first awaited, so that a missing `await` is always found. */
export class Pending<Value> implements Promise<Value> {
  readonly #start: () => Awaitable<Value>;
  #promise: Promise<Value> | undefined;

  constructor(start: () => Awaitable<Value>) {
    this.#start = start;
  }

  get [Symbol.toStringTag](): string {
    return "Promise";
  }

  // biome-ignore lint/suspicious/noThenProperty: it is meant to be awaited
  then<Next = Value, Otherwise = never>(
    onValue?: ((value: Value) => Next | PromiseLike<Next>) | null,
    onError?: ((error: unknown) => Otherwise | PromiseLike<Otherwise>) | null,
  ): Promise<Next | Otherwise> {
    this.#promise ??= Promise.resolve(attempt(this.#start, (error) => Promise.reject(error)));
    return this.#promise.then(onValue, onError);
  }

  catch<Otherwise = never>(
    onError?: ((error: unknown) => Otherwise | PromiseLike<Otherwise>) | null,
  ): Promise<Value | Otherwise> {
    return this.then(undefined, onError);
  }

  finally(onEnd?: (() => void) | null): Promise<Value> {
    return this.then().finally(onEnd);
  }
}

/** Each is new, so that it is collected with whatever waits for it. */
export function never(): Promise<never> {
  return new Promise(() => {});
}
