import { warn } from "@screenapp/stores";

// A tool and the app that it serves may each have loaded a copy of the package.
const KEY = Symbol.for("screenapp.unfinished");
const shared = globalThis as { [KEY]?: Set<Promise<unknown>> };

/** Notes work that goes on after its response, so that a server can wait for it. */
export function inBackground(given: Promise<unknown>): void {
  const work = given.catch((error) => warn(`Work that went on after its response failed: ${error}`));
  shared[KEY] ??= new Set();
  shared[KEY].add(work);
  void work.finally(() => shared[KEY]?.delete(work));
}

/**
 * Resolves when no app in this process has long work under way, or a write that waits for the store.
 * `screenapp serve` waits for it at shutdown. A server of your own should too.
 *
 * @example
 * process.on("SIGTERM", () => server.close(() => whenIdle().then(() => process.exit())));
 */
export async function whenIdle(): Promise<void> {
  while (shared[KEY]?.size) await Promise.all(shared[KEY]);
}
