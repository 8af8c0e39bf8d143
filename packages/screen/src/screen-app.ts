import { type Context, Hono } from "hono";
import { a, type Content, h1, p } from "screenapp/html";
import { type Duration, type Session, toSeconds } from "screenapp/session";
import { type Draft, discardDrafts, saveDraft } from "./carry/drafts.ts";
import { type LinkOptions, type RedirectOptions, redirectTo, titleOf, urlTo } from "./carry/moves.ts";
import { loadParams, saveParams } from "./carry/remember.ts";
import { type Exchange, takeExchange } from "./exchange.ts";
import { ask } from "./fields/ask.ts";
import { field } from "./fields/catalogue.ts";
import type { Fields } from "./fields/field.ts";
import { type ButtonOptions, renderButton } from "./frame/buttons.ts";
import { DEFAULT_LOOK } from "./frame/default-look.ts";
import { defaultFrame, type Page } from "./frame/page.ts";
import { FORM_BREAK } from "./frame/split.ts";
import { logIn, logOut } from "./guard/login.ts";
import { handle } from "./handle.ts";
import { type ParamValue, type ParamValues, toValues } from "./read/params.ts";
import { WIRE } from "./read/wire.ts";
import type { AppOptions } from "./setup/options.ts";
import { type AppClass, Site } from "./setup/site.ts";
import { discover } from "./target/discover.ts";
import type { HistoryEntry } from "./target/history.ts";
import type {
  AnswersOf,
  CanRun,
  CanShow,
  Destination,
  HasFields,
  Mirror,
  ScreenWithFields,
} from "./target/names.ts";
import { resolvePage } from "./target/resolve.ts";
import { questionsOf, requireAnswers } from "./validate/answers.ts";
import { summarize } from "./validate/summary.ts";

type Awaitable<Value> = Value | Promise<Value>;

/** What a screen returns: content, or a redirect. */
export type ScreenResult = Awaitable<Content | Response>;

/** The types of an app's `services`, `state` and session. Name those that you use. */
export interface AppTypes {
  services?: unknown;
  state?: object;
  session?: object;
}

type Given<Types, Name extends keyof AppTypes, Otherwise> =
  Types extends Record<Name, infer Type> ? Type : Otherwise;
type Loose = Record<string, unknown>;

/** `services` must be passed if the app has declared their type. */
type OptionsFor<Services> = unknown extends Services
  ? [options?: AppOptions]
  : [options: AppOptions<Services> & { services: Services }];

/**
 * A multi-screen web app. Methods named `xScreen`, `xData`, `xFields` and `xAction` are found by
 * their names. Each request gets a new instance.
 *
 * @example
 * class Hello extends ScreenApp {
 *   mainScreen() {
 *     return [this.ask({ name: field.text("Your name") }), this.goToScreen("greet", "Continue")];
 *   }
 *   greetScreen() {
 *     return [p(`Hello, ${this.param("name")}`), this.backButton()];
 *   }
 * }
 */
export class ScreenApp<Types extends AppTypes = AppTypes> {
  /** The app's CSS. Add to `ScreenApp.stylesheet` or replace it; `""` links none. */
  static stylesheet: string = DEFAULT_LOOK;

  /** A Hono app, to serve, to mount at any path, or to call with `request()`. */
  static app<App extends { services: unknown }>(
    this: new () => App,
    ...[options]: OptionsFor<App["services"]>
  ): Hono {
    // biome-ignore lint/complexity/noThisInStatic: it is the subclass that is served
    const App = this as unknown as AppClass;
    const site = new Site(App, discover(App, ScreenApp), options ?? {});
    return new Hono().all("/", (context) => handle(site, context));
  }

  readonly #exchange: Exchange = takeExchange(this.constructor.name);

  // Params

  /** The first value of a param. It is the visitor's input, unchecked: see `answers()`. */
  param(name: string): string | undefined {
    return this.#exchange.journey.params.values.get(name)?.[0];
  }

  params(name: string): string[] {
    return [...(this.#exchange.journey.params.values.get(name) ?? [])];
  }

  paramNames(): string[] {
    return [...this.#exchange.journey.params.values]
      .filter(([, values]) => values.length > 0)
      .map(([name]) => name);
  }

  setParam(name: string, value: ParamValue): void {
    const values = toValues(name, value);
    if (values) this.#exchange.journey.params.set(name, values);
    else this.deleteParam(name);
  }

  deleteParam(...names: string[]): void {
    for (const name of names) this.#exchange.journey.params.delete(name);
  }

  /** Says that the current form has controls of these names inside `raw()` HTML, so they are not carried. */
  useParam(...names: string[]): undefined {
    for (const name of names) this.#exchange.usedByHand.push([this.#exchange.formBreaks, name]);
  }

  /** Keeps these params in the session, for `loadParams()`. */
  saveParams(...names: string[]): Promise<void> {
    return saveParams(this.#exchange, names);
  }

  /** Brings saved params back, where the visitor has not answered them on this journey. */
  loadParams(...names: string[]): Promise<void> {
    return loadParams(this.#exchange, names);
  }

  // Moving

  /** A button to a screen, a data screen or an action. */
  goToScreen<To extends Destination>(
    this: CanRun<To>,
    to: To,
    title: string = titleOf(to),
    options?: ButtonOptions,
  ): Content {
    return renderButton(ScreenApp.#of(this), to, title, options);
  }

  /** A link. It carries the params as they are when it is made, and not what is typed afterwards. */
  linkToScreen<To extends Destination>(
    this: CanShow<To>,
    to: To,
    title: string = titleOf(to),
    params?: ParamValues,
    options?: LinkOptions,
  ): Content {
    return a({ href: urlTo(ScreenApp.#of(this), to, title, params, options) }, title);
  }

  /** The URL of a link, relative to the current page. */
  urlToScreen<To extends Destination>(
    this: CanShow<To>,
    to: To,
    title: string = titleOf(to),
    params?: ParamValues,
    options?: LinkOptions,
  ): string {
    return urlTo(ScreenApp.#of(this), to, title, params, options);
  }

  /** A 303 to return from an action, a screen or `before()`. */
  redirectToScreen<To extends Destination>(
    this: CanShow<To>,
    to: To,
    params?: ParamValues,
    options?: RedirectOptions,
  ): Response {
    return redirectTo(ScreenApp.#of(this), to, params, options);
  }

  /** Ends the current form and starts another, at this place in the content. */
  newForm(): Content {
    this.#exchange.formBreaks++;
    return FORM_BREAK;
  }

  /** Shows a message once: on this page, or on the one that this request redirects to. */
  flash(message: string): void {
    this.#exchange.flash.push(message);
  }

  // History

  /** At most seven screens, the current one last. */
  get history(): readonly HistoryEntry[] {
    return this.#exchange.journey.history;
  }

  /** The screen that the visitor came from. */
  lastScreen(): HistoryEntry | undefined {
    return this.history.at(this.#exchange.isRecorded ? -2 : -1);
  }

  /** A button to the last screen, which keeps what was typed without checking it. Nothing if there is none. */
  backButton(title: string = this.#exchange.locale.say("back")): Content {
    const last = this.lastScreen();
    return last && renderButton(this.#exchange, last, title, { validate: false, role: "back" });
  }

  // Questions

  /** Draws fields with their labels, hints, errors and the answers so far. */
  ask(fields: Fields): Content {
    return ask(this.#exchange, fields);
  }

  /** A screen's answers, checked again. If any is missing or wrong, the request ends on that screen. */
  async answers<App, Name extends ScreenWithFields<App>>(
    this: Mirror<App>,
    screen: Name,
  ): Promise<AnswersOf<App, Name>> {
    return (await requireAnswers(screen, await questionsOf(ScreenApp.#of(this), screen))) as AnswersOf<
      App,
      Name
    >;
  }

  /** A check-your-answers list with Change links. It checks the answers as `answers()` does. */
  summary<Name extends string>(this: HasFields<Name>, ...screens: Name[]): Promise<Content> {
    return summarize(ScreenApp.#of(this), screens);
  }

  // Kept values

  /** Values that travel with the page, sealed: the visitor can neither read nor change them. */
  get state(): Partial<Given<Types, "state", Loose>> {
    return this.#exchange.journey.state as Partial<Given<Types, "state", Loose>>;
  }

  set state(state: Partial<Given<Types, "state", Loose>>) {
    this.#exchange.journey.state = state;
  }

  /** Values that stay on the server. It is loaded when it is first asked for. */
  session(): Promise<Session<Given<Types, "session", Loose> & object>> {
    return this.#exchange.session.open() as Promise<unknown> as Promise<
      Session<Given<Types, "session", Loose> & object>
    >;
  }

  /** Stores the journey so far, and gives a URL that takes it up again on the screen `to`, on any device. */
  saveDraft<To extends Destination>(this: CanShow<To>, to: To, lifetime: Duration = "28d"): Promise<Draft> {
    const exchange = ScreenApp.#of(this);
    return saveDraft(exchange, { name: resolvePage(exchange.site, to).name, title: titleOf(to) }, lifetime);
  }

  /** Deletes what this journey has saved, once it has been sent. */
  discardDraft(): Promise<void> {
    return discardDrafts(this.#exchange);
  }

  /** In an action: the same for every repeat of it. Hand it to a payment provider or a unique column. */
  get actionKey(): string {
    const key = this.#exchange.actionKey;
    if (key === undefined) throw new TypeError("actionKey exists only while an *Action method runs.");
    return key;
  }

  // Login

  /** Who is logged in. It is set only in an app that defines `checkAuthUser`. */
  get user(): string | undefined {
    return this.#exchange.user;
  }

  /** Logs a user in without a password, as after registering. It changes the session's id. */
  login(user: string): Promise<void> {
    return this.#exchange.session.awaitBeforeSaving(logIn(this.#exchange, user));
  }

  /** Ends the session. */
  logout(): Promise<void> {
    return this.#exchange.session.awaitBeforeSaving(logOut(this.#exchange));
  }

  // Around

  /** Hono's context: the request, and the response's status, headers and cookies. */
  get context(): Context {
    return this.#exchange.context;
  }

  get services(): Given<Types, "services", unknown> {
    return this.#exchange.site.options.services as Given<Types, "services", unknown>;
  }

  /** The language of this request. */
  get lang(): string {
    return this.#exchange.locale.lang;
  }

  /** Lets the browser keep this response for a while, as in `this.expires("+120s")`. */
  expires(duration: Duration): void {
    const seconds = Math.floor(toSeconds(duration));
    this.context.header("Cache-Control", `private, max-age=${seconds}`);
    this.context.header("Expires", new Date(Date.now() + seconds * 1000).toUTCString());
  }

  // Hooks

  application(_name: string, _title: string): Awaitable<string> {
    return this.#exchange.site.name;
  }

  title(name: string, title: string): Awaitable<string> {
    return this.application(name, title);
  }

  headline(name: string, title: string): Awaitable<Content> {
    const text = this.title(name, title);
    return typeof text === "string" ? h1(text) : text.then((late) => h1(late));
  }

  /** Comes after every screen's content, inside its last form. */
  trailer(_name: string, _title: string): Awaitable<Content> {
    return undefined;
  }

  /** Is added to the page's `head`. */
  head(_name: string, _title: string): Awaitable<Content> {
    return undefined;
  }

  /** The whole `html` element. To add a banner, pass a longer `body` on to `super.frame()`. */
  frame(_name: string, _title: string, page: Page): Awaitable<Content> {
    return defaultFrame(this.#exchange.locale, page);
  }

  /** Runs before every screen, data screen and action. A response that it returns is sent instead. */
  // biome-ignore lint/suspicious/noConfusingVoidType: an override need not return anything
  before(_name: string, _title: string): Awaitable<Response | void> {}

  /** Stands in for a target that does not exist. The status is 404. */
  notFound(_name: string, title: string): ScreenResult {
    return this.mainScreen("main", title);
  }

  /** May return a page for an error, which has been logged. The status is 500, or 503 if the store is down. */
  // biome-ignore lint/suspicious/noConfusingVoidType: an override need not return anything
  onError(_error: unknown): Awaitable<Content | Response | void> {}

  /** Define it to require a login. Return true, or the user's id if that is not the name as typed. */
  checkAuthUser?(user: string, password: string): Awaitable<boolean | string | undefined>;

  /** Define it to refuse addresses. The address is "" where there is no socket, as under `request()`. */
  checkAuthIp?(address: string): Awaitable<boolean>;

  /** Opens a target to visitors who have not logged in. */
  isPublic(_name: string): Awaitable<boolean> {
    return false;
  }

  mainScreen(_name: string, _title: string): ScreenResult {
    return p(`Give ${this.#exchange.site.name} a mainScreen() method, and it will show here.`);
  }

  /** An override needs controls named `screen_user` and `screen_passwd`, and a button to `login`. */
  loginScreen(_name: string, _title: string): ScreenResult {
    const { locale } = this.#exchange;
    const user = { autocomplete: "username", autocapitalize: "none", spellcheck: false };
    return [
      this.ask({
        [WIRE.user]: field.text(locale.say("user"), { attributes: user }),
        [WIRE.password]: field.password(locale.say("password"), {
          attributes: { autocomplete: "current-password" },
        }),
      }),
      renderButton(this.#exchange, "login", locale.say("logIn")),
    ];
  }

  /** For the methods whose `this` parameter checks a name, and so is not typed as a ScreenApp. */
  static #of(app: unknown): Exchange {
    return (app as ScreenApp).#exchange;
  }
}
