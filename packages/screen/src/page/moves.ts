import type { ButtonView } from "@screenapp/questions";
import type { Attributes, Content } from "screenapp/html";
import type { Carry } from "../journey/carry.ts";
import type { HistoryEntry } from "../journey/history.ts";
import type { ItemChange } from "../journey/intent.ts";
import type { Journey } from "../journey/journey.ts";
import type { Destination, Targets } from "../journey/targets.ts";
import type { Links } from "../wire/links.ts";
import type { LoginForm, Notices } from "../wire/notices.ts";
import { seeOther } from "../wire/redirect.ts";
import type { ParamValues } from "../wire/values.ts";

export interface ButtonOptions {
  /** Sent by this button alone, in place of any params of the same names. */
  params?: ParamValues;
  /** Whether to check the screen's fields first. True, unless `carry` is false. */
  validate?: boolean;
  /** Makes this the button that Enter presses. */
  primary?: boolean;
  carry?: Carry;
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
}

export interface LinkOptions {
  /** Which params go along. All of them by default. */
  carry?: Carry;
  /** For the `a` element of `linkToScreen`. A `class` is added to the theme's. */
  attributes?: Attributes;
}

export interface RedirectOptions {
  /** Which params go along. None by default, or all if there are `errors`. */
  carry?: Carry;
  /** Messages to show on the fields of that screen, by name. */
  errors?: Readonly<Record<string, string>>;
}

/** The ways on from the current target: buttons, links and redirects. */
export class Moves {
  readonly #journey: Journey;
  readonly #targets: Targets;
  readonly #links: Links;
  readonly #notices: Notices;

  constructor(journey: Journey, targets: Targets, links: Links, notices: Notices) {
    this.#journey = journey;
    this.#targets = targets;
    this.#links = links;
    this.#notices = notices;
  }

  button(to: Destination, title: string, options: OwnButtonOptions = {}): ButtonView {
    const { params, carry = true, validate = carry !== false, primary, about, role, id, change } = options;
    const { name } = this.#targets.resolve(to);
    const sent = this.#links.button({ name, title, params, validates: validate, carry, change });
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

  /** The button of a list on the current screen. `screen` asks for its items. */
  listButton(
    screen: string,
    change: ItemChange,
    title: string,
    id: string | undefined,
    about: Content,
  ): ButtonView {
    const to = change.verb === "remove" ? this.#journey.history.at(-1) : screen;
    return this.button(to, title, {
      validate: false,
      role: change.verb === "add" ? "aside" : "inline",
      id,
      change,
      about,
    });
  }

  url(to: Destination, title: string, params?: ParamValues, options?: LinkOptions): string {
    const { name, kind } = this.#targets.resolvePage(to);
    // Data screens have no use for a history, and without one their URLs stay the same and can be cached.
    const history = kind === "data" ? [] : this.#journey.history;
    return this.#links.to({ name, title, params, carry: options?.carry ?? true, history });
  }

  /** The URL of a Change link, which remembers to come back to the current screen. */
  changeUrl(screen: string, title: string): string {
    const { history } = this.#journey;
    const { name } = this.#targets.resolvePage(screen);
    return this.#links.to({ name, title, carry: true, history, returnTo: history.at(-1)?.name ?? "main" });
  }

  startUrl(): string {
    return this.#links.toStart();
  }

  redirect(to: Destination, params?: ParamValues, options: RedirectOptions = {}): Response {
    const journey = this.#journey;
    const { errors, carry = errors !== undefined } = options;
    const location = this.#links.to({
      name: this.#targets.resolvePage(to).name,
      title: typeof to === "object" ? to.title : journey.title,
      params,
      carry,
      // The method that redirects shows no page, so Back should not find it in the history.
      history: journey.cameBy,
      withState: journey.hasStateChanged,
    });
    this.#notices.attach(location, { errors: Object.entries(errors ?? {}) });
    return seeOther(location);
  }

  /** Goes on by GET with the whole journey: to the login screen, or to what waited there. */
  goOn(to: HistoryEntry, told?: { errors: ReadonlyMap<string, string>; login: LoginForm }): Response {
    const { cameBy, marks } = this.#journey;
    const location = this.#links.to({
      ...to,
      carry: true,
      history: cameBy,
      withMarks: marks.token !== undefined,
    });
    if (told) this.#notices.attach(location, { errors: [...told.errors], login: told.login });
    return seeOther(location);
  }
}
