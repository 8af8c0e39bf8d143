import { fork } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import type { Settings } from "../serve/lifecycle.ts";

/** How one version of the app stands: it listens at a URL, or it has failed. */
export type Outcome = { url: string; error?: undefined } | { error: string };

/** Time for a worker to give up by itself, once its grace is over. */
const LEEWAY_MS = 1000;

interface Worker {
  /** Lets it finish its open work, once `ready` has resolved. One that is stuck, as in an endless loop, is killed. */
  stop(ready?: Promise<void>): Promise<void>;
}

/** Runs the app in a child process. `onOutcome` is called when it listens, and when it ends without being asked to. */
export function startWorker(settings: Settings, onOutcome: (outcome: Outcome) => void): Worker {
  const child = fork(new URL("watch-worker.js", import.meta.url), [JSON.stringify(settings)]);
  const kill = (): boolean => child.kill("SIGKILL");
  process.on("exit", kill);

  let error: string | undefined;
  child.on("message", (message: Partial<{ url: string; error: string }> | null) => {
    // The app may send messages too, such as "ready" for a process manager.
    if (message?.url) onOutcome({ url: message.url });
    error = message?.error ?? error;
  });
  const ended = new Promise<void>((resolve) => {
    child.once("close", (status, signal) => {
      process.off("exit", kill);
      if (!child.killed) onOutcome({ error: error ?? `The app ended with ${signal ?? `status ${status}`}.` });
      resolve();
    });
  });

  return {
    async stop(ready) {
      const graceMs = settings.grace * 1000;
      await Promise.race([ready, sleep(graceMs)]);
      child.kill("SIGTERM");
      const timer = setTimeout(kill, graceMs + LEEWAY_MS);
      await ended;
      clearTimeout(timer);
    },
  };
}
