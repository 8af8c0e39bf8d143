import { Refusal } from "../journey/refusal.ts";
import { newToken, readToken, writeToken } from "../journey/token.ts";
import type { Exchange } from "../request/exchange.ts";
import { type PlainPage, plainPage } from "../request/plain-page.ts";
import type { Reply } from "../request/reply.ts";
import { NO_BROWSER } from "../wire/browser.ts";
import { writePress } from "../wire/intent.ts";
import { type Attempt, tokenAfter } from "./attempt.ts";
import type { Claimed } from "./claim.ts";
import type { Doubt, Repeat } from "./judge.ts";
import { redirectTo, screenLeft } from "./outcomes.ts";
import type { EndedRun } from "./run.ts";

/** The reply to a submission that does not run. */
export async function replyInstead(
  exchange: Exchange,
  attempt: Attempt,
  claimed: Exclude<Claimed, { kind: "claimed" | "again" }>,
): Promise<Reply> {
  const { context, keys, login } = exchange;
  const { target, to, press, doubleClick } = attempt;
  exchange.site.reporter.emit({ type: "actionRepeated", action: target.name, asked: claimed.kind === "ask" });
  if (claimed.kind === "repeat") {
    // Whoever has logged in again since must not be shown "logged out", and left logged in.
    const logsOut = claimed.run.hasLoggedOut && login.user !== undefined;
    if (logsOut) await login.logOut();
    doubleClick.take(claimed.run.cookies, keys.browser.id !== NO_BROWSER);
    // That press has then done what it was for, so there is nothing to tell.
    const as = logsOut && claimed.as === "later" ? "double click" : claimed.as;
    return repeatRedirect(exchange, attempt, claimed.run, as);
  }
  if (claimed.kind === "stillRunning") throw new Refusal(409, "stillRunning");
  context.status(409);
  if (claimed.kind === "unknown") return plainPage(exchange, { title: "problem", message: "outcomeUnknown" });

  const { why, onward } = claimed;
  readyToResend(exchange, attempt, onward);
  // Another person's journey goes on as their own, and leaves the first one's drafts alone.
  if (onward === "in a new journey" && why !== "cannotTell") exchange.journey.marks.drafts = undefined;
  const title = why === "alreadySent" ? "alreadySentTitle" : "problem";
  return plainPage(exchange, { title, message: why, button: { to, title: "sendAsNew", press } });
}

/** An earlier run's redirect. Unless this is a double click, a notice says that nothing was done, and offers a way on. */
export async function repeatRedirect(
  exchange: Exchange,
  attempt: Attempt,
  { id, location }: Pick<EndedRun, "id" | "location">,
  as: Repeat["as"],
): Promise<Reply> {
  const { context, language, links, moves, notices, sessionParam, site, mount } = exchange;
  if (location === undefined) {
    context.status(409);
    return plainPage(exchange, { title: "actionRanTitle", message: "actionRan", link: false });
  }
  const isOwn = links.isOwn(location);
  if (as === "double click" || (as === "later" && !isOwn)) return redirectTo(exchange, location);

  const message = as === "later" ? "alreadyDone" : "alreadyFinal";
  const button = as === "later" ? doAgain(exchange, attempt, id) : useForNew(exchange, attempt);
  // Neither another site nor a download can show a notice.
  if (!isOwn || site.targets.byName.get(mount.urls.targetOf(location))?.kind === "data") {
    context.status(409);
    const link = {
      href: redirectTo(exchange, location).headers.get("location") ?? "",
      title: "continue",
    } as const;
    return plainPage(exchange, { title: "alreadySentTitle", message, button, link });
  }
  const text = language.locale.say(message);
  notices.flash.push(
    button
      ? {
          text,
          title: language.locale.say(button.title),
          url: sessionParam.fill(moves.onward(button.to)),
          fields: button.press && writePress(button.press),
        }
      : text,
  );
  return redirectTo(exchange, location);
}

function doAgain(exchange: Exchange, attempt: Attempt, after: string): PlainPage["button"] {
  const { to, press } = attempt;
  if (press.isFinal) return undefined;
  readyToResend(exchange, attempt, { after });
  return { to, title: "doAgain", press };
}

/** The answers go into a new journey. It is a sibling of this one, since Back may lead to the same first page. */
function useForNew(exchange: Exchange, { token }: Attempt): PlainPage["button"] {
  const { journey, keys } = exchange;
  journey.restore();
  journey.marks.token = writeToken({ ...readToken(newToken(keys.seals.secretId)), address: token.address });
  journey.marks.drafts = undefined;
  return { to: screenLeft(exchange), title: "useForNew" };
}

/** Makes the journey the one that arrived, with a token under which it runs. The visitor has then been asked, so it needs no `address`. */
function readyToResend({ journey }: Exchange, attempt: Attempt, onward: Doubt["onward"]): void {
  const { token } = attempt;
  const next =
    typeof onward === "string" ? token : tokenAfter(attempt, { run: onward.after, hasSeenAll: true });
  journey.restore();
  journey.marks.token =
    onward === "in a new journey"
      ? undefined
      : writeToken({ ...next, renewed: token.renewed, address: undefined });
}
