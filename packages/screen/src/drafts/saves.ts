import { randomBytes } from "node:crypto";
import { StoreUnavailableError } from "screenapp/session";
import { readToken } from "../journey/token.ts";
import type { Exchange } from "../request/exchange.ts";
import { withAlias } from "../wire/browser.ts";
import { digest } from "../wire/digest.ts";
import { EncryptedRecord, newTicket } from "../wire/encrypted-record.ts";
import { ticketFrom } from "./ticket.ts";

const MOST_LINKS = 1000;
const MOST_RACES = 100;

/**
 * A page says which journey's saves it belongs to, and which of them it comes after. That travels among
 * the ids of its drafts and has their shape, so a server of release 0.2 passes it on.
 */
const POSITION = /^0{8}([\da-f]{32})([\da-f]{24})$/;

/** The record that lists one journey's drafts. */
interface Saves {
  /** Names the request that saved last. */
  revision: string;
  /** With the browser and the user who saved last, it gives the ticket of the last link. */
  salt: string;
  /** The oldest first. */
  links: { id: string; expiresAt: number }[];
}

const revisions = new WeakMap<Exchange, string>();

/**
 * Records a save as the journey's latest, and gives the ticket to store it under. That is the last link's
 * if the same browser and user made it, and the page comes after it. For anyone else it is a new one, or
 * whoever planted a link could read what its next user saves.
 */
export async function recordSave(exchange: Exchange, expiresAt: number): Promise<string> {
  const { journey, site, keys, login } = exchange;
  const { series = randomHex(16), after } = positionOf(exchange);
  const owner = [keys.browser.mark()(), login.user ?? null];
  const linkOf = (salt: string): { salt: string; ticket: string; id: string } => {
    const ticket = ticketFrom(digest("draft link", JSON.stringify([salt, ...owner])));
    return { salt, ticket, id: new EncryptedRecord(site.store, "draft", ticket).id };
  };
  const revision = revisions.get(exchange) ?? randomHex(12);
  revisions.set(exchange, revision);

  const stored = recordOf(exchange, series);
  for (let race = 0; race < MOST_RACES; race++) {
    const { saves, version } = await read(stored);
    const last = saves?.links.at(-1);
    // Several saves of one request are meant as several links, and a link never ends before its date.
    const follows = saves && last && saves.revision === after && after !== revision;
    const own = follows && last.expiresAt <= expiresAt ? linkOf(saves.salt) : undefined;
    const { salt, ticket, id } = own && own.id === last?.id ? own : linkOf(newTicket());

    const others = saves?.links.filter((link) => link.id !== id && link.expiresAt > Date.now()) ?? [];
    const links = [...others, { id, expiresAt }].slice(-MOST_LINKS);
    const text = JSON.stringify({ revision, salt, links } satisfies Saves);
    if (await stored.write(text, Math.max(...links.map((link) => link.expiresAt)), version)) {
      const kept = journey.marks.drafts?.filter((one) => one !== id && !POSITION.test(one)) ?? [];
      journey.marks.drafts = [...kept, id, `00000000${series}${revision}`];
      return ticket;
    }
  }
  throw new StoreUnavailableError(
    "A draft could not be saved: the list of its journey's saves kept changing.",
  );
}

/** Whether the journey, just taken up from the draft `id`, has been saved since under another link. */
export async function hasNewerSave(exchange: Exchange, id: string): Promise<boolean> {
  const { series, after } = positionOf(exchange);
  const saves = series === undefined ? undefined : (await read(recordOf(exchange, series))).saves;
  const last = saves?.links.at(-1);
  if (!last || last.id === id || saves?.revision === after) return false;
  return (await exchange.site.store.read(`draft:${last.id}`)) !== undefined;
}

/** Deletes every draft of the journey. It follows the sending of that journey, which a failing store must not undo. */
export function discardDrafts(exchange: Exchange): Promise<void> {
  const { journey } = exchange;
  const { store, retries } = exchange.site;
  const { series } = positionOf(exchange);
  // The page also knows the ways back from other sites, and the drafts of earlier releases.
  const known = journey.marks.drafts?.filter((id) => !POSITION.test(id)) ?? [];
  const stored = series === undefined ? undefined : recordOf(exchange, series);
  journey.marks.drafts = undefined;
  return retries.ensure("discarding a draft", async () => {
    const saves = stored && (await read(stored)).saves;
    const ids = new Set([...known, ...(saves?.links.map(({ id }) => id) ?? [])]);
    await Promise.all([...ids].map((id) => store.delete(`draft:${id}`)));
    if (saves) await stored.delete();
  });
}

/** A page from before the first save finds the series by its token, and the browser that its runs are counted to. */
function positionOf({ journey, keys }: Exchange): {
  series?: string | undefined;
  after?: string | undefined;
} {
  const { drafts, token } = journey.marks;
  const [, series, after] = POSITION.exec(drafts?.findLast((id) => POSITION.test(id)) ?? "") ?? [];
  if (series !== undefined || token === undefined) return { series, after };
  const { journey: name, alias } = readToken(token);
  const browser = withAlias(keys.browser.mark()(), alias);
  return { series: digest("draft series", JSON.stringify([name, browser])).toString("hex", 0, 16) };
}

function recordOf({ site, mount }: Exchange, series: string): EncryptedRecord {
  return new EncryptedRecord(site.store, "draft", JSON.stringify(["saves", series, mount.scope]));
}

async function read(stored: EncryptedRecord): Promise<{ saves?: Saves; version?: string | undefined }> {
  const entry = await stored.read();
  return { saves: entry?.text && JSON.parse(entry.text), version: entry?.version };
}

function randomHex(bytes: number): string {
  return randomBytes(bytes).toString("hex");
}
