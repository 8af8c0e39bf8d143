import type { Context } from "hono";

/** The part of a route that stands for all below the app's own path, under `urls: "paths"`. */
export const BELOW = "screen_path";

/** A request's path, cut where the app is mounted. Neither part has a slash at the cut. */
export function cutPath({ req }: Context): { path: string; rest: string } {
  const whole = req.path.replace(/\/$/, "");
  const rest = req.param(BELOW) ?? "";
  if (rest === "") return { path: whole, rest };
  // The param is decoded further than the path is, so its length is no guide.
  const depth = rest.replace(/\/$/, "").split("/").length - (whole.match(/%2f/gi)?.length ?? 0);
  return { path: whole.split("/").slice(0, -Math.max(1, depth)).join("/"), rest };
}

/** What Hono's `mount` or Express has taken off the front of the path, as Node's own request still shows it. */
export function strippedPrefix({ req, env }: Context): string {
  const original: unknown = env?.incoming?.originalUrl ?? env?.incoming?.url;
  if (typeof original !== "string") return "";
  const own = req.url.slice(req.url.indexOf("/", 8));
  if (original === own) return "";
  const [outer = "", inner = ""] = [original, own].map((url) => url.replace(/\/?(\?.*)?$/s, ""));
  const prefix = outer.endsWith(inner) ? outer.slice(0, outer.length - inner.length) : "";
  return /^(\/[\w~%@+,=:-][\w.~%@+,=:-]*)*$/.test(prefix) ? prefix : "";
}
