import { resumeDraft } from "../carry/drafts.ts";
import { receiveNotice } from "../carry/notices.ts";
import type { Exchange } from "../exchange.ts";
import { attemptLogin, identify, isLoginAttempt, resumeIntent } from "../guard/login.ts";
import { WIRE } from "../read/wire.ts";
import { seeOther } from "../respond/redirect.ts";
import { Refusal } from "../respond/refusal.ts";
import { forgetHeaders, type Reply } from "../respond/respond.ts";
import type { HistoryEntry } from "../target/history.ts";
import { pickTarget } from "../target/pick.ts";
import { Detour } from "../validate/answers.ts";
import { applyCarry, leaveScreen } from "../validate/leave.ts";
import { runAction } from "./action.ts";
import { admit, arrive, showLogin, showScreen } from "./screen.ts";

/** Takes a request that has been read through the guards and validation to its method. */
export async function dispatch(exchange: Exchange): Promise<Reply> {
  const { app, wire } = exchange;
  let asked = pickTarget(wire);
  exchange.target = asked?.name ?? "main";

  if (app.checkAuthIp && (await app.checkAuthIp(exchange.address ?? "")) !== true)
    throw new Refusal(403, "addressRefused");
  if (exchange.loss) throw new Refusal(400, exchange.loss, undefined, await wayOn(exchange, asked));

  let hasLoggedIn = false;
  if (app.checkAuthUser) {
    await identify(exchange);
    if (isLoginAttempt(exchange, asked)) {
      const failure = await attemptLogin(exchange);
      if (failure) return showLogin(exchange, undefined, failure);
      hasLoggedIn = true;
      asked =
        resumeIntent(exchange) ??
        skipValidation(exchange, asked?.name === "login" ? exchange.cameBy.at(-1) : asked);
    } else if (wire.has(WIRE.next)) {
      // Another button of the login screen, which is not in the history: no question is being left.
      skipValidation(exchange, asked);
    }
  }
  asked ??= await opening(exchange, "main");

  const draft = wire.first(WIRE.resume);
  if (draft !== undefined) {
    const resumed = await resumeDraft(exchange, draft);
    if (!resumed) return showLogin(exchange, asked);
    asked = skipValidation(exchange, resumed);
  }
  const notice = wire.first(WIRE.notice);
  if (notice !== undefined) await receiveNotice(exchange, notice);

  try {
    return await follow(exchange, asked, hasLoggedIn);
  } catch (error) {
    return takeDetours(exchange, error);
  }
}

async function follow(exchange: Exchange, asked: HistoryEntry, hasLoggedIn: boolean): Promise<Reply> {
  const { site, context } = exchange;
  const target = site.targets.get(asked.name);
  if (target?.kind === "action") return runAction(exchange, target, asked);
  if (asked.name === "login" && exchange.app.checkAuthUser) return showLogin(exchange, undefined);

  // `notFound` shows main by default, so it is guarded as main is.
  const entry = target ? asked : { name: "main", title: asked.title };
  arrive(exchange, entry);
  const refusal = await admit(exchange, entry);
  if (refusal) return refusal;
  if (!target) {
    context.status(404);
    return showScreen(exchange, "notFound", entry, asked.name);
  }

  if (exchange.isPost) {
    const next = await leaveScreen(exchange, asked);
    applyCarry(exchange);
    if (next.name !== asked.name) return enter(exchange, next);
    arrive(exchange, entry);
  }
  // A redirect keeps the password out of the browser's history, where a reload would send it again.
  if (hasLoggedIn) return seeOther(exchange.links.to({ ...asked, carry: true, history: exchange.cameBy }));
  if (exchange.errors.size > 0) context.status(422);
  if (target.kind === "screen") return showScreen(exchange, target.method, asked);

  const data = await exchange.run(target.method, asked.name, asked.title);
  if (data instanceof Response) return data;
  throw new TypeError(
    `${site.name}.${target.method} must return a Response. If it is a helper, call it _${target.method}.`,
  );
}

/** Shows a screen other than the one that was asked for. */
async function enter(exchange: Exchange, entry: HistoryEntry): Promise<Reply> {
  const target = exchange.site.targets.get(entry.name);
  if (target?.kind !== "screen") {
    throw new TypeError(
      `${exchange.site.name} needs a method ${entry.name}Screen to ask for ${entry.name}Fields.`,
    );
  }
  arrive(exchange, entry, true);
  return (await admit(exchange, entry)) ?? showScreen(exchange, target.method, entry);
}

/** A screen that a detour leads to may itself need the answers of an earlier one. */
async function takeDetours(exchange: Exchange, first: unknown): Promise<Reply> {
  const tried = new Set<string>();
  let error = first;
  while (error instanceof Detour) {
    const { screen, errors } = error;
    if (tried.has(screen)) {
      throw new Error(
        `${exchange.site.name} cannot show "${screen}": showing it needs that screen's own answers.`,
      );
    }
    tried.add(screen);
    exchange.startPage();
    if (exchange.ran?.endsWith("Data")) forgetHeaders(exchange.context);
    exchange.errors = errors;
    exchange.context.status(errors.size > 0 ? 422 : 200);
    try {
      return await enter(
        exchange,
        exchange.cameBy.findLast(({ name }) => name === screen) ?? (await opening(exchange, screen)),
      );
    } catch (next) {
      error = next;
    }
  }
  throw error;
}

/** An entry for a screen that no button or link led to. */
async function opening({ app }: Exchange, name: string): Promise<HistoryEntry> {
  return { name, title: await app.application(name, "") };
}

/** Where to go on to once some answers are lost. An action is not run on what is left. */
async function wayOn(exchange: Exchange, asked: HistoryEntry | undefined): Promise<HistoryEntry> {
  if (asked && exchange.site.isRecorded(asked.name)) return asked;
  return exchange.cameBy.at(-1) ?? opening(exchange, "main");
}

function skipValidation<Entry>({ wire }: Exchange, entry: Entry): Entry {
  wire.set(WIRE.validate, ["0"]);
  return entry;
}
