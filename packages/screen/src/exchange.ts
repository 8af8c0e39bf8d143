import type { Context } from "hono";
import { clientAddress } from "screenapp/session";
import { Journey } from "./carry/journey.ts";
import { Links } from "./carry/links.ts";
import { SessionLink } from "./carry/session-link.ts";
import type { Question } from "./fields/question.ts";
import type { Controls } from "./frame/controls.ts";
import type { LoginPage } from "./guard/login.ts";
import type { Locale } from "./messages/locale.ts";
import type { UploadFault } from "./read/received.ts";
import { Multimap, type Pair } from "./read/wire.ts";
import type { ScreenApp } from "./screen-app.ts";
import type { Site } from "./setup/site.ts";
import type { HistoryEntry } from "./target/history.ts";

let underConstruction: Exchange | undefined;

/** Gives a new instance its request, without an argument that every subclass would have to pass on. */
export function takeExchange(className: string): Exchange {
  const exchange = underConstruction;
  underConstruction = undefined;
  if (exchange) return exchange;
  throw new TypeError(`Each request makes its own ${className}. Call ${className}.app() instead of new.`);
}

/** One request and its response: what the steps hand to each other. */
export class Exchange {
  readonly site: Site;
  readonly context: Context;
  readonly isPost: boolean;
  /** Where the app is mounted, without a closing slash. */
  readonly path: string;
  readonly session = new SessionLink(this);

  // What was read.
  wire = new Multimap();
  readonly journey = new Journey();
  /** The history as the request brought it. */
  cameBy: readonly HistoryEntry[] = [];
  stateOnArrival: string | undefined;
  readonly refusedUploads = new Map<string, UploadFault>();
  /** Why some of the answers did not arrive. */
  loss: "sealBroken" | "linkExpired" | undefined;

  // What is running.
  target = "main";
  title = "";
  ran: string | undefined;
  /** Whether the current target is the last entry of the history. */
  isRecorded = false;
  user: string | undefined;
  actionKey: string | undefined;
  thrown: unknown;
  readonly times = { started: 0, read: 0, called: 0, returned: 0 };

  // What the page, or the page after a redirect, will show.
  readonly flash: string[] = [];
  readonly errorsToSend: [name: string, message: string][] = [];
  loginPage: LoginPage | undefined;
  errors = new Map<string, string>();
  readonly asked = new Map<string, { question: Question; id: string }>();
  repeats = 0;
  hasHeading = false;
  formBreaks = 0;
  usedByHand: [form: number, name: string][] = [];
  pageFields: Pair[] = [];
  forms: Controls[] = [];

  #app: ScreenApp | undefined;
  #links: Links | undefined;
  #locale: Locale | undefined;
  readonly #langParams: string[] = [];

  constructor(site: Site, context: Context) {
    this.site = site;
    this.context = context;
    this.isPost = context.req.method === "POST";
    this.path = context.req.path.replace(/\/$/, "");
    this.mark("started");
  }

  get app(): ScreenApp {
    if (!this.#app) {
      underConstruction = this;
      this.#app = new this.site.App();
    }
    return this.#app;
  }

  get hasApp(): boolean {
    return this.#app !== undefined;
  }

  get links(): Links {
    this.#links ??= new Links(this);
    return this.#links;
  }

  get hasLinks(): boolean {
    return this.#links !== undefined;
  }

  get locale(): Locale {
    if (this.#locale) return this.#locale;
    const { lang } = this.site.options;
    const param = (name: string): string | undefined => {
      this.#langParams.push(name);
      return this.journey.params.values.get(name)?.[0];
    };
    this.#locale = this.site.localeFor(typeof lang === "function" ? lang(this.context, param) : lang);
    return this.#locale;
  }

  /** Whether a param is one that the `lang` option reads. */
  picksLanguage(name: string): boolean {
    return this.locale && this.#langParams.includes(name);
  }

  /** A seal opens only in the scope that made it. */
  get scope(): string {
    return this.site.options.realm ?? this.path;
  }

  /** A login counts only in the realm that made it. */
  get realm(): string {
    return this.site.options.realm ?? `${this.site.name} ${this.path}`;
  }

  get address(): string | undefined {
    return clientAddress(this.context, this.site.trustProxy);
  }

  /** Calls a method that discovery found. */
  call(method: string, ...args: string[]): unknown {
    return Reflect.apply(Reflect.get(this.app, method), this.app, args);
  }

  /** Calls the method that answers the request. */
  async run(method: string, name: string, title: string): Promise<unknown> {
    this.ran = method;
    this.mark("called");
    const result = await this.call(method, name, title);
    this.mark("returned");
    return result;
  }

  mark(moment: keyof Exchange["times"]): void {
    if (this.site.debug) this.times[moment] = performance.now();
  }

  /** Picks the language again, after the params that may decide it have changed. */
  forgetLocale(): void {
    this.#locale = undefined;
  }

  /** Forgets what an abandoned screen had put on its page. */
  startPage(): void {
    this.errors = new Map();
    this.asked.clear();
    this.hasHeading = false;
    this.formBreaks = 0;
    this.usedByHand = [];
    this.pageFields = [];
  }
}
