import { attemptOf } from "../actions/attempt.ts";
import { Ledger } from "../actions/ledger.ts";
import { hasEnded } from "../actions/run.ts";
import type { Move } from "../journey/intent.ts";
import type { Exchange } from "../request/exchange.ts";
import { seeOther } from "../wire/redirect.ts";

/**
 * The second half of a double click on Log out finds its action closed, since the first has ended the session.
 * It gets the first's redirect. Left to wait on the login screen, it would undo the next login.
 */
export async function repeatedLogout(exchange: Exchange, move: Move): Promise<Response | undefined> {
  const { login, mount, site } = exchange;
  const target = move.to && site.targets.byName.get(move.to.name);
  if (move.kind !== "press" || !move.to || target?.kind !== "action") return undefined;

  const { submission } = attemptOf(exchange, target, move.to, move.press);
  const stored = await new Ledger(site.store, submission.journey, mount.path).read();
  const run = stored?.log.runs.findLast(({ action }) => action === target.name);
  if (!run || !hasEnded(run) || !run.hasLoggedOut || run.location === undefined) return undefined;
  const agrees = run.key === submission.key || submission.agreesWith(run.reading, submission.journey);
  if (!agrees || run.browser !== submission.browser) return undefined;
  // The browser has dropped the first response, and with it the cookies and the clearing of its cache.
  await login.logOut();
  return seeOther(run.location);
}
