import { type FormSource, ItemRegistry, type Path } from "@screenapp/questions";
import type { Context } from "hono";
import { clientAddress } from "screenapp/session";
import type { Journey } from "../journey/journey.ts";
import { Frame } from "../page/frame.ts";
import { Language } from "../page/language.ts";
import { Moves } from "../page/moves.ts";
import { RenderContext, type RenderOptions } from "../page/render-context.ts";
import { JourneySource } from "../page/value-source.ts";
import { HiddenFields } from "../wire/hidden-fields.ts";
import { Links } from "../wire/links.ts";
import { Notices } from "../wire/notices.ts";
import { restsOnOrigin } from "../wire/origin.ts";
import { Packer } from "../wire/pack.ts";
import type { Keys } from "../wire/query.ts";
import type { Arrival } from "../wire/read.ts";
import { SessionParam } from "../wire/session-param.ts";
import { Gate } from "./gate.ts";
import type { App } from "./hooks.ts";
import { Login } from "./login.ts";
import { SafetyNet } from "./safety-net.ts";
import { RequestSession } from "./session.ts";
import type { Mount, Site } from "./site.ts";
import type { Trace } from "./trace.ts";

/** Makes an instance of the app's class for a request. */
export type Instantiate = (exchange: Exchange) => App;

/** What has been read of a request before any of the app's code runs. */
export interface Incoming {
  context: Context;
  mount: Mount;
  arrival: Arrival;
  keys: Keys;
  trace: Trace;
}

/**
 * One request and its response. It holds the parts that every page needs, and makes the rest on first
 * use. Features such as actions and drafts are functions of it, so a request pays only for those it calls.
 */
export class Exchange {
  readonly site: Site;
  readonly context: Context;
  readonly mount: Mount;
  readonly arrival: Arrival;
  readonly keys: Keys;
  readonly trace: Trace;
  readonly journey: Journey;
  readonly language: Language;
  readonly sessionParam: SessionParam;
  readonly packer: Packer;
  readonly links: Links;
  readonly notices: Notices;
  readonly moves: Moves;
  readonly gate: Gate;
  /** Set from the moment that an action's method is called. */
  actionKey: string | undefined;
  /** Set once that method has returned. From then on, no page may invite the visitor to try again. */
  actionResult: { location: string | undefined } | undefined;
  /** The replay that checked a screen on the way out, with what it rests on. */
  keptReplay: { screen: string; path: Path; basis: unknown[] } | undefined;
  /** The screens whose answers are being read at this moment, and the circle that they were found to go in. */
  readonly reading: string[] = [];
  circle: string | undefined;
  #items: ItemRegistry | undefined;
  #safetyNet: SafetyNet | undefined;
  #session: RequestSession | undefined;
  #login: Login | undefined;
  #frame: Frame | undefined;
  #rendering: RenderContext | undefined;

  constructor(site: Site, instantiate: Instantiate, { context, mount, arrival, keys, trace }: Incoming) {
    const { journey } = arrival;
    this.site = site;
    this.context = context;
    this.mount = mount;
    this.arrival = arrival;
    this.keys = keys;
    this.trace = trace;
    this.journey = journey;
    this.language = new Language(site.options.lang, site.localeFor, context, journey);
    this.sessionParam = new SessionParam(context, site.carriesSession, arrival.sessionToken);
    this.packer = new Packer(journey, keys.seals, {
      needsToken: site.targets.hasActions,
      address: context.req.method === "POST" ? undefined : context.req.url,
      asks: () =>
        Boolean(this.#rendering?.asked.size) || site.targets.fields.has(journey.history.at(-1)?.name ?? ""),
      named: arrival.named,
      languageParams: this.language.chosenBy,
      isLanguage: (name) => this.language.isPickedBy(name),
      pageLang: this.language.pageLang,
      isPrivateName: (name, screen) => this.safetyNet.catches(name, screen),
    });
    this.links = new Links(journey, this.packer, keys, this.sessionParam, mount.urls);
    this.notices = new Notices(site.store, site.retries, keys.browser);
    this.moves = new Moves(journey, site.targets, this.links, this.notices, keys.browser);
    this.gate = new Gate(this, () => instantiate(this));
  }

  /** The visitor's network address, or "" where there is no socket. */
  get address(): string {
    return clientAddress(this.context, this.site.reading.trustProxy) ?? "";
  }

  get session(): RequestSession {
    const { sessions, options } = this.site;
    this.#session ??= new RequestSession(this.context, sessions, options.session === undefined);
    return this.#session;
  }

  get usesSession(): boolean {
    return this.#session?.isOpen ?? false;
  }

  get login(): Login {
    this.#login ??= new Login(this.session, this.mount.realm);
    return this.#login;
  }

  get frame(): Frame {
    const { site, journey, packer, keys, sessionParam } = this;
    this.#frame ??= new Frame(site.look, this.language, journey, {
      newHiddenFields: () => new HiddenFields(journey, packer, keys, sessionParam, site.limits.pageBytes),
      root: this.links.root,
      restsOnOrigin: restsOnOrigin(this.context),
    });
    return this.#frame;
  }

  /** The page that is being drawn. */
  get rendering(): RenderContext {
    return this.#rendering ?? this.beginPage();
  }

  /** Starts a page afresh, so that a screen that was abandoned half-way leaves nothing on it. */
  beginPage(options: RenderOptions = {}): RenderContext {
    const source = this.sourceOf(undefined, options.login?.user);
    this.#rendering = new RenderContext(source, this.journey, this.moves, this.site.look.theme, options);
    return this.#rendering;
  }

  /** The journey's answers, as the questions of a screen read them. */
  sourceOf(screen?: string, typedUser?: string): FormSource {
    return new JourneySource(this, screen, typedUser);
  }

  /** Draws a page that is thrown away, and leaves the one that is being drawn as it was. */
  async withScratchPage<Result>(draw: (rendering: RenderContext) => Promise<Result>): Promise<Result> {
    const real = this.#rendering;
    try {
      return await draw(this.beginPage());
    } finally {
      this.#rendering = real;
    }
  }

  get items(): ItemRegistry {
    this.#items ??= new ItemRegistry();
    return this.#items;
  }

  get safetyNet(): SafetyNet {
    this.#safetyNet ??= new SafetyNet(this.site, this.gate, this.journey);
    return this.#safetyNet;
  }

  /** Whether the app has set a param that may yet turn out to be private. */
  get isUnsureOfPrivacy(): boolean {
    return this.#safetyNet?.isUnsure ?? false;
  }

  notePrivate(name: string, screen: string, wasInClear: boolean): void {
    this.site.privateNames.note(name, screen);
    if (wasInClear && !this.gate.isSearching) this.trace.exposed = [...this.trace.exposed, name];
  }
}
