import { parse } from "devalue";
import type { Exchange } from "../exchange.ts";
import { isBlank } from "../fields/blank.ts";
import { Params } from "../read/params.ts";
import type { Received } from "../read/received.ts";
import { RESERVED, WIRE } from "../read/wire.ts";
import { isToken } from "../run/token.ts";
import { readHistory } from "../target/history.ts";
import type { Secrets } from "./pack.ts";

const MOST_SEALS = 4;
const MOST_DRAFTS = 10;

/** Rebuilds the journey from what the request sent. Nothing in it is trusted unless it was sealed. */
export function unpackJourney(exchange: Exchange, received: Received): void {
  const { journey, site } = exchange;
  const { wire } = received;
  const params = new Params(received.params);
  const token = wire.first(WIRE.token);
  const returnTo = wire.first(WIRE.returnTo);

  exchange.wire = wire;
  exchange.cameBy = readHistory(wire, site.isRecorded);
  journey.history = exchange.cameBy;
  journey.params = params;
  journey.token = isToken(token) ? token : undefined;
  journey.returnTo = returnTo !== undefined && site.isRecorded(returnTo) ? returnTo : undefined;
  journey.item = wire.first(WIRE.item);
  journey.drafts = wire
    .all(WIRE.draft)
    .filter((id) => /^[\da-f]{64}$/.test(id))
    .slice(-MOST_DRAFTS);

  // The last seal is the most specific: a button's own, after its form's.
  for (const sealed of wire.all(WIRE.sealed).slice(-MOST_SEALS).reverse()) {
    const opened = site.sealer.open("page", exchange.scope, sealed);
    if (opened === undefined) exchange.loss = "sealBroken";
    else restoreSecrets(exchange, JSON.parse(opened));
  }
  for (const name of wire.all(WIRE.private)) params.makePrivate(name);
  for (const name of wire.all(WIRE.remove)) params.delete(name);
  for (const [name, upload] of received.files ?? []) {
    if (typeof upload === "string") exchange.refusedUploads.set(name, upload);
    else params.setFile(name, upload);
  }
  for (const name of wire.all(WIRE.empty)) {
    if (name !== "" && !name.startsWith(RESERVED) && !params.has(name)) params.set(name, []);
  }
}

export function restoreSecrets(exchange: Exchange, { state, params = [], files = [] }: Secrets): void {
  const { journey } = exchange;
  if (state !== undefined) {
    journey.state = parse(state);
    exchange.stateOnArrival = state;
  }
  for (const [name, values] of params) {
    // A private answer is never shown again, so a blank control means "keep it".
    if (isBlank(journey.params.values.get(name) ?? [])) journey.params.set(name, values);
    journey.params.makePrivate(name);
  }
  for (const [name, upload] of files) journey.params.setFile(name, upload);
}
