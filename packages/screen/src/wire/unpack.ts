import { Params } from "@screenapp/questions";
import { clipHistory } from "../journey/history.ts";
import type { SavedJourney } from "../journey/journey.ts";
import { WIRE } from "./names.ts";
import { isParamName } from "./page-names.ts";
import { placeUploads } from "./place-uploads.ts";
import { readPosition } from "./position.ts";
import type { Received } from "./received.ts";
import type { Seals } from "./sealer.ts";
import { restoreSecrets, type Secrets } from "./secrets.ts";

const MOST_SEALS = 4;

/** The journey that a request sent. Nothing in it is trusted unless it was sealed. */
export function unpackJourney(
  { params: sent, wire, files, langs }: Received,
  seals: Seals,
  isRecorded: (name: string) => boolean,
): { saved: SavedJourney; isWhole: boolean } {
  const params = new Params(sent);
  let state: string | undefined;
  let isWhole = true;

  const formLang = wire.first(WIRE.lang);
  if (formLang !== undefined || langs.size > 0)
    for (const [name, values] of sent) params.set(name, values, langs.get(name) ?? formLang);

  // The last seal is the most specific: a button's own, after its form's.
  for (const sealed of wire.all(WIRE.sealed).slice(-MOST_SEALS).reverse()) {
    const opened = seals.open("page", sealed);
    const secrets: Secrets = opened === undefined ? {} : JSON.parse(opened);
    isWhole &&= opened !== undefined;
    restoreSecrets(params, secrets);
    state = secrets.state ?? state;
  }
  for (const name of wire.all(WIRE.private)) params.makePrivate(name);
  for (const name of wire.all(WIRE.remove)) params.delete(name);
  placeUploads(params, files);
  for (const name of wire.all(WIRE.empty)) {
    if (isParamName(name) && !params.has(name)) params.set(name, []);
  }

  const titles = wire.all(WIRE.lastTitle);
  const claimed = wire.all(WIRE.lastName).map((name, index) => ({ name, title: titles[index] ?? name }));
  const history = clipHistory(claimed.filter(({ name }) => isRecorded(name)));
  return { saved: Object.assign(readPosition(wire, params, seals, isRecorded), { state, history }), isWhole };
}
