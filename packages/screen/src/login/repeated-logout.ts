import { Ledger } from "../actions/ledger.ts";
import { hasEnded } from "../actions/run.ts";
import type { Move } from "../journey/intent.ts";
import { readToken } from "../journey/token.ts";
import type { Exchange } from "../request/exchange.ts";
import { withAlias } from "../wire/browser.ts";
import { seeOther } from "../wire/redirect.ts";

/**
 * The second half of a double click on Log out finds its action closed, since the first has ended the session.
 * It gets the first's redirect. Left to wait on the login screen, it would undo the next login.
 */
export async function repeatedLogout(exchange: Exchange, move: Move): Promise<Response | undefined> {
  const { journey, keys, login, mount, site } = exchange;
  const action = move.to?.name ?? "";
  if (move.kind !== "press" || site.targets.byName.get(action)?.kind !== "action") return undefined;

  const token = readToken(journey.remember().marks.token ?? "");
  const stored = await new Ledger(site.store, token.journey, mount.path).read();
  const run = stored?.log.runs.findLast((one) => one.action === action);
  if (!run || !hasEnded(run) || !run.hasLoggedOut || run.location === undefined) return undefined;
  if (run.browser !== withAlias(keys.browser.id, token.alias)) return undefined;
  // The browser has dropped the first response, and with it the cookies and the clearing of its cache.
  await login.logOut();
  return seeOther(run.location);
}
