import type { Context } from "hono";
import type { StatusCode } from "hono/utils/http-status";
import type { Journey } from "../journey/journey.ts";
import type { Notices } from "../wire/notices.ts";

/** Runs app code for its result alone: the params, the state, the flash, the status and the headers are put back. */
export async function rehearse<Result>(
  context: Context,
  journey: Journey,
  { flash }: Notices,
  work: () => Promise<Result>,
): Promise<Result> {
  const { status, headers } = context.newResponse(null);
  const before = new Headers(headers);
  const flashed = flash.length;
  const bringBack = journey.setAside();
  try {
    return await work();
  } finally {
    bringBack();
    flash.length = flashed;
    context.status(status as StatusCode);
    for (const [name, value] of [...context.newResponse(null).headers]) {
      // A cookie may stand for a change to the session, which cannot be put back.
      if (name !== "set-cookie" && value !== before.get(name))
        context.header(name, before.get(name) ?? undefined);
    }
  }
}
