import { digest, Locker } from "../carry/locker.ts";
import { sendNotice } from "../carry/notices.ts";
import type { Exchange } from "../exchange.ts";
import { isInternal, isRedirect, seeOther } from "../respond/redirect.ts";
import { Refusal } from "../respond/refusal.ts";
import type { Target } from "../target/discover.ts";
import { claimOnce } from "./claim.ts";
import { isTooOld, newToken } from "./token.ts";

const DOUBLE_CLICK_MS = 10_000;

interface Outcome {
  location: string;
  /** A double click discards the first response, so the second must set the same cookies. */
  encore: { client: string; until: number; cookies: string[]; session: string | undefined };
}

/** Runs an action once for its key. Every repeat, on any server, gets the first run's redirect. */
export async function runAction(exchange: Exchange, target: Target, title: string): Promise<Response> {
  const { journey, site } = exchange;
  const token = journey.token ?? newToken();
  if (isTooOld(token)) {
    journey.token = undefined;
    throw new Refusal(409, "pageTooOld", undefined, exchange.cameBy.at(-1) ?? { name: "main", title });
  }

  const locker = new Locker(site.store, "action", identityOf(exchange, token, target));
  const claimed = await claimOnce<Outcome>(locker);
  if (typeof claimed === "string") throw new Refusal(409, claimed);
  if ("outcome" in claimed) return repeat(exchange, claimed.outcome);

  const client = clientOf(exchange);
  let result: unknown;
  exchange.actionKey = locker.id;
  journey.token = newToken();
  try {
    result = await exchange.run(target.method, target.name, title);
  } catch (error) {
    journey.token = token;
    await claimed.claim.free();
    throw error;
  }

  // The world has changed by now, so whatever goes wrong below, the key stays claimed.
  let location: string | undefined;
  try {
    if (!isRedirect(result)) throw new TypeError(`${site.name}.${target.method} must return a redirect.`);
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
    await claimed.claim.finish(location === undefined ? undefined : { location, encore });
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

function identityOf({ journey, path, user }: Exchange, token: string, target: Target): string {
  const byName = ([one]: readonly [string, unknown], [other]: readonly [string, unknown]): number =>
    one < other ? -1 : 1;
  const values = [...journey.params.values].filter(([, list]) => list.length > 0).sort(byName);
  const files = [...journey.params.files].sort(byName).map(([name, file]) => [name, file.name, file.sha256]);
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
