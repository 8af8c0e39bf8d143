import type { Context } from "hono";
import { h } from "screenapp/html";
import type { Store } from "screenapp/session";
import { readProgress } from "../actions/progress.ts";
import { Refusal } from "../journey/refusal.ts";
import type { Outcomes } from "./outcomes.ts";
import type { PlainPages } from "./plain-pages.ts";
import type { Reply } from "./respond.ts";

const REFRESH_SECONDS = 2;

interface Needs {
  context: Context;
  path: string;
  store: Store;
  outcomes: Outcomes;
  plainPages: PlainPages;
}

/** Shows how far some long work has come, or follows its redirect. Any server can, since all is in the store. */
export async function showProgress(
  { context, path, store, outcomes, plainPages }: Needs,
  ticket: string,
): Promise<Reply> {
  const progress = await readProgress(store, ticket);
  if (progress?.scope !== path) throw new Refusal(410, "outcomeUnknown");
  const title = { text: progress.title };
  switch (progress.state) {
    case "ended":
      return outcomes.redirect(progress.location);
    case "failed":
      context.status(500);
      return plainPages.draw({
        title,
        message: "workFailed",
        link: { href: progress.location, title: "continue" },
      });
    case "silent":
      context.status(409);
      return plainPages.draw({ title, message: "outcomeUnknown" });
    case "working": {
      const { done, total } = progress;
      const bar = total > 0 ? { value: done, max: total } : {};
      context.header("Refresh", String(REFRESH_SECONDS));
      return plainPages.draw({
        title,
        message: total > 0 ? "workingPercent" : "working",
        values: { percent: total > 0 ? Math.floor((done / total) * 100) : 0 },
        link: { href: new URL(context.req.url).search, title: "checkAgain" },
        details: h("progress", { ...bar, "aria-label": progress.title }),
      });
    }
  }
}
