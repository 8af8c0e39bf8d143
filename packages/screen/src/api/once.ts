import type { Store } from "screenapp/session";
import { claimOnce } from "../actions/claim.ts";
import type { Submission } from "../actions/judge.ts";
import { Ledger } from "../actions/ledger.ts";
import { Reads } from "../journey/reads.ts";
import type { RetryQueue } from "../wire/retry-queue.ts";
import { Problem } from "./problem.ts";

// One Idempotency-Key is a journey with one `final` action, and its body is what that action has read.
// An action's record holds where its run leads, so the reply is kept there as a data URL.
const REPLY = "data:application/json,";

export interface Keyed {
  /** Names the caller, the path and the Idempotency-Key. It also encrypts the record, so it must not be stored. */
  ticket: string;
  /** A digest of the body. */
  fingerprint: string;
}

/** Runs `work` once for a key, on whichever server its repeats arrive. If it throws, the key is free again. */
export async function once(
  store: Store,
  retries: RetryQueue,
  { ticket, fingerprint }: Keyed,
  work: () => Promise<string>,
): Promise<{ json: string; isRepeat: boolean }> {
  const submission: Submission = {
    action: "submit",
    journey: ticket,
    key: fingerprint,
    after: undefined,
    isFinal: true,
    isRepeatable: false,
    browser: "",
    user: undefined,
    arrivedAt: Date.now(),
    awaited: new Set(),
    agreesWith: ({ hash }) => hash === fingerprint,
  };
  const claimed = await claimOnce(new Ledger(store, ticket, "api"), submission, undefined, retries);
  if (claimed.kind === "repeat" && claimed.as !== "other answers")
    return { json: claimed.run.location?.slice(REPLY.length) ?? "null", isRepeat: true };
  if (claimed.kind === "stillRunning")
    throw new Problem(
      409,
      "The first request with this Idempotency-Key is still running. Send it again later.",
      {
        "Retry-After": "5",
      },
    );
  if (claimed.kind === "unknown")
    throw new Problem(
      409,
      "The first request with this Idempotency-Key was cut off, and may have gone through. It was not run again. Check before you send it under a new key.",
    );
  if (claimed.kind !== "claimed") throw new Problem(422, "This Idempotency-Key was used with another body.");

  const { claim } = claimed;
  let json: string;
  try {
    json = await work();
  } catch (error) {
    await claim.free();
    throw error;
  }
  await claim.finish({
    state: "succeeded",
    reading: { record: new Reads().record, hash: fingerprint, isDisguised: false },
    endedAt: Date.now(),
    location: REPLY + json,
    users: [null],
    hasLoggedOut: false,
    cookies: undefined,
  });
  return { json, isRepeat: false };
}
