import type { ButtonView } from "@screenapp/questions";
import type { Attributes, Content } from "screenapp/html";
import type { Carry } from "../journey/carry.ts";
import type { HistoryEntry } from "../journey/history.ts";
import type { ItemChange, Press } from "../journey/intent.ts";
import type { Journey } from "../journey/journey.ts";
import type { Destination, Targets } from "../journey/targets.ts";
import type { Browser } from "../wire/browser.ts";
import type { Link, Links } from "../wire/links.ts";
import type { LoginForm, Notice, Notices } from "../wire/notices.ts";
import { seeOther } from "../wire/redirect.ts";
import type { ParamValues } from "../wire/values.ts";

/**
 * The options of `goToScreen()`.
 *
 * @example
 * this.goToScreen("remove", "Remove", { params: { id: item.id }, validate: false, about: item.name });
 */
export interface ButtonOptions {
  /** Sent by this button alone, in place of any params of the same names. */
  params?: ParamValues;
  /** Whether to check the screen's fields first. True, unless `carry` is false. */
  validate?: boolean;
  /** Makes this the button that Enter presses. */
  primary?: boolean;
  carry?: Carry;
  /** Its action may succeed only once in a journey, whatever is changed. */
  final?: boolean;
  /** Its action runs for every press, as "Add to cart" should. Only a double click runs once. */
  repeatable?: boolean;
  /** Tells buttons of one title apart for a screen reader, as in "Remove" + "blue socks". */
  about?: Content;
  /** For the `button` element. A `class` is added to the theme's. */
  attributes?: Attributes;
}

/** What only the framework's own buttons have. */
export interface OwnButtonOptions extends ButtonOptions {
  /** Enter never presses a button with a role. */
  role?: "back" | "aside" | "inline";
  id?: string | undefined;
  change?: ItemChange;
  /** Within the flow of the screen that it leads to. */
  step?: string | undefined;
  /** Gives up the change that a Change link began. */
  undoes?: boolean;
  /** Makes it a copy of a button that was pressed before. */
  press?: Press;
}

/**
 * The options of `linkToScreen()` and `urlToScreen()`.
 *
 * @example
 * this.linkToScreen("help", "Help", {}, { carry: false, attributes: { target: "_blank" } });
 */
export interface LinkOptions {
  /** Which params go along. All of them by default. */
  carry?: Carry;
  /** For the `a` element of `linkToScreen`. A `class` is added to the theme's. */
  attributes?: Attributes;
}

/**
 * The options of `redirectToScreen()`.
 *
 * @example
 * return this.redirectToScreen("join", {}, { errors: { name: "That name is taken" } });
 */
export interface RedirectOptions {
  /** Which params go along. None by default, or all if there are `errors`. */
  carry?: Carry;
  /** Messages to show on the fields of that screen, by name. */
  errors?: Readonly<Record<string, string>>;
}

export interface Onward {
  named?: readonly string[] | undefined;
  errors?: ReadonlyMap<string, string> | undefined;
  login?: LoginForm | undefined;
}

/** The ways on from the current target: buttons, links and redirects. */
export class Moves {
  readonly #journey: Journey;
  readonly #targets: Targets;
  readonly #links: Links;
  readonly #notices: Notices;
  readonly #browser: Browser;
  #declines: Set<string> | undefined;
  #redirects: Map<string, () => Response> | undefined;

  constructor(journey: Journey, targets: Targets, links: Links, notices: Notices, browser: Browser) {
    this.#journey = journey;
    this.#targets = targets;
    this.#links = links;
    this.#notices = notices;
    this.#browser = browser;
  }

  button(to: Destination, title: string, options: OwnButtonOptions = {}): ButtonView {
    const { params, carry = true, validate = carry !== false, primary, about, role, id, change } = options;
    const { name, kind, method } = this.#targets.resolve(to);
    const { step, undoes } = options;
    const isFinal = options.final === true;
    const isRepeatable = options.repeatable === true;
    const isForAction = kind === "action";
    if ((isFinal || isRepeatable) && !isForAction)
      throw new TypeError(
        `Only a button to an action can be ${isFinal ? "final" : "repeatable"}, and ${this.#targets.app}.${method} is none.`,
      );
    if (isFinal && isRepeatable)
      throw new TypeError(`A button to ${this.#targets.app}.${method} cannot be both final and repeatable.`);
    // The cookie must be there when the button is pressed.
    if (isForAction) this.#browser.mark();
    const own = params ? Object.keys(params) : [];
    const press = options.press ?? { validates: validate, carry, own, isFinal, isRepeatable, elsewhere: [] };
    const sent = this.#links.button({ name, title, params, press, change, step, undoes, isForAction });
    const attributes = {
      id,
      name: sent.name,
      value: sent.value,
      formaction: sent.formaction,
      "data-role": primary ? "primary" : role,
    };
    const look = validate || primary ? "primary" : role === "back" || role === "inline" ? role : "secondary";
    return { attributes, title, about, look };
  }

  /** The screen that is showing. */
  get here(): HistoryEntry | undefined {
    return this.#journey.history.at(-1);
  }

  url(to: Destination, title: string, params?: ParamValues, options?: LinkOptions): string {
    const { name, kind } = this.#targets.resolvePage(to);
    const carry = options?.carry ?? true;
    if (carry !== false) this.#links.identifyBrowser(params);
    // Data screens have no use for a history, and without one their URLs stay the same and can be cached.
    const isPlain = kind === "data";
    return this.#links.to({
      name,
      title,
      params,
      carry,
      history: isPlain ? [] : this.#journey.history,
      isPlain,
      standsAlone: carry === false,
      isForSharing: carry === false,
    });
  }

  /** The URL of a Change link, which remembers to come back to the current screen. */
  changeUrl(screen: string, title: string, step?: string): string {
    const { history } = this.#journey;
    const { name } = this.#targets.resolvePage(screen);
    this.#links.identifyBrowser();
    return this.#links.to({
      name,
      title,
      step,
      carry: true,
      history,
      returnTo: history.at(-1)?.name ?? "main",
      isConcealed: true,
    });
  }

  /** The URL of another step of the flow that is showing. */
  stepUrl(step: string): string {
    const { name = "main", title = "" } = this.here ?? {};
    return this.#links.to({
      name,
      title,
      step,
      carry: true,
      history: this.#journey.history,
      isConcealed: true,
    });
  }

  startUrl(): string {
    return this.#links.toStart();
  }

  /** Where the forms of the current screen are sent. */
  formAction(): string {
    const name = this.here?.name ?? "main";
    return this.#links.formAction(name, this.#journey.cursor.stepOf(name));
  }

  redirect(to: Destination, params?: ParamValues, options: RedirectOptions = {}): Response {
    const journey = this.#journey;
    const { errors, carry = errors !== undefined } = options;
    const { name, kind } = this.#targets.resolvePage(to);
    const location = this.#withNotice(errors && { errors: Object.entries(errors) }, {
      name,
      title: typeof to === "object" ? to.title : journey.title,
      params,
      carry,
      // The method that redirects shows no page, so Back should not find it in the history.
      history: journey.incomingHistory,
      standsAlone: options.carry === false || kind === "data",
      withState: journey.hasStateChanged,
      isConcealed: errors !== undefined,
    });
    if (errors) {
      this.#declines ??= new Set();
      this.#declines.add(location);
    }
    this.#redirects ??= new Map();
    this.#redirects.set(location, () => this.redirect(to, params, options));
    return seeOther(location);
  }

  /** One of these redirects once more, with what has become known since of which params are private. */
  remake(response: Response): Response {
    const location = this.#redirects
      ?.get(response.headers.get("location") ?? "")?.()
      .headers.get("location");
    if (location) response.headers.set("location", location);
    return response;
  }

  /** Whether a location is that of a redirect with `errors`. */
  declines(location: string): boolean {
    return this.#declines?.has(location) ?? false;
  }

  /** The URL at which the whole journey goes on by GET. `named` are the params that a path's query may show. */
  onward(to: HistoryEntry, { named, errors, login }: Onward = {}): string {
    const notice = errors?.size || login ? { errors: [...(errors ?? [])], login } : undefined;
    const history = this.#journey.incomingHistory;
    return this.#withNotice(notice, {
      name: to.name,
      title: to.title,
      step: this.#journey.cursor.stepOf(to.name),
      isAtStep: true,
      carry: true,
      history,
      named,
      isConcealed: true,
    });
  }

  #withNotice(notice: Notice | undefined, link: Link): string {
    const location = this.#links.to({ ...link, notice });
    if (notice && !this.#links.canConceal) this.#notices.attach(location, notice);
    return location;
  }
}
