import type { Context } from "hono";
import type { Store } from "screenapp/session";
import { type Claim, claimOnce } from "../actions/claim.ts";
import { carrying } from "../journey/carry.ts";
import type { Press } from "../journey/intent.ts";
import type { Journey } from "../journey/journey.ts";
import { Refusal } from "../journey/refusal.ts";
import type { Target } from "../journey/targets.ts";
import { isTooOld, newToken } from "../journey/token.ts";
import type { Login } from "../login/login.ts";
import type { RequestSession } from "../login/session.ts";
import type { Language } from "../page/language.ts";
import { digest, Locker } from "../wire/locker.ts";
import type { Notices } from "../wire/notices.ts";
import type { Parking } from "../wire/parking.ts";
import { isInternal, isRedirect, seeOther, withQuery } from "../wire/redirect.ts";
import type { SessionParam } from "../wire/session-param.ts";
import type { Reply } from "./respond.ts";

const DOUBLE_CLICK_MS = 10_000;

interface Outcome {
  location: string;
  /** A double click discards the first response, so the second must set the same cookies. */
  encore: { client: string; until: number; cookies: string[]; session: string | undefined };
}

interface Needs {
  context: Context;
  app: string;
  path: string;
  address(): string;
  store: Store;
  journey: Journey;
  language: Language;
  login: Login;
  session: RequestSession;
  sessionParam: SessionParam;
  parking: Parking;
  notices: Notices;
}

/** The guards and the validation. They give the action's method, or a reply in its place. */
type Approach = () => Promise<Reply | (() => Promise<unknown>)>;

/** Runs an action once for its key. Every repeat, on any server, gets the first run's redirect. */
export class ActionRunner {
  readonly #needs: Needs;
  #key: string | undefined;

  constructor(needs: Needs) {
    this.#needs = needs;
  }

  /** The key of the action that is running. */
  get key(): string | undefined {
    return this.#key;
  }

  async once(target: Target, press: Press, approach: Approach): Promise<Reply> {
    const { journey, store } = this.#needs;
    const token = journey.marks.token ?? newToken();
    if (isTooOld(token)) {
      journey.marks.token = undefined;
      throw new Refusal(409, "pageTooOld", undefined, journey.cameBy.at(-1) ?? { name: "main", title: "" });
    }
    const locker = new Locker(store, "action", this.#identity(token, target, press));
    const claimed = await claimOnce<Outcome>(locker);
    if (typeof claimed === "string") throw new Refusal(409, claimed);
    if ("outcome" in claimed) return this.#repeat(claimed.outcome);

    const client = this.#client();
    let result: unknown;
    let hasRun = false;
    try {
      // This comes after the claim. A repeat would fail it for the very thing that the first run did,
      // such as taking a user name or emptying a cart.
      const method = await approach();
      if (typeof method !== "function") return method;
      this.#key = locker.id;
      journey.marks.token = newToken();
      result = await method();
      hasRun = true;
    } finally {
      if (!hasRun) {
        journey.marks.token = token;
        await claimed.claim.free();
      }
    }
    return this.#publish(claimed.claim, client, target, result);
  }

  /** Stores what the action's redirect relies on, and then the redirect itself, for the repeats. */
  async #publish(claim: Claim<Outcome>, client: string, target: Target, result: unknown): Promise<Response> {
    const { context, app, session, sessionParam, parking, notices } = this.#needs;
    const cookiesSet = (): string[] => context.newResponse(null).headers.getSetCookie();
    // The world has changed by now, so whatever goes wrong below, the key stays claimed.
    let location: string | undefined;
    try {
      if (!isRedirect(result)) throw new TypeError(`${app}.${target.method} must return a redirect.`);
      const given = result.headers.get("location") ?? "";
      location = sessionParam.strip(given);
      await parking.save();
      if (isInternal(given)) location = sessionParam.strip(await notices.send(given));
      const known = cookiesSet();
      for (const cookie of result.headers.getSetCookie())
        if (!known.includes(cookie)) context.header("Set-Cookie", cookie, { append: true });
      // A repeat may follow the redirect at once, and must find the session as the action left it.
      await session.save();
      return this.#redirect(location);
    } finally {
      const encore = {
        client,
        until: Date.now() + DOUBLE_CLICK_MS,
        cookies: cookiesSet(),
        session: sessionParam.token,
      };
      await claim.finish(location === undefined ? undefined : { location, encore });
    }
  }

  #repeat({ location, encore }: Outcome): Response {
    const { context, sessionParam } = this.#needs;
    if (Date.now() < encore.until && encore.client === this.#client()) {
      for (const cookie of encore.cookies) context.header("Set-Cookie", cookie, { append: true });
      sessionParam.replace(encore.session);
    }
    return this.#redirect(location);
  }

  #redirect(location: string): Response {
    return seeOther(
      isInternal(location) ? withQuery(location, this.#needs.sessionParam.inQuery()) : location,
    );
  }

  #identity(token: string, target: Target, { carry, own }: Press): string {
    const { journey, path, login, language } = this.#needs;
    const isCarried = carrying(carry === true || [...(carry || []), ...own]);
    const inOrder = <Value>(all: ReadonlyMap<string, Value>): [string, Value][] =>
      [...all]
        .filter(([name]) => isCarried(name) && !language.isPickedBy(name))
        .sort(([one], [other]) => (one < other ? -1 : 1));
    const values = inOrder(journey.params.values).filter(([, list]) => list.length > 0);
    const files = inOrder(journey.params.files).map(([name, file]) => [name, file.name, file.sha256]);
    return JSON.stringify([token, path, target.name, login.user ?? null, values, files]);
  }

  #client(): string {
    const { context, address, sessionParam } = this.#needs;
    const traits = [
      address() || undefined,
      context.req.header("user-agent"),
      context.req.header("cookie"),
      sessionParam.token,
    ];
    return digest("client", JSON.stringify(traits)).toString("base64url");
  }
}
