import { isFault, type UploadFault } from "@screenapp/questions";
import type { Context } from "hono";
import type { Intent } from "../journey/intent.ts";
import { Journey } from "../journey/journey.ts";
import { Refusal } from "../journey/refusal.ts";
import { checkUnread, readForm } from "./body.ts";
import { restoreBoxOrder } from "./box-order.ts";
import { wasFilledIn } from "./drawn.ts";
import { readIntent, readTarget } from "./intent.ts";
import type { FileTaker, ReadLimits } from "./multipart.ts";
import { WIRE } from "./names.ts";
import type { Notice } from "./notices.ts";
import { checkOrigin, type OriginRules } from "./origin.ts";
import { pathOfStep, stepOfPath } from "./path-urls.ts";
import { type Keys, type Query, readQuery } from "./query.ts";
import { type Loss, Received } from "./received.ts";
import { unpackJourney } from "./unpack.ts";
import type { Urls } from "./urls.ts";
import { isWayBack, wayBack } from "./way-back.ts";

const MOST_NOTICES = 2;

/** How one app reads its requests. */
export interface ReadRules extends OriginRules {
  limits: ReadLimits;
  hasLogin: boolean;
  isRecorded(name: string): boolean;
  newFileTaker(): FileTaker;
}

/** What a request brought. */
export interface Arrival {
  readonly journey: Journey;
  readonly intent: Intent;
  /** The params to which the button that was pressed gives a new value. */
  readonly changedParams: readonly string[];
  /** The query of a GET to send the browser on to, before anything else is done. */
  readonly instead: string | undefined;
  /** Why the request could not be read to its end. The journey is then what had arrived. */
  readonly fault: { error: unknown } | undefined;
  /** Why some of the answers did not arrive. */
  readonly loss: Loss | undefined;
  /** The URL held answers that open only in another browser. */
  readonly isForeign: boolean;
  /** The params that are readable in the URL, if each page has a path. */
  readonly named: readonly string[];
  readonly uploadFault: (name: string) => UploadFault | undefined;
  readonly uploadFaults: readonly UploadFault[];
  /** What the page is to say, from its URL, and the tickets of what waits for it in the store. */
  readonly notice: Notice | undefined;
  readonly notices: readonly string[];
  readonly sessionToken: string | undefined;
  /** What the login screen's form held, if that is what was sent. */
  readonly loginForm: { user: string | undefined; next: string | undefined };
}

/** Turns a request into a journey and an intent. It never throws: a request that is refused has a `fault`. */
export async function readRequest(
  context: Context,
  rules: ReadRules,
  keys: Keys,
  { addressed, addressesPages: hasPaths }: Urls,
): Promise<Arrival> {
  const isPost = context.req.method === "POST";
  let received = new Received(rules.limits.params);
  let query: Query | undefined;
  let changedParams: string[] = [];
  let instead: string | undefined;
  let isFromFilledStart = false;
  let fault: Arrival["fault"];
  try {
    checkMethod(context);
    if (isPost) {
      if (!isWayBack(context)) checkOrigin(context, rules);
      await readBody(context, rules, keys, received);
      restoreBoxOrder(received);
      isFromFilledStart = wasFilledIn(received);
      const base = received.wire.first(WIRE.base);
      if (base !== undefined) await keys.parking.buildOn(base);
    }
    const text = /\?([^#]+)/.exec(context.req.url)?.[1];
    // For each name the query wins over the body, because that is where a button's own params are.
    if (text !== undefined) query = await readQuery(text, received.another(), keys);
    if (query && isPost) changedParams = received.changedBy(query.received);
    if (query) received.overlay(query.received);
    keys.parking.allowFor(received.length + (text?.length ?? 0));
    if (isWayBack(context)) instead = wayBack(received, keys);
  } catch (error) {
    fault = { error };
    restoreBoxOrder(received);
    // A form's history follows its token and its private names. Without those, its answers must not be shown.
    if (!received.wire.has(WIRE.lastName) || isWayBack(context)) received = new Received(0);
  }

  const { wire, files } = received;
  const isByPath = addressed !== undefined && !readTarget(wire);
  if (isByPath) wire.append(WIRE.target + addressed.name, query?.title ?? addressed.name);
  const { saved, isWhole } = unpackJourney(received, keys.seals, rules.isRecorded);
  const journey = new Journey(saved);
  const [step, path] = [wire.first(WIRE.step), isByPath ? addressed.step : undefined];
  const screen = step || path ? (readTarget(wire)?.name ?? "main") : undefined;
  // Several names have one path. If the journey is at one of them already, that is the one that was meant.
  const isThere = !step && path === pathOfStep(journey.cursor.stepOf(screen) ?? "");
  if (screen !== undefined && rules.isRecorded(screen) && !isThere)
    journey.cursor.goTo(screen, step || stepOfPath(path ?? ""));
  const isFromElsewhere = wire.has(WIRE.fromElsewhere);
  const from = saved.history.at(-1);
  return {
    journey,
    changedParams,
    intent: readIntent(wire, {
      isPost,
      hasLogin: rules.hasLogin,
      isFromFilledStart,
      from,
      named: addressed && query?.named,
    }),
    instead,
    fault,
    loss: isWhole ? received.loss : "sealBroken",
    named: (hasPaths && query?.named) || [],
    isForeign: query?.isForeign ?? false,
    uploadFault(name) {
      const file = files?.get(name);
      return isFault(file) ? file : undefined;
    },
    uploadFaults: files ? [...files.values()].filter(isFault) : [],
    notice: isFromElsewhere ? query?.notice && { errors: query.notice.errors } : query?.notice,
    notices: isFromElsewhere ? [] : wire.all(WIRE.notice).slice(-MOST_NOTICES),
    sessionToken: wire.first(WIRE.session),
    loginForm: { user: wire.first(WIRE.user), next: wire.first(WIRE.next) },
  };
}

function checkMethod(context: Context): void {
  const { method } = context.req;
  if (method === "POST" || method === "GET" || method === "HEAD") return;
  context.header("Allow", "GET, HEAD, POST");
  throw new Refusal(405, "methodNotAllowed");
}

function readBody(context: Context, rules: ReadRules, { seals }: Keys, received: Received): Promise<void> {
  checkUnread(context);
  const type = context.req.header("content-type") ?? "";
  if (!/^multipart\/form-data\b/i.test(type))
    return readForm(context, type, rules.limits.bodyBytes, received);
  return import("./multipart.ts").then(({ readMultipart }) =>
    readMultipart(context, rules.limits, seals, rules.newFileTaker(), received),
  );
}
