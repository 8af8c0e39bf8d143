import type { UploadFault } from "@screenapp/questions";
import type { Context } from "hono";
import type { Intent } from "../journey/intent.ts";
import { Journey } from "../journey/journey.ts";
import { Refusal } from "../journey/refusal.ts";
import { readText } from "./body.ts";
import { restoreBoxOrder } from "./box-order.ts";
import { readIntent } from "./intent.ts";
import type { FileTaker, ReadLimits } from "./multipart.ts";
import { WIRE } from "./names.ts";
import { checkOrigin, type OriginRules } from "./origin.ts";
import type { Parking } from "./parking.ts";
import { type Loss, Received } from "./received.ts";
import type { Seals } from "./sealer.ts";
import { unpackJourney } from "./unpack.ts";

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
  /** Why the request could not be read to its end. */
  readonly fault: { error: unknown } | undefined;
  /** Why some of the answers did not arrive. */
  readonly loss: Loss | undefined;
  readonly uploadFault: (name: string) => UploadFault | undefined;
  /** The ticket of what the page is to be told. */
  readonly notice: string | undefined;
  readonly sessionToken: string | undefined;
  /** What the login screen's form held, if that is what was sent. */
  readonly loginForm: { user: string | undefined; next: string | undefined };
}

/** Turns a request into a journey and an intent. It never throws: a request that is refused has a `fault`. */
export async function readRequest(
  context: Context,
  rules: ReadRules,
  seals: Seals,
  parking: Parking,
): Promise<Arrival> {
  const isPost = context.req.method === "POST";
  let received = new Received(rules.limits.params);
  let fault: Arrival["fault"];
  try {
    checkMethod(context);
    if (isPost) {
      checkOrigin(context, rules);
      await readBody(context, rules, seals, received);
      restoreBoxOrder(received);
    }
    const query = /\?([^#]+)/.exec(context.req.url)?.[1];
    // For each name the query wins over the body, because that is where a button's own params are.
    if (query !== undefined) received.overlay(await readQuery(query, received, parking));
  } catch (error) {
    fault = { error };
    received = new Received(0);
  }

  const { wire, files } = received;
  const { saved, isWhole } = unpackJourney(received, seals, rules.isRecorded);
  return {
    journey: new Journey(saved),
    intent: readIntent(wire, { isPost, hasLogin: rules.hasLogin, from: saved.history.at(-1) }),
    fault,
    loss: isWhole ? received.loss : "sealBroken",
    uploadFault(name) {
      const file = files?.get(name);
      return typeof file === "string" ? file : undefined;
    },
    notice: wire.first(WIRE.notice),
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

async function readBody(context: Context, rules: ReadRules, seals: Seals, received: Received): Promise<void> {
  const type = context.req.header("content-type") ?? "";
  if (/^multipart\/form-data\b/i.test(type)) {
    const { readMultipart } = await import("./multipart.ts");
    return readMultipart(context, rules.limits, seals, rules.newFileTaker(), received);
  }
  const text = await readText(context, rules.limits.bodyBytes);
  if (text && !/^application\/x-www-form-urlencoded\b/i.test(type)) throw new Refusal(415, "notAForm");
  received.addUrlencoded(text);
}

/** Parked params count as part of the query. */
async function readQuery(query: string, body: Received, parking: Parking): Promise<Received> {
  const sent = body.another().addUrlencoded(query);
  // A URL ends up in logs and can be sent to someone else, so it never logs in.
  for (const name of [WIRE.user, WIRE.password, WIRE.next]) sent.wire.delete(name);

  const ticket = sent.wire.first(WIRE.parked);
  if (ticket === undefined) return sent;
  const parked = await parking.fetch(ticket);
  if (parked === undefined) sent.loss = "linkExpired";
  return new Received(Number.POSITIVE_INFINITY).addUrlencoded(parked ?? "").overlay(sent);
}
