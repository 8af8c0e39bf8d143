import type { HistoryEntry } from "../journey/history.ts";
import type { Journey, Marks } from "../journey/journey.ts";
import { Params } from "../journey/params.ts";
import { newToken } from "../journey/token.ts";
import { withAside } from "./aside.ts";
import { writeMarks } from "./marks.ts";
import { type Pair, WIRE } from "./names.ts";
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
}

/** What a packer must know of its app and its page. */
export interface PackRules {
  needsToken: boolean;
  /** The URL that a browser will cache the page under. A POST has none. */
  address: string | undefined;
  /** Whether the screen is known by now to ask something. */
  asks(): boolean;
  /** Whether a param only picks the language. */
  isLanguage(name: string): boolean;
  /** The page's language, if the app has several. */
  pageLang(): string | undefined;
  /** Whether any screen is known to ask for this name in private. */
  isPrivateName(name: string): boolean;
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
    const { params, marks } = this.#journey;
    return this.#pack(withAside(params, marks.item), packing, undefined);
  }

  /** As `params`. The form says once in which language all that it sends was typed, and then only the exceptions. */
  form(packing: Packing): Pair[] {
    const { params, marks } = this.#journey;
    const lang = this.#rules.pageLang();
    this.beginIfUnderWay();
    this.#hasFormWithoutToken = marks.token === undefined;
    const pairs = this.#pack(withAside(params, marks.item), packing, lang);
    if (lang !== undefined) pairs.push([WIRE.lang, lang]);
    return pairs;
  }

  /** The params of one link or button. */
  own(values: ParamValues | undefined, isConcealed = false): Pair[] {
    if (!values) return [];
    const params = new Params();
    for (const [name, value] of Object.entries(values)) {
      const list = toValues(name, value);
      if (list) params.set(name, list, langOf(value));
      if (this.#journey.params.isPrivate(name) || this.#rules.isPrivateName(name)) params.makePrivate(name);
    }
    return this.#pack(params, { takes: () => true, isConcealed }, this.#rules.pageLang());
  }

  /** Some of the journey's public params, for a URL that people read. */
  readable(names: readonly string[]): Pair[] {
    const takes = (name: string): boolean => names.includes(name);
    return this.#pack(this.#journey.params, { takes, takesSecret: () => false }, this.#rules.pageLang());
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

  marks(pairs: Pair[], changes?: Marks): void {
    const { marks } = this.#journey;
    this.beginIfUnderWay();
    writeMarks(changes ? { ...marks, ...changes } : marks, pairs);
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
