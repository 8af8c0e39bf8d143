/** How often work that is under way shows a sign of life. */
const HEARTBEAT_MS = 2000;
/** Work that has given no sign of life for this long is taken to have died. */
export const SILENCE_MS = 10_000;

/** Calls `beat` until it is stopped, one call at a time. A missed beat only makes a watcher give up sooner. */
export function startHeartbeat(beat: () => Promise<unknown>, everyMs = HEARTBEAT_MS): () => Promise<unknown> {
  let pending: Promise<unknown> | undefined;
  const timer = setInterval(() => {
    pending ??= beat()
      .catch(() => {})
      .finally(() => {
        pending = undefined;
      });
  }, everyMs);
  timer.unref?.();
  return async () => {
    clearInterval(timer);
    await pending;
  };
}

/** Tells how long a sign of life has stayed the same, by this server's own clock, since two clocks need not agree. */
export class Watch {
  #sign: string | undefined;
  #since = 0;

  isSilent(sign: string): boolean {
    if (sign !== this.#sign) {
      this.#sign = sign;
      this.#since = performance.now();
    }
    return performance.now() - this.#since > SILENCE_MS;
  }
}
