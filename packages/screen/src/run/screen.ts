import type { Content } from "screenapp/html";
import type { Exchange } from "../exchange.ts";
import { framePage } from "../frame/page.ts";
import { LONGEST_CREDENTIAL, type LoginPage, mayOpen, packIntent } from "../guard/login.ts";
import { type Pair, WIRE } from "../read/wire.ts";
import { seeOther } from "../respond/redirect.ts";
import type { Reply } from "../respond/respond.ts";
import { type HistoryEntry, step } from "../target/history.ts";

/**
 * Decides whether a target may run: the login first, then the app's `before()`. Every way to a
 * screen comes through here, detours too. `asked` is what to go on to after a login.
 */
export async function admit(
  exchange: Exchange,
  entry: HistoryEntry,
  asked = entry,
): Promise<Reply | undefined> {
  if (!(await mayOpen(exchange, entry.name))) return showLogin(exchange, asked);
  const verdict = await exchange.app.before(entry.name, entry.title);
  if (verdict instanceof Response) return verdict;
  if (verdict === undefined || verdict === null) return undefined;
  // Whoever returns false or a page means to refuse, so going on would be the wrong guess.
  throw new TypeError(`${exchange.site.name}.before must return a Response, such as a redirect, or nothing.`);
}

/** Makes `entry` the current target, and records it if it is a screen. */
export function arrive(exchange: Exchange, entry: HistoryEntry, cutLoops = exchange.site.cutLoops): void {
  exchange.title = entry.title;
  exchange.isRecorded = exchange.site.isRecorded(entry.name);
  exchange.journey.history = exchange.isRecorded ? step(exchange.cameBy, entry, cutLoops) : exchange.cameBy;
}

/** Runs a method and frames what it returns. */
export async function showScreen(
  exchange: Exchange,
  method: string,
  entry: HistoryEntry,
  name = entry.name,
): Promise<Reply> {
  const { journey } = exchange;
  const returnTo = journey.returnTo;
  // The summary is reached. If it sends the visitor on to a new question, they still have to come back.
  if (returnTo === entry.name) journey.returnTo = undefined;
  try {
    const content = await exchange.run(method, name, entry.title);
    return content instanceof Response ? content : await framePage(exchange, entry, content as Content);
  } catch (error) {
    journey.returnTo = returnTo;
    throw error;
  }
}

/** Shows the login screen, holding on to what the visitor asked for. */
export async function showLogin(
  exchange: Exchange,
  asked: HistoryEntry | undefined,
  status: LoginPage["status"] = exchange.loginPage?.status ?? 401,
): Promise<Reply> {
  const { locale, wire, context, journey } = exchange;
  const entry = { name: "login", title: locale.say("logIn") };
  if (asked) {
    const from = exchange.cameBy.at(-1);
    const hasEnded =
      (await exchange.session.open()).isExpired || (from && !(await mayOpen(exchange, from.name)));
    exchange.errors.clear();
    exchange.flash.push(locale.say(hasEnded ? "loginExpired" : "loginNeeded"));
  }
  const next = asked ? packIntent(exchange, asked) : (wire.first(WIRE.next) ?? "");

  // Back to a posted page is an error page in Chromium if it had a 401, and in Firefox if it had a 429.
  // So a browser is sent on to a GET, which also keeps a reload from counting as another attempt.
  if (exchange.isPost && context.req.header("sec-fetch-mode") === "navigate") {
    exchange.loginPage = { next, user: wire.first(WIRE.user)?.slice(0, LONGEST_CREDENTIAL), status };
    exchange.errorsToSend.push(...exchange.errors);
    const token: Pair[] = journey.token === undefined ? [] : [[WIRE.token, journey.token]];
    return seeOther(exchange.links.to({ ...entry, carry: true, history: exchange.cameBy, wire: token }));
  }

  exchange.pageFields = [[WIRE.next, next]];
  context.status(status);
  arrive(exchange, entry);
  return (await admit(exchange, entry)) ?? showScreen(exchange, "loginScreen", entry);
}
