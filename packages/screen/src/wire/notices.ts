import type { Store } from "screenapp/session";
import { DAY_MS } from "../journey/time.ts";
import type { Browser } from "./browser.ts";
import { EncryptedRecord, newTicket } from "./encrypted-record.ts";
import { type Pair, WIRE } from "./names.ts";
import { withQuery } from "./redirect.ts";
import type { RetryQueue } from "./retry-queue.ts";

/** What the login screen needs to know, beside its errors. */
export interface LoginForm {
  /** The move that waits, as `writeWaiting` gives it. */
  next: string;
  /** The name that was typed. */
  user: string | undefined;
  status: 401 | 429;
}

/** What the page after a redirect is told. It travels sealed in the URL, or in the store if the app cannot seal. */
export interface Notice {
  errors: [name: string, message: string][];
  login?: LoginForm | undefined;
}

/** A flash message with a way on. That is a button which posts `fields` to `url`, or without them a link. */
export interface Offer {
  text: string;
  title: string;
  url: string;
  fields?: readonly Pair[] | undefined;
}

export type Flash = string | Offer;

/** Release 0.2 takes every flash for a string, so the offers are kept beside their texts. */
interface Stored extends Notice {
  flash: string[];
  offers?: Offer[];
  /** The browser that the offers are for. A planted link must not give anyone else a button that sends unseen answers. */
  browser?: string;
}

/**
 * Flash messages follow a redirect through the store, with a ticket in the URL: they need no cookie,
 * reach only the tab that they are meant for, show once, and cannot be made up.
 */
export class Notices {
  /** Messages for this page, or for the one that this request redirects to. */
  readonly flash: Flash[] = [];
  readonly #store: Store;
  readonly #retries: RetryQueue;
  readonly #browser: Browser;
  #byLocation: Map<string, Notice> | undefined;

  constructor(store: Store, retries: RetryQueue, browser: Browser) {
    this.#store = store;
    this.#retries = retries;
    this.#browser = browser;
  }

  /** Keeps a notice for a redirect, in case that is the one that goes out. */
  attach(location: string, notice: Notice): void {
    this.#byLocation ??= new Map();
    this.#byLocation.set(location, notice);
  }

  /** Stores what there is to tell, now or when the store is back, and gives the location with its ticket. */
  async send(location: string): Promise<string> {
    const notice = this.#byLocation?.get(location);
    if (this.flash.length === 0 && !notice?.errors.length && !notice?.login) return location;

    const ticket = newTicket();
    const all = this.flash.splice(0);
    const flash = all.map((one) => (typeof one === "string" ? one : one.text));
    const offers = all.filter((one) => typeof one !== "string");
    const offered = offers.length > 0 ? { offers, browser: this.#browser.id } : {};
    const text = JSON.stringify({ flash, ...offered, errors: [], ...notice } satisfies Stored);
    const stored = new EncryptedRecord(this.#store, "notice", ticket);
    await this.#retries.ensure("storing a notice", () => stored.write(text, Date.now() + DAY_MS));
    return withQuery(location, `&${WIRE.notice}=${ticket}`);
  }

  /** A flash shows once, unless the request only looks. The rest stays, so a reload shows it again. */
  async receive(ticket: string, onlyLooks: boolean): Promise<Notice | undefined> {
    await this.#retries.catchUp();
    const stored = new EncryptedRecord(this.#store, "notice", ticket);
    const record = await stored.read();
    if (record?.text === undefined) return undefined;

    const { flash, offers: all, browser, ...notice }: Stored = JSON.parse(record.text);
    const offers = all && browser === this.#browser.id ? all : [];
    const isEmpty = notice.errors.length === 0 && !notice.login;
    this.flash.push(...flash.map((text) => offers.find((offer) => offer.text === text) ?? text));
    if (flash.length > 0 && !onlyLooks) {
      const rest = JSON.stringify({ flash: [], ...notice });
      await (isEmpty ? stored.delete() : stored.write(rest, Date.now() + DAY_MS, record.version));
    }
    return isEmpty ? undefined : notice;
  }
}
