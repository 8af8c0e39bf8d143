import { markHandled } from "@screenapp/html/internal";
import { reportIfUnheard } from "@screenapp/stores";
import type { Exchange } from "./exchange.ts";

/**
 * For every promise that is handed to app code. That code may never await it, as when the next thing that it
 * awaits throws first, and an unhandled rejection would end the process. Whoever does await it gets the error.
 */
export function handled<Value>(promise: Promise<Value>): Promise<Value> {
  markHandled(promise);
  return promise;
}

/** As `handled`, for a method that stores something. A failure that nobody awaited is reported. */
export function handledWrite<Value>(
  { site }: Exchange,
  method: string,
  work: Promise<Value>,
): Promise<Value> {
  return reportIfUnheard(work, (error) => site.reporter.error(`${method}(), which was not awaited,`, error));
}
