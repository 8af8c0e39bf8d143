import { warn } from "@screenapp/stores";

const SWEEP_EVERY_MS = 10 * 60_000;

/** Gives the function to call whenever a store is used. From its first call on, `sweep` runs now and then. */
export function sweeper(sweep: () => Promise<void>): () => void {
  let sweptAt = 0;

  function sweepIfDue(): void {
    if (Date.now() - sweptAt < SWEEP_EVERY_MS / 2) return;
    sweptAt = Date.now();
    sweep().catch((error: NodeJS.ErrnoException) => {
      if (error.code === "ENOENT") return;
      warn(`Expired uploads could not be removed, and will be tried again: ${error}`, () =>
        console.error("screenapp: could not sweep the uploads:", error),
      );
    });
  }

  return () => {
    if (sweptAt === 0) setInterval(sweepIfDue, SWEEP_EVERY_MS).unref();
    sweepIfDue();
  };
}
