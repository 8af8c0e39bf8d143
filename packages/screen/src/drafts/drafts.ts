import { type Duration, type Store, StoreUnavailableError, toSeconds } from "screenapp/session";
import type { HistoryEntry } from "../journey/history.ts";
import { prefixOf } from "../journey/item-scope.ts";
import type { SavedJourney } from "../journey/journey.ts";
import { Refusal } from "../journey/refusal.ts";
import { readToken, writeToken } from "../journey/token.ts";
import type { Exchange } from "../request/exchange.ts";
import { NO_BROWSER, withAlias } from "../wire/browser.ts";
import { EncryptedRecord } from "../wire/encrypted-record.ts";
import { fromRecord, type JourneyRecord, toRecord } from "../wire/saved.ts";
import { RESUME_QUERY } from "../wire/shared-names.ts";
import { hasNewerSave, recordSave } from "./saves.ts";
import { ticketsMeantBy } from "./ticket.ts";
import { wayBackTicket } from "./way-back.ts";

/**
 * A saved journey. Whoever has the URL can resume it, unless it belongs to a user who was logged in,
 * or to one browser.
 *
 * @example
 * const { url, expires } = await this.saveDraft("check");
 */
export interface Draft {
  url: string;
  expires: Date;
}

/**
 * The options of `saveDraft()`.
 *
 * @example
 * const { url } = await this.saveDraft("paid", "2h", { thisBrowser: true });
 */
export interface DraftOptions {
  /** The draft opens only in this browser, so its URL can be given to another site as the way back. */
  thisBrowser?: boolean;
}

/** Whose a draft is, and where it goes on. */
interface Label {
  user: string | undefined;
  screen: HistoryEntry;
}

type DraftRecord = JourneyRecord &
  Label & {
    scope: string;
    /** The browser that the journey's runs are counted to. */
    browser?: string;
    onlyIn?: string | undefined;
  };

/** `base` is the public URL of the app. */
export async function saveDraft(
  exchange: Exchange,
  label: Label,
  lifetime: Duration,
  base: URL,
  { thisBrowser }: DraftOptions,
): Promise<Draft> {
  const { journey, packer, keys } = exchange;
  const { store, uploads } = exchange.site;
  const { scope } = exchange.mount;
  const { pageLang } = exchange.language;
  const expires = new Date(Date.now() + toSeconds(lifetime) * 1000);
  if (exchange.isUnsureOfPrivacy) await exchange.safetyNet.findsLate();
  journey.reads?.many(true);
  packer.begin();
  const ticket = thisBrowser ? wayBackTicket(exchange) : await recordSave(exchange, expires.getTime());

  const { marks } = journey;
  const browser = marks.token !== undefined || thisBrowser ? keys.browser.mark()() : NO_BROWSER;
  const record: DraftRecord = {
    ...toRecord(journey, pageLang()),
    ...label,
    scope,
    browser: withAlias(browser, readToken(marks.token ?? "").alias),
    onlyIn: thisBrowser ? browser : undefined,
  };
  for (const { id } of journey.params.files.values()) await uploads.keep(id, expires);
  const stored = new EncryptedRecord(store, "draft", ticket);
  if (!(await stored.write(JSON.stringify(record), expires.getTime(), (await stored.read())?.version)))
    throw new StoreUnavailableError("A draft was not saved: another request changed it at the same moment.");
  return { url: new URL(RESUME_QUERY + ticket, base).href, expires };
}

/** `takeUp` makes it the request's journey, and says whether a newer save exists. */
export async function openDraft(
  exchange: Exchange,
  ticket: string,
): Promise<Label & { takeUp(): Promise<{ isOutdated: boolean }> }> {
  const { keys, site, mount } = exchange;
  const { id = "", text = "null" } = await findDraft(site.store, ticket);
  const record: DraftRecord | null = JSON.parse(text);
  if (record?.scope !== mount.scope) throw new Refusal(410, "draftExpired");
  if (record.onlyIn !== undefined && record.onlyIn !== keys.browser.id)
    throw new Refusal(403, "draftOfAnotherBrowser");
  keys.parking.allowFor(text.length);
  return {
    user: record.user,
    screen: record.screen,
    async takeUp() {
      takeUpDraft(
        exchange,
        fromRecord(record, keys.seals, site.targets.isRecorded),
        record.browser ?? NO_BROWSER,
      );
      return { isOutdated: record.onlyIn === undefined && (await hasNewerSave(exchange, id)) };
    },
  };
}

async function findDraft(store: Store, sent: string): Promise<{ id?: string; text?: string }> {
  for (const ticket of ticketsMeantBy(sent)) {
    const stored = new EncryptedRecord(store, "draft", ticket);
    const text = (await stored.read())?.text;
    if (text !== undefined) return { id: stored.id, text };
  }
  return {};
}

function takeUpDraft(exchange: Exchange, saved: SavedJourney, savedBy: string): void {
  const { journey, keys } = exchange;
  const { params, marks } = saved;
  // Params that were added to the URL arrive too.
  const { item } = saved.place;
  for (const name of journey.params.values.keys()) {
    if (!params.has(name) && !(item && params.has(prefixOf(item) + name)))
      params.put(name, { ...journey.params.entry(name), upload: undefined });
  }
  if (marks.token !== undefined) {
    const alias = withAlias(keys.browser.mark()(), savedBy);
    marks.token = writeToken({
      ...readToken(marks.token),
      alias: alias === NO_BROWSER ? undefined : alias,
    });
  }
  journey.takeUp(saved);
}
