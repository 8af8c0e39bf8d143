import type { Exchange } from "../request/exchange.ts";
import { plainPage } from "../request/plain-page.ts";
import { OwnRedirect, type Reply } from "../request/reply.ts";
import { entryFor } from "../request/screens.ts";
import { withLoginMark, withoutLoginMark } from "../wire/after-login.ts";
import { isRedirect, seeOther } from "../wire/redirect.ts";

// A download leaves the last page on the screen, and after a login that would be the login screen. So the
// redirect to a data screen is marked, and its GET first draws a page that says what has happened.

/** The reply to a login that succeeded. */
export function markIfDownload(exchange: Exchange, reply: Reply): Reply {
  // A script has no screen, and wants the data.
  if (!exchange.context.req.header("accept")?.includes("text/html")) return reply;
  const isOwn = reply instanceof OwnRedirect;
  const location = isOwn ? reply.location : isRedirect(reply) && reply.headers.get("location");
  if (!location || !leadsToData(exchange, location)) return reply;
  const marked = withLoginMark(location);
  return isOwn ? new OwnRedirect(marked) : seeOther(marked);
}

/** For the GET that such a reply leads to: the page, which then has the browser fetch the data. */
export function pageBeforeDownload(exchange: Exchange, target: string): Promise<Reply> | undefined {
  const { context, login, site } = exchange;
  if (site.targets.byName.get(target)?.kind !== "data" || context.req.method !== "GET") return undefined;
  const data = withoutLoginMark(/\?[^#]*/.exec(context.req.url)?.[0] ?? "");
  if (data === undefined || login.user === undefined) return undefined;

  context.header("Refresh", `0; url=${data}`);
  return drawLoggedIn(exchange);
}

async function drawLoggedIn(exchange: Exchange): Promise<Reply> {
  const start = await entryFor(exchange, "main");
  const to = exchange.journey.incomingHistory.at(-1) ?? start;
  return plainPage(exchange, {
    title: { text: start.title },
    message: "loggedIn",
    button: { to, title: "continue" },
    link: false,
  });
}

function leadsToData({ site, mount, links }: Exchange, location: string): boolean {
  return links.isOwn(location) && site.targets.byName.get(mount.urls.targetOf(location))?.kind === "data";
}
