import type { Context } from "hono";
import type { StatusCode } from "hono/utils/http-status";
import type { Journey } from "../journey/journey.ts";
import type { Notices } from "../wire/notices.ts";

/** Runs app code for its result alone: the params, the state, the flash, the status and the headers are put back. */
export class Rehearsal {
  readonly #context: Context;
  readonly #journey: Journey;
  readonly #notices: Notices;

  constructor(context: Context, journey: Journey, notices: Notices) {
    this.#context = context;
    this.#journey = journey;
    this.#notices = notices;
  }

  async run<Result>(work: () => Promise<Result>): Promise<Result> {
    const putBack = this.#begin();
    try {
      return await work();
    } finally {
      putBack();
    }
  }

  /** What this code reads decides nothing, so it does not count as read by an action. */
  runNow(work: () => void): void {
    const { reads } = this.#journey;
    const putBack = this.#begin();
    this.#journey.reads = undefined;
    try {
      work();
    } finally {
      this.#journey.reads = reads;
      putBack();
    }
  }

  #begin(): () => void {
    const context = this.#context;
    const { flash } = this.#notices;
    const { status, headers } = context.newResponse(null);
    const before = new Headers(headers);
    const flashed = flash.length;
    const bringBack = this.#journey.setAside();
    return () => {
      bringBack();
      flash.length = flashed;
      context.status(status as StatusCode);
      for (const [name, value] of [...context.newResponse(null).headers]) {
        // A cookie may stand for a change to the session, which cannot be put back.
        if (name !== "set-cookie" && value !== before.get(name))
          context.header(name, before.get(name) ?? undefined);
      }
    };
  }
}
