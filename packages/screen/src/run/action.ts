import { digest, Locker } from "../carry/locker.ts";
import { sendNotice } from "../carry/notices.ts";
import type { Exchange } from "../exchange.ts";
import { mayOpen } from "../guard/login.ts";
import { isInternal, isRedirect, seeOther } from "../respond/redirect.ts";
import { Refusal } from "../respond/refusal.ts";
import type { Reply } from "../respond/respond.ts";
import type { Target } from "../target/discover.ts";
import type { HistoryEntry } from "../target/history.ts";
import { applyCarry, carriedBy, leaveScreen } from "../validate/leave.ts";
import { type Claim, claimOnce } from "./claim.ts";
import { admit, arrive, showLogin } from "./screen.ts";
import { isTooOld, newToken } from "./token.ts";

const DOUBLE_CLICK_MS = 10_000;

interface Outcome {
  location: string;
  /** A double click discards the first response, so the second must set the same cookies. */
  encore: { client: string; until: number; cookies: string[]; session: string | undefined };
}

/** Runs an action once for its key. Every repeat, on any server, gets the first run's redirect. */
export async function runAction(exchange: Exchange, target: Target, asked: HistoryEntry): Promise<Reply> {
  const { journey, site, context } = exchange;
  if (!exchange.isPost) {
    context.header("Allow", "POST");
    throw new Refusal(405, "postOnly");
  }
  if (!(await mayOpen(exchange, target.name))) return showLogin(exchange, asked);

  const token = journey.token ?? newToken();
  if (isTooOld(token)) {
    journey.token = undefined;
    throw new Refusal(409, "pageTooOld", undefined, exchange.cameBy.at(-1) ?? { ...asked, name: "main" });
  }
  const locker = new Locker(site.store, "action", identityOf(exchange, token, target));
  const claimed = await claimOnce<Outcome>(locker);
  if (typeof claimed === "string") throw new Refusal(409, claimed);
  if ("outcome" in claimed) return repeat(exchange, claimed.outcome);

  const client = clientOf(exchange);
  let result: unknown;
  let hasRun = false;
  try {
    // These come after the claim. A repeat would fail them for the very thing that the first run did,
    // such as taking a user name or emptying a cart.
    arrive(exchange, asked);
    const refusal = await admit(exchange, asked);
    if (refusal) return refusal;
    await leaveScreen(exchange, asked);
    applyCarry(exchange);

    exchange.actionKey = locker.id;
    journey.token = newToken();
    result = await exchange.run(target.method, target.name, asked.title);
    hasRun = true;
  } finally {
    if (!hasRun) {
      journey.token = token;
      await claimed.claim.free();
    }
  }
  return publish(exchange, claimed.claim, client, result);
}

/** Stores what the action's redirect relies on, and then the redirect itself, for the repeats. */
async function publish(
  exchange: Exchange,
  claim: Claim<Outcome>,
  client: string,
  result: unknown,
): Promise<Response> {
  // The world has changed by now, so whatever goes wrong below, the key stays claimed.
  let location: string | undefined;
  try {
    if (!isRedirect(result))
      throw new TypeError(`${exchange.site.name}.${exchange.ran} must return a redirect.`);
    location = exchange.session.strip(result.headers.get("location") ?? "");
    await exchange.links.parking.save(exchange);
    if (isInternal(location)) location = await sendNotice(exchange, location);
    for (const cookie of cookiesOf(result, exchange))
      exchange.context.header("Set-Cookie", cookie, { append: true });
    // A repeat may follow the redirect at once, and must find the session as the action left it.
    await exchange.session.save();
    return redirectTo(exchange, location);
  } finally {
    const cookies = exchange.context.newResponse(null).headers.getSetCookie();
    const encore = { client, until: Date.now() + DOUBLE_CLICK_MS, cookies, session: exchange.session.token };
    await claim.finish(location === undefined ? undefined : { location, encore });
  }
}

function repeat(exchange: Exchange, { location, encore }: Outcome): Response {
  if (Date.now() < encore.until && encore.client === clientOf(exchange)) {
    for (const cookie of encore.cookies) exchange.context.header("Set-Cookie", cookie, { append: true });
    exchange.session.replaceToken(encore.session);
  }
  return redirectTo(exchange, location);
}

function redirectTo({ session }: Exchange, location: string): Response {
  return seeOther(
    isInternal(location) ? location.replace(/#|$/, (hash) => session.inQuery() + hash) : location,
  );
}

function identityOf(exchange: Exchange, token: string, target: Target): string {
  const { journey, path, user } = exchange;
  const isCarried = carriedBy(exchange);
  const inOrder = <Value>(all: ReadonlyMap<string, Value>): [string, Value][] =>
    [...all]
      .filter(([name]) => (isCarried?.(name) ?? true) && !exchange.picksLanguage(name))
      .sort(([one], [other]) => (one < other ? -1 : 1));
  const values = inOrder(journey.params.values).filter(([, list]) => list.length > 0);
  const files = inOrder(journey.params.files).map(([name, file]) => [name, file.name, file.sha256]);
  return JSON.stringify([token, path, target.name, user ?? null, values, files]);
}

function clientOf({ context: { req }, address, session }: Exchange): string {
  const traits = [address, req.header("user-agent"), req.header("cookie"), session.token];
  return digest("client", JSON.stringify(traits)).toString("base64url");
}

/** The cookies that a redirect sets by itself, apart from those set through the context. */
function cookiesOf(response: Response, { context }: Exchange): string[] {
  const known = context.newResponse(null).headers.getSetCookie();
  return response.headers.getSetCookie().filter((cookie) => !known.includes(cookie));
}
