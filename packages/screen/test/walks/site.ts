import assert from "node:assert/strict";
import type { Hono } from "hono";
import { classOf, type Shape, type World } from "./apps.ts";
import { type Browser, Page, type Reply, type Sending } from "./browser.ts";
import { START } from "./model.ts";
import { type Promised, Referee } from "./referee.ts";
import { ShakyStore, type Trouble } from "./shaky-store.ts";
import type { Errand, Person, Shown } from "./tabs.ts";

export const HOME = "http://localhost/";

export interface Circumstances {
  trouble?: Trouble | undefined;
  isProviderDown?: boolean;
  /** The second click comes while the first is being answered, or just after. */
  doubleClick?: "during" | "after" | undefined;
}

export interface Hosting {
  /** Each request meets a new `app()`, as if the server had just started. */
  restarts?: boolean;
  /** The store never fails. */
  isSteady?: boolean;
  /** Hears each reply that a browser takes. */
  onReply?(reply: Reply): void;
}

/** One app on its own store. Whatever is loaded from it is checked. */
export class Site {
  readonly world: World;
  readonly referee: Referee;
  readonly #store = new ShakyStore();
  readonly #hosting: Hosting;
  #app: Hono | undefined;
  #hasEverFailed = false;

  constructor(shape: Shape, count: (what: string) => void, hosting: Hosting) {
    this.world = { shape, charges: [], isProviderDown: false };
    this.referee = new Referee(this.world, count);
    this.#hosting = hosting;
  }

  async load(person: Person, errand: Errand, circumstances: Circumstances = {}): Promise<Shown> {
    const store = this.#store;
    this.world.isProviderDown = circumstances.isProviderDown ?? false;
    store.expect(circumstances.trouble);
    const shown = await this.#follow(person, errand, circumstances);
    store.recover();
    this.#hasEverFailed ||= store.hasFailed;
    // A login or a logout that met a failing store may have gone either way.
    if (this.#hasEverFailed && (store.hasFailed || errand.action)) {
      const { html } = await this.#send(person.browser, { url: `${HOME}?screen_functionwho=` });
      person.user = html || undefined;
    }
    return shown;
  }

  async #send(browser: Browser, sending: Sending, isDropped = false): Promise<Reply> {
    const { shape } = this.world;
    if (!this.#app || this.#hosting.restarts)
      this.#app = classOf(shape).app({
        services: this.world,
        store: this.#store,
        urls: shape.urls,
        secret: "a secret for walks, of 32 letters",
        limits: { loginAttempts: 100 },
        onEvent() {},
      });
    const reply = await browser.send(this.#app, sending, isDropped);
    // The two replies to a double click may end in either order, and nobody sees the first.
    if (!isDropped) this.#hosting.onReply?.(reply);
    return reply;
  }

  async #follow(person: Person, first: Errand, { doubleClick }: Circumstances): Promise<Shown> {
    const { browser } = person;
    const { referee } = this;
    let isBound = browser.hasCookies;
    const firstClick = doubleClick && this.#send(browser, first, true);
    if (doubleClick === "after") await firstClick;
    let reply = await this.#send(browser, first);
    await firstClick;

    const { promised, waiting } = this.#judge(person, first, reply);
    let errand = first;
    let address = first.body === undefined ? first.url : undefined;
    while (reply.location !== undefined) {
      assert.ok(!reply.location.includes("pin*"), "A private answer is in a URL");
      errand = { url: reply.location, place: promised.place, isTyped: first.isTyped, isBound, waiting };
      isBound = browser.hasCookies;
      address ??= errand.url;
      reply = await this.#send(browser, errand);
    }
    referee.noRun("nobody had pressed Pay");

    const { status, html } = reply;
    const page = new Page(html);
    const { hasFailed } = this.#store;
    let place = promised.place;
    if (!place.journey) place = { ...place, journey: {}, address };
    if (page.subject === "check") place = { ...place, change: undefined };
    else if (place.change && page.screen)
      place = { ...place, change: { subject: page.subject, ...place.change } };
    if (page.subject === "guests") place = { ...place, item: undefined };

    const isExcused =
      (status === 503 && hasFailed) ||
      (status === 500 && this.world.isProviderDown) ||
      (status === 409 && promised.isAsked);
    assert.ok(isExcused || [200, 401, 422].includes(status), `Status ${status}: ${/<main.*/s.exec(html)}`);
    referee.page(place, page, html);
    if (!isExcused && !hasFailed) referee.outcome(promised, page, html);
    if (!isExcused && !this.#hasEverFailed && !hasFailed)
      assert.ok(html.includes(`User: ${person.user ?? "none"}<`), `The user is not ${person.user}`);

    // A request that failed may or may not have changed a list.
    const isDeadEnd = status >= 500 && errand.touchesList === true;
    return { errand, page, place, waiting, offered: promised.offered, isDeadEnd, isBound };
  }

  /** Judges the first reply, and says what it leads to. */
  #judge(person: Person, errand: Errand, reply: Reply): { promised: Promised; waiting: Errand["action"] } {
    const { action, place } = errand;
    person.user = errand.logsIn ?? person.user;
    if (action === undefined) return { promised: { place }, waiting: errand.waiting };

    if (action === "leave") {
      // Another user's logout from the same journey is asked about, like any action.
      if (reply.status === 409)
        return {
          promised: { place: { ...place, journey: undefined, after: [] }, isAsked: true },
          waiting: action,
        };
      person.user = undefined;
      const hasRun = reply.location !== undefined || reply.html.includes("went through");
      return { promised: { place: hasRun ? START : place }, waiting: undefined };
    }
    if (this.world.shape.login === "needed to pay" && person.user === undefined)
      return { promised: { place }, waiting: action };

    const runs = this.referee.runs.length;
    const promised = this.referee.payment(
      place,
      { ...person, now: Date.now() },
      reply,
      this.#store.hasFailed,
    );
    if (this.referee.runs.length > runs) person.user = promised.run?.users[1];
    return { promised, waiting: promised.isAsked ? action : undefined };
  }
}
