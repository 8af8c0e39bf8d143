import { h } from "screenapp/html";
import { Refusal } from "../journey/refusal.ts";
import type { Exchange } from "../request/exchange.ts";
import { plainPage } from "../request/plain-page.ts";
import type { Reply } from "../request/reply.ts";
import { leaveToBrowser, pageScriptOf } from "../wire/page-scripts.ts";
import { redirectTo } from "./outcomes.ts";
import { readProgress } from "./progress.ts";

const REFRESH_SECONDS = 2;

/** Shows how far some long work has come, or follows its redirect. Any server can, since all is in the store. */
export async function showProgress(exchange: Exchange, ticket: string): Promise<Reply> {
  const { context, mount, site } = exchange;
  const progress = await readProgress(site.store, ticket);
  if (progress?.scope !== mount.path) throw new Refusal(410, "outcomeUnknown");
  const title = { text: progress.title };
  switch (progress.state) {
    case "ended":
      return redirectTo(exchange, progress.location);
    case "failed":
      context.status(500);
      return plainPage(exchange, {
        title,
        message: "workFailed",
        link: { href: progress.location, title: "continue" },
      });
    case "silent":
      context.status(409);
      return plainPage(exchange, { title, message: "outcomeUnknown" });
    case "working": {
      // The browser obeys the Refresh header only of a page that it has loaded itself.
      const script = pageScriptOf(context);
      if (script) return leaveToBrowser(script, exchange.links.toProgress(ticket));
      const { done, total } = progress;
      const bar = total > 0 ? { value: done, max: total } : {};
      context.header("Refresh", String(REFRESH_SECONDS));
      return plainPage(exchange, {
        title,
        message: total > 0 ? "workingPercent" : "working",
        values: { percent: total > 0 ? Math.floor((done / total) * 100) : 0 },
        link: { href: new URL(context.req.url).search, title: "checkAgain" },
        details: h("progress", { ...bar, "aria-label": progress.title }),
      });
    }
  }
}
