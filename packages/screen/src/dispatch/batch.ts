import { setImmediate } from "node:timers";
import type { Context } from "hono";

/** No response of a batch leaves before the last is drawn, so this bounds the wait. */
const LARGEST_BATCH = 64;

let gathering: Promise<void> | undefined;
let size = 0;

/**
 * Waits until Node has read every request that is ready, so that a busy server parses their forms in a row,
 * draws their pages in a row and sends them in a row. That keeps the code in the processor's cache and wakes the proxy
 * less often. An idle server waits microseconds, and a request without a socket not at all.
 */
export function joinBatch(context: Context): Promise<void> | undefined {
  if (!context.env?.outgoing) return undefined;
  if (!gathering || size === LARGEST_BATCH) {
    size = 0;
    gathering = new Promise((resolve) => {
      setImmediate(() => {
        gathering = undefined;
        resolve();
      });
    });
  }
  size++;
  return gathering;
}
