// An app's methods may be async, but most are not. A request passes through about twenty functions that may
// have to wait, and an async function costs time even when it does not. These wait only for a promise.

export type Awaitable<Value> = Value | Promise<Value>;

/** Calls `next` with a value: at once, or when it has come. */
export function andThen<Value, Result>(
  value: Awaitable<Value>,
  next: (value: Value) => Awaitable<Result>,
): Awaitable<Result> {
  return value instanceof Promise ? value.then(next) : next(value);
}

/** Calls `onError` if `work` throws or its promise rejects. */
export function attempt<Result>(
  work: () => Awaitable<Result>,
  onError: (error: unknown) => Awaitable<Result>,
): Awaitable<Result> {
  try {
    const result = work();
    return result instanceof Promise ? result.catch(onError) : result;
  } catch (error) {
    return onError(error);
  }
}

/** Calls some functions, each when the one before it has its result. */
export function inTurn<Results extends unknown[]>(
  ...steps: { [At in keyof Results]: () => Awaitable<Results[At]> }
): Awaitable<Results> {
  return goOn(steps, []) as Awaitable<Results>;
}

function goOn(steps: (() => unknown)[], results: unknown[]): Awaitable<unknown[]> {
  while (results.length < steps.length) {
    const result = steps[results.length]?.();
    if (result instanceof Promise) return result.then((late) => goOn(steps, [...results, late]));
    results.push(result);
  }
  return results;
}

/** For what an app's code returns. `await` takes anything with a `then`, such as a query builder, and so must these. */
export function fromApp<Value>(result: Awaitable<Value>): Awaitable<Value> {
  const isThenable = typeof (result as Partial<Promise<Value>> | undefined)?.then === "function";
  return isThenable ? Promise.resolve(result) : result;
}
