import type { Context } from "hono";
import { WIRE } from "./names.ts";

/**
 * The URL that asks for a page again. A link from elsewhere may not leave an action waiting on the login
 * screen, and a click on this one would pass for the app's own, so it says where the first came from.
 */
export function retryUrl({ req }: Context): string {
  const { search } = new URL(req.url);
  if (search === "") return "?";
  const isFromElsewhere = (req.header("sec-fetch-site") ?? "same-origin") !== "same-origin";
  return isFromElsewhere ? `${search}&${WIRE.fromElsewhere}=` : search;
}
