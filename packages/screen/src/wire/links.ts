import type { Stamp } from "@screenapp/questions";
import { carrying } from "../journey/carry.ts";
import { afterChangeLink } from "../journey/cursor.ts";
import type { ItemChange, Press } from "../journey/intent.ts";
import { hasFlow, type Journey } from "../journey/journey.ts";
import { NO_BROWSER } from "./browser.ts";
import { checksForm, writeItemChange, writePress } from "./intent.ts";
import { type Pair, WIRE } from "./names.ts";
import type { Notice } from "./notices.ts";
import { type Packer, packHistory } from "./pack.ts";
import { plainName } from "./page-names.ts";
import type { Position } from "./position.ts";
import type { Keys } from "./query.ts";
import { withQuery } from "./redirect.ts";
import type { SessionParam } from "./session-param.ts";
import { lengthOf, toCompact, toUrlencoded } from "./urlencoded.ts";
import type { Route, Urls } from "./urls.ts";
import type { ParamValues } from "./values.ts";

const LONGEST_URL = 2000;
// Left free for the origin, and for a session id and notices, which are added last.
const RESERVE = 250;
const TICKET_ROOM = 50;
/** No text that is longer than this many times a URL's room deflates into it, but for junk. */
const BEST_DEFLATION = 8;
const LONGEST_TITLE = 100;

export interface Link extends Route {
  params?: ParamValues | undefined;
  /** For a data screen. It leaves the token and the cursor behind unless a param goes along, so it can be cached. */
  isPlain?: boolean;
  /** Makes it a Change link, and names the summary to come back to. */

  returnTo?: string;
  /** A link, and no redirect, that carries nothing. */
  isForSharing?: boolean;
  /** What the page at the other end is to say. Only a concealed link can hold it. */
  notice?: Notice | undefined;
}

export interface Button {
  name: string;
  title: string;
  params?: ParamValues | undefined;
  press: Omit<Press, "isPrimary">;
  change?: ItemChange | undefined;
  step?: string | undefined;
  isForAction: boolean;
  /** Gives up the change that the visitor is making. */
  undoes?: boolean | undefined;
}

/** What the links of a page have in common. Each form of it is made when a link first needs it. */
interface Carried {
  pairs(isConcealed: boolean): Pair[];
  inClear?: string | false;
  sealed?: string | false;
  ticket?: string;
}

/** Makes the URLs of one response. */
export class Links {
  readonly #journey: Journey;
  readonly #packer: Packer;
  readonly #keys: Keys;
  readonly #session: SessionParam;
  readonly #urls: Urls;
  readonly #room: number;
  #carried: Map<string, Carried> | undefined;
  #carriedFor: unknown[] = [];

  constructor(journey: Journey, packer: Packer, keys: Keys, session: SessionParam, urls: Urls) {
    this.#journey = journey;
    this.#packer = packer;
    this.#keys = keys;
    this.#session = session;
    this.#urls = urls;
    this.#room = LONGEST_URL - RESERVE - urls.path.length - urls.root.length;
  }

  get canConceal(): boolean {
    return this.#keys.seals.canConceal();
  }

  to(given: Link): string {
    const isConcealed = given.isConcealed === true && this.canConceal;
    const { path, pairs: own, history, named: listed, sealsCarried, title } = this.#urls.spell(given);
    const params = this.#packer.withLanguage(given.params, given.carry);
    const link = history === given.history && params === given.params ? given : { ...given, history, params };
    const named = listed.length > 0 ? this.#readableAmong(listed, link.params) : [];
    if (!isConcealed)
      own.push(...this.#packer.own(link.params, false, link.isForSharing ? link.name : undefined));
    if (named.length > 0) own.push(...this.#packer.readable(named));
    this.#journey.reads?.many(link.carry);

    const carried = this.#carry(link, named, isConcealed);
    const query = this.#fit(own, carried, { hides: sealsCarried && this.canConceal, title, path });
    return withQuery(query === "" ? path : `${path}?${query}`, this.#session.inQuery());
  }

  /** What a link carries may open only in its own browser, which must then have a cookie by the next page. */
  identifyBrowser(own: ParamValues = {}): void {
    if (!this.#urls.addressesPages) return;
    for (const name of this.#journey.params.values.keys()) {
      if (Object.hasOwn(own, name)) continue;
      this.#keys.browser.mark();
      return;
    }
  }

  /** The URL of the app's first screen, with no journey. */
  toStart(): string {
    const query = toUrlencoded(this.#packer.own(this.#packer.withLanguage(undefined, false)));
    return withQuery(query ? `${this.root}?${query}` : this.root || "?", this.#session.inQuery());
  }

  /** The URL of the page that shows how far some long work has come. */
  toProgress(ticket: string): string {
    return `${this.root}?${WIRE.progress}=${ticket}`;
  }

  /** What stands before the `?` of a URL that belongs to no screen. */
  get root(): string {
    return this.#urls.root;
  }

  /** Where the forms of a screen are sent. */
  formAction(name: string, step?: string): string {
    return this.#urls.formAction(name, step);
  }

  /** Whether a location is one of the app's own screens. */
  isOwn(location: string): boolean {
    return this.#urls.isOwn(location);
  }

  /** A button's attributes. What sets it apart from its form's other buttons is in its `formaction`. */
  button(button: Button): { name: string; value: string; formaction: string | undefined } {
    const { press, change } = button;
    const params = this.#packer.withLanguage(button.params, press.carry);
    const { addressesPages } = this.#urls;
    if (addressesPages) this.#keys.browser.mark();
    const pairs = this.#packer.own(params);
    for (const [name, value] of Object.entries(params ?? {})) {
      if (value === undefined || value === null || (Array.isArray(value) && value.length === 0))
        pairs.push([WIRE.remove, name]);
    }
    // A path's query shows what the button names, so it must say so even if it carries everything.
    let own =
      press.carry === true && !addressesPages
        ? []
        : [...new Set([...press.own, ...Object.keys(params ?? {})])];
    // A button that stays on the screen, such as the language switch, keeps the page's URL fit to share.
    if (addressesPages && press.carry === true && button.name === this.#journey.history.at(-1)?.name)
      own = [...new Set([...own, ...this.#packer.shown])];
    pairs.push(...(change ? writeItemChange(change) : writePress({ ...press, own })));
    if (button.step !== undefined) pairs.push([WIRE.step, button.step]);
    if (button.isForAction) this.#packer.beginForAction(pairs);
    if (button.undoes) pairs.push([WIRE.undo, "1"]);
    let formaction = pairs.length > 0 ? `?${this.#shorten(pairs, this.#room)}` : undefined;
    // The page must be able to tell which button Enter is to press, even if this one's params are parked.
    if (!press.validates && checksForm(formaction)) formaction += `&${WIRE.validate}=0`;
    return { name: WIRE.target + button.name, value: button.title, formaction };
  }

  /** The carried params that a path's query shows. */
  #readableAmong(listed: readonly string[], own: ParamValues = {}): string[] {
    const params = this.#journey.scoped.visible;
    const isListed = carrying(listed, hasFlow(this.#journey));
    return [...params.values]
      .filter(
        ([name, values]) =>
          values.length > 0 && isListed(name) && !params.isPrivate(name) && !Object.hasOwn(own, name),
      )
      .map(([name]) => name);
  }

  /** The query of a link, parking as much as it takes to keep it short. */
  #fit(
    own: Pair[],
    carried: Carried,
    how: { hides: boolean; title: string | undefined; path: string },
  ): string {
    const title = how.title === undefined ? "" : `~${Buffer.from(how.title).toString("base64url")}`;
    const journey = (sealed: string): string =>
      sealed || how.title ? `${WIRE.journey}=${sealed}${title}` : "";
    const room = this.#room - how.path.length - journey("").length;
    const head = this.#shorten(own, room - TICKET_ROOM);

    const inline = how.hides ? this.#sealed(carried) : this.#inClear(carried);
    if (inline !== false && head.length + inline.length + 20 < room)
      return how.hides ? join(head, journey(inline)) : join(head, inline, journey(""));
    carried.ticket ??= this.#keys.parking.park(carried.pairs(true));
    // What comes later wins, and a link's own params must.
    return join(`${WIRE.parked}=${carried.ticket}`, head, journey(""));
  }

  #shorten(pairs: Pair[], room: number): string {
    const query = lengthOf(pairs) < room ? toUrlencoded(pairs) : undefined;
    if (query !== undefined && query.length < room) return query;
    // The target stays out, so that links which differ only in that share a record, and logs still name it.
    const [first] = pairs;
    const target = first?.[0].startsWith(WIRE.target) && first[1].length <= LONGEST_TITLE ? [first] : [];
    return toUrlencoded([...target, [WIRE.parked, this.#keys.parking.park(pairs.slice(target.length))]]);
  }

  #inClear(carried: Carried): string | false {
    if (carried.inClear === undefined) {
      const pairs = carried.pairs(false);
      carried.inClear = lengthOf(pairs) < this.#room && toUrlencoded(pairs);
    }
    return carried.inClear;
  }

  #sealed(carried: Carried): string | false {
    if (carried.sealed === undefined) {
      const pairs = carried.pairs(true);
      const fits = lengthOf(pairs) < this.#room * BEST_DEFLATION;
      // Each seal differs, so a URL that has nothing to hide stays the same only without one.
      carried.sealed = pairs.length === 0 ? "" : fits && this.#keys.seals.seal("url", toCompact(pairs));
    }
    return carried.sealed;
  }

  // Most links of a page carry the same params, which are then encoded, sealed and parked once.
  #carry(link: Link, named: readonly string[], isConcealed: boolean): Carried {
    const { carry, params: own = {}, history, withState, isPlain, returnTo, notice } = link;
    const { params, marks, place, flows, previous, scoped } = this.#journey;
    const state = carry || withState ? this.#journey.stateText : undefined;
    const left = [...Object.keys(own).filter((name) => scoped.visible.has(name)), ...named];
    // Its params may open another record there, whose defaults then replace the answers that were carried.
    const reopens =
      carry && !isPlain && flows.stamps.size > 0 && this.#packer.changesParams(own) ? link.name : undefined;
    const edited = previous && carry === true && (place.changing || notice) ? [...previous.names] : [];

    if (carry && !isPlain) this.#packer.beginIfUnderWay();
    const basis = [
      params,
      params.revision,
      state,
      this.#journey.history,
      place,
      flows,
      flows.revision,
      previous,
      marks.token,
      marks.drafts,
    ];
    if (!this.#carried || basis.some((part, index) => part !== this.#carriedFor[index]))
      this.#carried = new Map();
    this.#carriedFor = basis;

    const pairs = (isEncrypted: boolean): Pair[] => {
      const isCarried = carrying(carry, hasFlow(this.#journey));
      const takes = (name: string): boolean => isCarried(plainName(name)) && !left.includes(name);
      const all = this.#packer.params({ takes, state, edited, isConcealed: isEncrypted });
      const changes: Partial<Position> = {
        answered: carry === true ? flows.answered : [...flows.answered].filter(isCarried),
        stamps: isPlain
          ? []
          : this.#stampsFor((name) => isCarried(name) && !Object.hasOwn(own, name), reopens),
        place: returnTo === undefined ? place : afterChangeLink(place, returnTo, link.name),
      };
      // A link that carries nothing starts a new journey, so it can be shared and bookmarked.
      if (carry && (!isPlain || all.length > 0)) this.#packer.position(all, changes);
      packHistory(history, all);
      if (isConcealed) all.push(...this.#packer.own(own, true));
      if (isConcealed && notice) all.push([WIRE.sealedNotice, JSON.stringify(notice)]);
      const browser = isEncrypted && this.#urls.addressesPages ? this.#keys.browser.id : NO_BROWSER;
      if (browser !== NO_BROWSER && all.length > 0) all.push([WIRE.madeFor, browser]);
      return all;
    };
    if (isConcealed && (notice || link.params)) return { pairs };

    const trail = history === this.#journey.history || history;
    const key = JSON.stringify([
      carry,
      left,
      isPlain,
      returnTo && [returnTo, link.name],
      reopens,
      edited.length,
      trail,
    ]);
    const carried = this.#carried.get(key) ?? { pairs };
    this.#carried.set(key, carried);
    return carried;
  }

  /** The stamps that a link needs: those of the answers that it takes along, and those that note more than an answer. */
  #stampsFor(takes: (name: string) => boolean, reopens: string | undefined): [string, Stamp][] {
    const { params, flows } = this.#journey;
    const isOfUse = (name: string, { note, reason, family }: Stamp): boolean =>
      params.has(name) || note !== undefined || reason !== undefined || family === "page";
    return [...flows.stamps]
      .filter(([name, stamp]) => takes(name) && isOfUse(name, stamp))
      .map(([name, stamp]) => [name, stamp.screen === reopens ? { ...stamp, givesWay: true } : stamp]);
  }
}

function join(...parts: string[]): string {
  return parts.filter(Boolean).join("&");
}
