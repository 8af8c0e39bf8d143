import { type Duration, isHttps, toSeconds } from "screenapp/session";
import type { Exchange } from "../exchange.ts";
import { Params } from "../read/params.ts";
import { WIRE } from "../read/wire.ts";
import { Refusal } from "../respond/refusal.ts";
import type { HistoryEntry } from "../target/history.ts";
import { Locker, newTicket } from "./locker.ts";
import { type Secrets, stateText } from "./pack.ts";
import { restoreSecrets } from "./unpack.ts";

/** A saved journey. Whoever has the URL can resume it, unless it belongs to a user who was logged in. */
export interface Draft {
  url: string;
  expires: Date;
}

interface DraftRecord {
  format: 1;
  scope: string;
  user: string | undefined;
  screen: HistoryEntry;
  history: readonly HistoryEntry[];
  params: [name: string, values: readonly string[]][];
  secrets: Secrets;
  token: string | undefined;
  item: string | undefined;
  drafts: readonly string[];
}

export async function saveDraft(
  exchange: Exchange,
  screen: HistoryEntry,
  lifetime: Duration,
): Promise<Draft> {
  const { journey, site, context } = exchange;
  const { params } = journey;
  const expires = new Date(Date.now() + toSeconds(lifetime) * 1000);
  // Each save has a ticket of its own. Reusing one would let a planted link read what is saved later.
  const ticket = newTicket();
  const locker = new Locker(site.store, "draft", ticket);
  const values = [...params.values];

  journey.drafts = [...journey.drafts, locker.id];
  const record: DraftRecord = {
    format: 1,
    scope: exchange.scope,
    user: exchange.user,
    screen,
    history: exchange.cameBy,
    params: values.filter(([name]) => !params.isPrivate(name)),
    secrets: {
      state: stateText(exchange),
      params: values.filter(([name]) => params.isPrivate(name)),
      files: [...params.files],
    },
    token: journey.token,
    item: journey.item,
    drafts: journey.drafts,
  };
  for (const { id } of params.files.values()) await site.uploads.keep(id, expires);
  await locker.write(JSON.stringify(record), expires.getTime());

  const url = new URL(`?${WIRE.resume}=${ticket}`, context.req.url);
  if (isHttps(context, site.trustProxy)) url.protocol = "https:";
  return { url: url.href, expires };
}

/** Puts a saved journey in place and says where it goes on; says nothing if its owner must log in first. */
export async function resumeDraft(exchange: Exchange, ticket: string): Promise<HistoryEntry | undefined> {
  const { journey, site } = exchange;
  const text = (await new Locker(site.store, "draft", ticket).read())?.text;
  const record: DraftRecord | undefined = text === undefined ? undefined : JSON.parse(text);
  if (record?.scope !== exchange.scope) throw new Refusal(410, "draftExpired");
  if (record.user !== undefined && record.user !== exchange.user) {
    if (exchange.user === undefined && exchange.app.checkAuthUser) return undefined;
    throw new Refusal(403, "draftOfAnother");
  }

  journey.params = new Params(new Map(record.params.map(([name, values]) => [name, [...values]])));
  restoreSecrets(exchange, record.secrets);
  exchange.cameBy = record.history.filter(({ name }) => site.isRecorded(name));
  journey.history = exchange.cameBy;
  journey.token = record.token;
  journey.item = record.item;
  journey.drafts = record.drafts;
  exchange.forgetLocale();
  return record.screen;
}

export async function discardDrafts({ journey, site }: Exchange): Promise<void> {
  await Promise.all(journey.drafts.map((id) => site.store.delete(`draft:${id}`)));
  journey.drafts = [];
}
