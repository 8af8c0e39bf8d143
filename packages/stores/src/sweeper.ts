import { warn } from "./warnings.ts";

const FIRST_SWEEP_MS = 30_000;
const SWEEP_EVERY_MS = 600_000;

/**
 * Calls `sweep` from time to time, and returns the function that stops it. The timer keeps neither
 * the process nor a forgotten store alive, so the store itself must hold on to `sweep`.
 */
export function startSweeper(sweep: () => Promise<unknown>): () => Promise<void> {
  return repeat(new WeakRef(sweep));
}

function repeat(sweep: WeakRef<() => Promise<unknown>>): () => Promise<void> {
  let stopped = false;
  let running: Promise<void> | undefined;
  let timer: NodeJS.Timeout;

  const schedule = (delay: number): void => {
    timer = setTimeout(() => {
      running = run();
    }, delay).unref();
  };
  const run = async (): Promise<void> => {
    try {
      await sweep.deref()?.();
    } catch (error) {
      warn(`Expired records could not be removed, and will be tried again: ${error}`);
    }
    if (!stopped && sweep.deref()) schedule(SWEEP_EVERY_MS);
  };

  schedule(FIRST_SWEEP_MS);
  return async () => {
    stopped = true;
    clearTimeout(timer);
    await running;
  };
}
