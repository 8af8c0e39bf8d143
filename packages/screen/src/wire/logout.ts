import type { Context } from "hono";
import { isHttps } from "screenapp/session";

/**
 * A cookie tells the pages after a logout that there was one, wherever its redirect leads first and
 * whichever app of the site draws them. It is `new` until a page has had the browser's caches cleared.
 */
const COOKIE = /(?:^|;) *screen_logout=(new|old)/;
const LIFETIME_SECONDS = 3600;

/** Has the browser drop the pages that it has cached, and leaves word for the next one. */
export function announceLogout(context: Context): void {
  context.header("Clear-Site-Data", '"cache"');
  setCookie(context, "new");
}

/** Whether this browser has logged out lately, and if so whether a page has been drawn since. */
export function recentLogout({ req }: Context): "new" | "old" | undefined {
  return COOKIE.exec(req.header("cookie") ?? "")?.[1] as "new" | "old" | undefined;
}

/** For the page that has the caches cleared. It is for this browser alone, whatever the app has said. */
export function markLogoutHandled(context: Context): void {
  context.header("Cache-Control", "private, no-cache");
  setCookie(context, "old");
}

export function forgetLogout(context: Context): void {
  if (recentLogout(context)) setCookie(context, "");
}

function setCookie(context: Context, value: string): void {
  const lifetime = value === "" ? 0 : LIFETIME_SECONDS;
  const secure = isHttps(context, true) ? "; Secure" : "";
  const cookie = `screen_logout=${value}; Max-Age=${lifetime}; Path=/; HttpOnly; SameSite=Lax${secure}`;
  context.header("Set-Cookie", cookie, { append: true });
}
