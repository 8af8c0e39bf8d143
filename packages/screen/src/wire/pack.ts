import { Params } from "@screenapp/questions";
import type { Carry } from "../journey/carry.ts";
import type { HistoryEntry } from "../journey/history.ts";
import type { Journey } from "../journey/journey.ts";
import { revert } from "../journey/previous.ts";
import { newToken } from "../journey/token.ts";
import { type Pair, WIRE } from "./names.ts";
import { toPageNames } from "./page-names.ts";
import { type Position, writePosition } from "./position.ts";
import type { Seals } from "./sealer.ts";
import { gatherSecrets, hasDigits } from "./secrets.ts";
import { langOf, type ParamValues, toValues } from "./values.ts";

export interface Packing {
  /** Which params go along. */
  takes(name: string): boolean;
  /** Which private params and uploads go along, if not the same. */
  takesSecret?(name: string): boolean;
  state?: string | undefined;
  /** The pairs will be encrypted as a whole, so private params need only be marked. */
  isConcealed?: boolean;
  /** The controls whose previous answers go along. */
  edited?: readonly string[];
  /** Picks the controls whose previous answers go in place of their present ones. */
  reverts?: ((name: string) => boolean) | undefined;
}

/** What a packer must know of its app and its page. */
export interface PackRules {
  needsToken: boolean;
  /** The URL that a browser will cache the page under. A POST has none. */
  address: string | undefined;
  /** Whether the screen is known by now to ask something. */
  asks(): boolean;
  /** The params that are readable in the request's URL, if each page has a path. */
  named: readonly string[];
  /** Whether a param only picks the language. */
  isLanguage(name: string): boolean;
  /** The params by which the visitor has chosen the language, if they have. */
  languageParams(): ParamValues | undefined;
  /** The page's language, if the app has several. */
  pageLang(): string | undefined;
  /** Whether any screen is known to ask for this name in private, or with `screen` whether that one is. */
  isPrivateName(name: string, screen?: string): boolean;
}

/** Turns the parts of a journey into pairs, for a form or a URL. */
export class Packer {
  readonly #journey: Journey;
  readonly #seals: Seals;
  readonly #rules: PackRules;
  #hasFormWithoutToken = false;
  #beganAtAddress = false;
  #hasActionButton = false;

  constructor(journey: Journey, seals: Seals, rules: PackRules) {
    this.#journey = journey;
    this.#seals = seals;
    this.#rules = rules;
  }

  /** The journey's params: the public ones as they are, the rest in one seal. */
  params(packing: Packing): Pair[] {
    return this.#packJourney(packing, undefined);
  }

  /** As `params`. The form says once in which language all that it sends was typed, and then only the exceptions. */
  form(packing: Packing): Pair[] {
    const lang = this.#rules.pageLang();
    this.beginIfUnderWay();
    this.#hasFormWithoutToken = this.#journey.marks.token === undefined;
    const pairs = this.#packJourney(packing, lang);
    if (lang !== undefined) pairs.push([WIRE.lang, lang]);
    return pairs;
  }

  /** The params of one link or button. `standsAloneFor` is the target of a link that carries nothing. */
  own(values: ParamValues | undefined, isConcealed = false, standsAloneFor?: string): Pair[] {
    if (!values) return [];
    const journey = this.#journey;
    const params = new Params();
    for (const [name, value] of Object.entries(values)) {
      const list = toValues(name, value);
      if (!list) continue;
      params.set(name, list, langOf(value));
      const { isPrivate, values: held } = journey.params.entry(journey.paramOf(name));
      // Such a link leaves the journey, so sharing a name with one of its private questions means nothing.
      const isUnrelated =
        standsAloneFor !== undefined && journey.flows.stamps.has(name) && String(held) !== String(list);
      if ((isPrivate && !isUnrelated) || this.#rules.isPrivateName(name, standsAloneFor))
        params.makePrivate(name);
    }
    return this.#pack(params, { takes: () => true, isConcealed }, this.#rules.pageLang());
  }

  /** Whether a link's own params give any param a new value. Another language is none. */
  changesParams(values: ParamValues): boolean {
    const { values: held } = this.#journey.scoped.visible;
    return Object.entries(values).some(
      ([name, value]) =>
        JSON.stringify(toValues(name, value)) !== JSON.stringify(held.get(name)) &&
        !this.#rules.isLanguage(name),
    );
  }

  /** The params of a move, with those that keep the visitor's language where `carry` might leave them behind. */
  withLanguage(values: ParamValues | undefined, carry: Carry): ParamValues | undefined {
    const language = carry === true ? undefined : this.#rules.languageParams();
    return language ? { ...language, ...values } : values;
  }

  /** Some of the journey's public params, for a URL that people read. */
  readable(names: readonly string[]): Pair[] {
    const takes = (name: string): boolean => names.includes(name);
    return this.#pack(
      this.#journey.scoped.visible,
      { takes, takesSecret: () => false },
      this.#rules.pageLang(),
    );
  }

  /** The params that the page's own URL shows, and that the journey still has. They are to stay readable. */
  get shown(): string[] {
    const { params } = this.#journey;
    return this.#rules.named.filter((name) => params.values.get(name)?.length && !params.isPrivate(name));
  }

  /** Gives the journey its token, if it has none yet and the app has actions. */
  begin(): void {
    const { needsToken, address } = this.#rules;
    const { marks } = this.#journey;
    if (!needsToken || marks.token !== undefined) return;
    marks.token = newToken(this.#seals.secretId, address);
    this.#beganAtAddress = address !== undefined;
  }

  /** Whether the page has an action's button, and a token that its URL does not hold. */
  get actsFromAddress(): boolean {
    return this.#beganAtAddress && this.#hasActionButton;
  }

  /** A page that asks nothing and carries nothing belongs to no journey, so each way on from it starts one. */
  beginIfUnderWay(): void {
    const journey = this.#journey;
    const rules = this.#rules;
    if (!rules.needsToken || journey.marks.token !== undefined) return;
    const carries = (): boolean =>
      journey.params.names().some((name) => !rules.isLanguage(name)) || journey.stateText !== undefined;
    if (rules.asks() || carries()) this.begin();
  }

  /** Begins the journey for an action's button. One in the frame comes after the forms, and may have to bring the token. */
  beginForAction(pairs: Pair[]): void {
    this.begin();
    this.#hasActionButton = true;
    const { token } = this.#journey.marks;
    if (this.#hasFormWithoutToken && token !== undefined) pairs.push([WIRE.token, token]);
  }

  /** Adds where the journey stands, but for what `changes` say. */
  position(pairs: Pair[], changes?: Partial<Position>): void {
    const { marks, place, screen, flows } = this.#journey;
    const { answered, stamps, secretId } = flows;
    this.beginIfUnderWay();
    writePosition(Object.assign({ marks, place, screen, answered, stamps, secretId }, changes), pairs);
  }

  #packJourney(packing: Packing, impliedLang: string | undefined): Pair[] {
    const { scoped, previous } = this.#journey;
    const { edited = [], reverts } = packing;
    let params = toPageNames(scoped, previous, edited);
    if (previous && reverts) {
      params = params.copy();
      revert(params, previous, reverts);
    }
    const pairs = this.#pack(params, packing, impliedLang);
    for (const name of edited) pairs.push([WIRE.edited, name]);
    return pairs;
  }

  /** `impliedLang` is the language that a reader takes for granted. */
  #pack(params: Params, packing: Packing, impliedLang: string | undefined): Pair[] {
    const { takes, takesSecret = takes, state, isConcealed } = packing;
    const pageLang = this.#rules.pageLang();
    const pairs: Pair[] = [];
    for (const [name, values] of params.values) {
      const isPrivate = params.isPrivate(name);
      if ((isPrivate && !isConcealed) || !takes(name)) continue;
      if (isPrivate) pairs.push([WIRE.private, name]);
      if (values.length === 0) pairs.push([WIRE.empty, name]);
      for (const value of values) pairs.push([name, value]);
      const lang = params.langOf(name) ?? pageLang;
      if (lang !== undefined && lang !== impliedLang && hasDigits(values))
        pairs.push([WIRE.typedIn, `${lang} ${name}`]);
    }
    const secrets = gatherSecrets(params, takesSecret, state, pageLang, !isConcealed);
    const inside = isConcealed ? "url" : undefined;
    if (secrets) pairs.push([WIRE.sealed, this.#seals.seal("page", JSON.stringify(secrets), inside)]);
    return pairs;
  }
}

export function packHistory(history: readonly HistoryEntry[], pairs: Pair[]): void {
  for (const { name, title } of history) pairs.push([WIRE.lastName, name], [WIRE.lastTitle, title]);
}
