import type { Context } from "hono";
import type { StatusCode } from "hono/utils/http-status";
import type { Journey } from "../journey/journey.ts";
import type { Notices } from "../wire/notices.ts";

/** All that an app's code can change in a request, apart from the session. */
export interface Changeable {
  readonly context: Context;
  readonly journey: Journey;
  readonly notices: Notices;
}

/** Runs app code for its result alone: the params, the state, the flash, the status and the headers are put back. */
export async function dryRun<Result>(request: Changeable, work: () => Promise<Result>): Promise<Result> {
  const rollBack = isolate(request);
  try {
    return await work();
  } finally {
    rollBack();
  }
}

/** Gives a function that undoes all that app code does from now on. */
export function isolate({ context, journey, notices: { flash } }: Changeable): () => void {
  const { status, headers } = context.newResponse(null);
  const before = new Headers(headers);
  const flashed = flash.length;
  const bringBack = journey.setAside();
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
