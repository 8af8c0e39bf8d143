import type { Awaitable } from "@screenapp/html/internal";
import { type Fields, type Flow, field } from "@screenapp/questions";
import { DEFAULT_LOOK } from "@screenapp/themes";
import type { Context, Hono } from "hono";
import { type Content, p } from "screenapp/html";
import { type Duration, type Session, toSeconds } from "screenapp/session";
import { routesOf } from "../dispatch/routes.ts";
import { type Draft, type DraftOptions, saveDraft } from "../drafts/drafts.ts";
import { loadParams, saveParams } from "../drafts/remember.ts";
import { discardDrafts } from "../drafts/saves.ts";
import { completePath, summaryOf } from "../forms/answers.ts";
import { ask } from "../forms/ask.ts";
import type { HistoryEntry } from "../journey/history.ts";
import { type Destination, titleOf } from "../journey/targets.ts";
import type { Page } from "../page/frame.ts";
import type { ButtonOptions, LinkOptions, RedirectOptions } from "../page/moves.ts";
import type { Exchange } from "../request/exchange.ts";
import type { AppOptions } from "../request/options.ts";
import { handled, handledWrite } from "../request/promises.ts";
import { Site } from "../request/site.ts";
import { publicUrl } from "../wire/origin.ts";
import { CONTROLS } from "../wire/shared-names.ts";
import type { ParamValue, ParamValues } from "../wire/values.ts";
import { discover } from "./discover.ts";
import { findExchangesWith, instancesOf, takeExchange } from "./instance.ts";
import type { AnswersOf, CanRun, CanShow, HasFields, Mirror, ScreenWithFields } from "./names.ts";
import { type ParamOptions, setParam } from "./set-param.ts";

/**
 * What a screen returns: content, or a redirect.
 *
 * @example
 * cartScreen(): ScreenResult {
 *   return this.param("item") ? p("One item") : this.redirectToScreen("main");
 * }
 */
export type ScreenResult = Awaitable<Content | Response>;

/**
 * The types of an app's `services`, `state` and session. Name those that you use.
 *
 * @example
 * class Shop extends ScreenApp<{ services: { db: Db }; session: { cart: Item[] } }> {}
 */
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
  /**
   * The app's CSS. Add to `ScreenApp.stylesheet`, which stands for the theme's, or replace it; `""` links
   * none.
   *
   * @example
   * static stylesheet = `${ScreenApp.stylesheet} h1 { color: navy; }`;
   */
  static stylesheet: string = DEFAULT_LOOK;

  /**
   * A Hono app, to serve, to mount at any path, or to call with `request()`.
   *
   * @example
   * export default new Hono().route("/shop", Shop.app({ urls: "paths", store: "redis://localhost" }));
   */
  static app<App extends { services: unknown }>(
    this: new () => App,
    ...[options]: OptionsFor<App["services"]>
  ): Hono {
    // biome-ignore lint/complexity/noThisInStatic: it is the subclass that is served
    const App = this as unknown as typeof ScreenApp;
    const hasBefore = App.prototype.before !== ScreenApp.prototype.before;
    const description = {
      appClass: App,
      targets: discover(App, ScreenApp),
      stylesheet: App.stylesheet,
      hasBefore,
    };
    return routesOf(new Site(description, options ?? {}), instancesOf(App));
  }

  readonly #exchange: Exchange = takeExchange(this.constructor.name);

  static {
    findExchangesWith((app) => (#exchange in app ? app.#exchange : undefined));
  }

  // Params

  /**
   * The first value of a param. It is the visitor's input, unchecked: see `answers()`.
   *
   * @example
   * const search = this.param("q") ?? "";
   */
  param(name: string): string | undefined {
    return this.#exchange.journey.read(name)?.[0];
  }

  /**
   * All the values of a param, as a group of check boxes sends them. They are unchecked too.
   *
   * @example
   * const sizes = this.params("size"); // ["S", "M"]
   */
  params(name: string): string[] {
    return [...(this.#exchange.journey.read(name) ?? [])];
  }

  /**
   * The names of the params that have a value.
   *
   * @example
   * const ticked = this.paramNames().filter((name) => name.startsWith("pick."));
   */
  paramNames(): string[] {
    this.#exchange.journey.reads?.many(true);
    return [...this.#exchange.journey.scoped.visible.values]
      .filter(([, values]) => values.length > 0)
      .map(([name]) => name);
  }

  /**
   * Replaces a param, from this page on. It fills in a field of that name.
   *
   * @example
   * this.setParam("town", customer.town);
   * this.setParam("iban", customer.iban, { private: true });
   */
  setParam(name: string, value: ParamValue, options?: ParamOptions): void {
    setParam(this.#exchange, name, value, options);
  }

  /**
   * Forgets params, so that they are no longer carried.
   *
   * @example
   * this.deleteParam("voucher");
   */
  deleteParam(...names: string[]): void {
    for (const name of names) this.#exchange.journey.write(name, undefined);
  }

  /**
   * Says that the current form will have controls of these names, which a script adds, so they are not
   * carried.
   *
   * @example
   * return [this.useParam("token"), div("#card-widget"), this.goToScreen("pay", "Pay")];
   */
  useParam(...names: string[]): undefined {
    for (const name of names) this.#exchange.rendering.use(name);
  }

  /**
   * Keeps these params in the session, for `loadParams()`.
   *
   * @example
   * await this.saveParams("name", "street");
   */
  saveParams(...names: string[]): Promise<void> {
    const { session, journey, language } = this.#exchange;
    const saving = session.open().then((opened) => saveParams(opened, journey, names, language.pageLang()));
    return handledWrite(this.#exchange, "saveParams", saving);
  }

  /**
   * Brings saved params back, where the visitor has not answered them on this journey.
   *
   * @example
   * await this.loadParams("name", "street");
   * return this.ask(this.deliveryFields());
   */
  loadParams(...names: string[]): Promise<void> {
    const { session, journey } = this.#exchange;
    return handled(session.open().then((opened) => loadParams(opened, journey, names)));
  }

  // Moving

  /**
   * A button to a screen, a data screen or an action. It checks this screen's fields first.
   *
   * @example
   * this.goToScreen("check", "Continue");
   * this.goToScreen("pay", "Pay", { final: true });
   */
  goToScreen<To extends Destination>(
    this: CanRun<To>,
    to: To,
    title: string = titleOf(to),
    options?: ButtonOptions,
  ): Content {
    return ScreenApp.#of(this).rendering.appButton(to, title, options);
  }

  /**
   * A link. It carries the params as they are when it is made, and not what is typed afterwards.
   *
   * @example
   * this.linkToScreen("product", product.name, { id: product.id }, { carry: false });
   */
  linkToScreen<To extends Destination>(
    this: CanShow<To>,
    to: To,
    title: string = titleOf(to),
    params?: ParamValues,
    options?: LinkOptions,
  ): Content {
    const { rendering, moves } = ScreenApp.#of(this);
    return rendering.link(moves.url(to, title, params, options), title, options?.attributes);
  }

  /**
   * The URL of a link, for markup of your own.
   *
   * @example
   * img({ src: this.urlToScreen("picture", "", { id }), alt: product.name });
   */
  urlToScreen<To extends Destination>(
    this: CanShow<To>,
    to: To,
    title: string = titleOf(to),
    params?: ParamValues,
    options?: LinkOptions,
  ): string {
    return ScreenApp.#of(this).moves.url(to, title, params, options);
  }

  /**
   * A 303 to return from an action, a screen or `before()`. It carries no params, unless told to or given
   * `errors`.
   *
   * @example
   * return this.redirectToScreen("done", { reference });
   * return this.redirectToScreen("card", {}, { errors: { number: "The card was declined" } });
   */
  redirectToScreen<To extends Destination>(
    this: CanShow<To>,
    to: To,
    params?: ParamValues,
    options?: RedirectOptions,
  ): Response {
    return ScreenApp.#of(this).moves.redirect(to, params, options);
  }

  /**
   * Ends the current form and starts another, at this place in the content.
   *
   * @example
   * return [searchBox, this.goToScreen("main", "Search"), this.newForm(), this.ask(fields)];
   */
  newForm(): Content {
    return this.#exchange.rendering.newForm();
  }

  /**
   * Shows a message once: on this page, or on the one that this request redirects to.
   *
   * @example
   * this.flash("Saved");
   * return this.redirectToScreen("main");
   */
  flash(message: string): void {
    this.#exchange.notices.flash.push(message);
  }

  // History

  /**
   * At most seven screens, the current one last.
   *
   * @example
   * const crumbs = this.history.map((entry) => this.linkToScreen(entry));
   */
  get history(): readonly HistoryEntry[] {
    return this.#exchange.journey.history;
  }

  /**
   * The screen that the visitor came from.
   *
   * @example
   * const draft = await this.saveDraft(this.lastScreen());
   */
  lastScreen(): HistoryEntry | undefined {
    return this.#exchange.journey.lastScreen;
  }

  /**
   * A button to the last screen, or to a flow's step before. It keeps what was typed without checking it.
   * Nothing if there is no way back.
   *
   * @example
   * return [this.ask(fields), this.goToScreen("check", "Continue"), this.backButton()];
   */
  backButton(title: string = this.#exchange.language.locale.say("back")): Content {
    return this.#exchange.rendering.backButton(this.lastScreen(), title);
  }

  // Questions

  /**
   * Draws fields with their labels, hints, errors and the answers so far, or the step that a flow is at.
   *
   * @example
   * return [this.ask(this.mainFields()), this.goToScreen("check", "Continue")];
   */
  ask(fields: Fields | Flow): Content {
    return ask(this.#exchange, fields);
  }

  /**
   * A screen's answers, checked again. If any is missing or wrong, the request ends on that screen.
   *
   * @example
   * const { name, seats } = await this.answers("main");
   */
  answers<App, Name extends ScreenWithFields<App>>(
    this: Mirror<App>,
    screen: Name,
  ): Promise<AnswersOf<App, Name>> {
    const checked = completePath(ScreenApp.#of(this), screen).then(({ root }) => root.result?.value);
    return handled(checked) as Promise<AnswersOf<App, Name>>;
  }

  /**
   * A check-your-answers list with Change links. It checks the answers as `answers()` does.
   *
   * @example
   * return [await this.summary("main", "delivery"), this.goToScreen("order", "Order")];
   */
  summary<Name extends string>(this: HasFields<Name>, ...screens: Name[]): Promise<Content> {
    return handled(summaryOf(ScreenApp.#of(this), screens));
  }

  // Kept values

  /**
   * Values that travel with the page, sealed: the visitor can neither read nor change them.
   *
   * @example
   * this.state.quote = await priceOf(answers);
   */
  get state(): Partial<Given<Types, "state", Loose>> {
    const { journey } = this.#exchange;
    journey.inputs.add("@");
    return journey.state as Partial<Given<Types, "state", Loose>>;
  }

  set state(state: Partial<Given<Types, "state", Loose>>) {
    this.#exchange.journey.state = state;
  }

  /**
   * Values that stay on the server. It is loaded when it is first asked for.
   *
   * @example
   * const session = await this.session();
   * session.set("currency", "EUR");
   */
  session(): Promise<Session<Given<Types, "session", Loose> & object>> {
    return this.#exchange.session.open() as Promise<unknown> as Promise<
      Session<Given<Types, "session", Loose> & object>
    >;
  }

  /**
   * Stores the journey so far, and gives a URL that takes it up again on the screen `to`, on any device.
   *
   * @example
   * const { url, expires } = await this.saveDraft("check", "7d");
   */
  saveDraft<To extends Destination>(
    this: CanShow<To>,
    to: To,
    lifetime: Duration = "28d",
    options: DraftOptions = {},
  ): Promise<Draft> {
    const exchange = ScreenApp.#of(this);
    const { site, mount, context, login } = exchange;
    const screen = { name: site.targets.resolvePage(to).name, title: titleOf(to) };
    const saving = saveDraft(
      exchange,
      { user: login.user, screen },
      lifetime,
      publicUrl(context, site.reading, mount.base()),
      options,
    );
    return handledWrite(exchange, "saveDraft", saving);
  }

  /**
   * Deletes what this journey has saved, once it has been sent.
   *
   * @example
   * await file(await this.answers("main"));
   * await this.discardDraft();
   */
  discardDraft(): Promise<void> {
    return discardDrafts(this.#exchange);
  }

  /**
   * In an action: the same for every repeat of it. Hand it to a payment provider or a unique column.
   *
   * @example
   * await payments.charge(amount, { idempotencyKey: this.actionKey });
   */
  get actionKey(): string {
    const key = this.#exchange.actionKey;
    if (key === undefined) throw new TypeError("actionKey exists only while an *Action method runs.");
    return key;
  }

  // Login

  /**
   * Who is logged in. It is set only in an app that defines `checkAuthUser` or has the option `user`.
   *
   * @example
   * const orders = await ordersOf(this.user);
   */
  get user(): string | undefined {
    return this.#exchange.login.user;
  }

  /**
   * Logs a user in without a password, as after registering. It changes the session's id.
   *
   * @example
   * await this.login(await register(await this.answers("join")));
   */
  login(user: string): Promise<void> {
    return this.#exchange.login.logIn(user);
  }

  /**
   * Ends the session.
   *
   * @example
   * async leaveAction() {
   *   await this.logout();
   *   return this.redirectToScreen("main");
   * }
   */
  logout(): Promise<void> {
    return this.#exchange.login.logOut();
  }

  // Around

  /**
   * Hono's context: the request, and the response's status, headers and cookies.
   *
   * @example
   * this.context.status(404);
   */
  get context(): Context {
    return this.#exchange.context;
  }

  /**
   * What was passed to `app()` as `services`, such as a database.
   *
   * @example
   * const product = await this.services.products.find(id);
   */
  get services(): Given<Types, "services", unknown> {
    return this.#exchange.site.options.services as Given<Types, "services", unknown>;
  }

  /**
   * The language of this request.
   *
   * @example
   * new Date(placed).toLocaleDateString(this.lang);
   */
  get lang(): string {
    return this.#exchange.language.locale.lang;
  }

  /**
   * Lets the browser keep this response for a while.
   *
   * @example
   * this.expires("+120s");
   */
  expires(duration: Duration): void {
    const seconds = Math.floor(toSeconds(duration));
    this.context.header("Cache-Control", `private, max-age=${seconds}`);
    this.context.header("Expires", new Date(Date.now() + seconds * 1000).toUTCString());
  }

  // Hooks

  /**
   * The app's name. By default that of its class. Like each hook, it gets the screen's name and the title of
   * the button or link that led there.
   *
   * @example
   * application() {
   *   return "Book a table";
   * }
   */
  application(_name: string, _title: string): Awaitable<string> {
    return this.#exchange.site.targets.app;
  }

  /**
   * The page's title. By default the app's name. A `heading()` in the content goes before it.
   *
   * @example
   * title() {
   *   return "Aber Council";
   * }
   */
  title(name: string, title: string): Awaitable<string> {
    return this.application(name, title);
  }

  /**
   * What stands above a screen that has no `heading()`. By default the title, as an `h1`.
   *
   * @example
   * headline(_name: string, title: string) {
   *   return h1(title);
   * }
   */
  headline(name: string, title: string): Awaitable<Content> {
    const { theme } = this.#exchange.site.look;
    const draw = (text: string): Content => theme.heading({ text, caption: undefined }, theme);
    const text = this.title(name, title);
    return typeof text === "string" ? draw(text) : handled(text.then(draw));
  }

  /**
   * Comes after every screen's content, inside its last form.
   *
   * @example
   * trailer() {
   *   return this.linkToScreen("help", "Help");
   * }
   */
  trailer(_name: string, _title: string): Awaitable<Content> {
    return undefined;
  }

  /**
   * Is added to the page's `head`.
   *
   * @example
   * head() {
   *   return h("link", { rel: "icon", href: "/icon.svg" });
   * }
   */
  head(_name: string, _title: string): Awaitable<Content> {
    return undefined;
  }

  /**
   * The whole `html` element. To add a menu or a footer, pass a fuller `page` on to `super.frame()`.
   *
   * @example
   * frame(name: string, title: string, page: Page) {
   *   return super.frame(name, title, { ...page, footer: p("Open all week") });
   * }
   */
  frame(name: string, title: string, page: Page): Awaitable<Content> {
    const { frame, rendering } = this.#exchange;
    return frame.page(page, rendering, () => this.application(name, title));
  }

  /**
   * Runs before every screen, data screen and action. A response that it returns is sent instead.
   *
   * @example
   * before(name: string) {
   *   if (name !== "closed" && isClosed()) return this.redirectToScreen("closed");
   * }
   */
  // biome-ignore lint/suspicious/noConfusingVoidType: an override need not return anything
  before(_name: string, _title: string): Awaitable<Response | void> {}

  /**
   * Stands in for a target that does not exist. The status is 404.
   *
   * @example
   * notFound() {
   *   return [heading("Page not found"), this.linkToScreen("main", "Start")];
   * }
   */
  notFound(_name: string, title: string): ScreenResult {
    this.flash(this.#exchange.language.locale.say("pageNotFound"));
    return this.mainScreen("main", title);
  }

  /**
   * May return a page for an error, which has been logged. The status is 500, or 503 if the store is down.
   *
   * @example
   * onError() {
   *   return [heading("Sorry"), p("Call us on 020 7946 0000.")];
   * }
   */
  // biome-ignore lint/suspicious/noConfusingVoidType: an override need not return anything
  onError(_error: unknown): Awaitable<Content | Response | void> {}

  /**
   * Define it to require a login. Return true, or the user's id if that is not the name as typed.
   *
   * @example
   * checkAuthUser(user: string, password: string) {
   *   return this.services.accounts.verify(user, password);
   * }
   */
  checkAuthUser?(user: string, password: string): Awaitable<boolean | string | undefined>;

  /**
   * Define it to refuse addresses. The address is "" where there is no socket, as under `request()`.
   *
   * @example
   * checkAuthIp(address: string) {
   *   return address.startsWith("10.");
   * }
   */
  checkAuthIp?(address: string): Awaitable<boolean>;

  /**
   * Opens a target to visitors who have not logged in.
   *
   * @example
   * isPublic(name: string) {
   *   return name === "main" || name === "help";
   * }
   */
  isPublic(_name: string): Awaitable<boolean> {
    return false;
  }

  /**
   * The first screen.
   *
   * @example
   * mainScreen() {
   *   return [p("Welcome"), this.goToScreen("apply", "Start")];
   * }
   */
  mainScreen(_name: string, _title: string): ScreenResult {
    return p(`Give ${this.#exchange.site.targets.app} a mainScreen() method, and it will show here.`);
  }

  /**
   * An override needs controls named `screen_user` and `screen_passwd`, and a button to `login`.
   *
   * @example
   * async loginScreen(name: string, title: string) {
   *   const form = await super.loginScreen(name, title);
   *   return form instanceof Response ? form : [p("Staff only"), form];
   * }
   */
  loginScreen(_name: string, _title: string): ScreenResult {
    const { locale } = this.#exchange.language;
    const user = { autocomplete: "username", autocapitalize: "none", spellcheck: false };
    return [
      this.ask({
        [CONTROLS.user]: field.text(locale.say("user"), { attributes: user }),
        [CONTROLS.password]: field.password(locale.say("password"), {
          attributes: { autocomplete: "current-password" },
        }),
      }),
      this.#exchange.rendering.button("login", locale.say("logIn")),
    ];
  }

  /** For the methods whose `this` parameter checks a name, and so is not typed as a ScreenApp. */
  static #of(app: unknown): Exchange {
    return (app as ScreenApp).#exchange;
  }
}
