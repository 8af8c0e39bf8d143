import type { Locale } from "@screenapp/questions";
import type { Context } from "hono";
import type { Journey } from "../journey/journey.ts";

export type LangOption =
  string | ((context: Context, param: (name: string) => string | undefined) => string | undefined);

const TAG = /^([a-z]{2,3})(?:[-_][\w-]{1,30})?$/i;

/** The language of one request. It is picked when it is first needed. */
export class Language {
  readonly #option: LangOption | undefined;
  readonly #localeFor: (lang: string | undefined) => Locale;
  readonly #context: Context;
  readonly #journey: Journey;
  readonly #paramsRead: string[] = [];
  #locale: Locale | undefined;

  constructor(
    option: LangOption | undefined,
    localeFor: (lang: string | undefined) => Locale,
    context: Context,
    journey: Journey,
  ) {
    this.#option = option;
    this.#localeFor = localeFor;
    this.#context = context;
    this.#journey = journey;
  }

  get locale(): Locale {
    return this.#locale ?? this.pickAgain();
  }

  /** The page's language, if the app has several. */
  readonly pageLang = (): string | undefined =>
    typeof this.#option === "function" ? this.locale.lang : undefined;

  /** The locale of an answer that was typed in `lang`, or on this page. */
  readonly typedIn = (lang: string | undefined): Locale =>
    lang === undefined ? this.locale : this.#localeFor(lang);

  /** Whether a param is one that the `lang` option reads. */
  isPickedBy(name: string): boolean {
    return this.locale && this.#paramsRead.includes(name);
  }

  /**
   * The params by which the visitor has chosen the language, which go along with every move. One that the option
   * reads but that does not name the language is an answer like any other, and is not among them.
   */
  readonly chosenBy = (): Record<string, string> | undefined => {
    if (typeof this.#option !== "function") return undefined;
    const { params } = this.#journey;
    const primary = this.locale.lang.split("-")[0];
    const chosen = this.#paramsRead.flatMap((name) => {
      const [tag = ""] = params.isPrivate(name) ? [] : (params.values.get(name) ?? []);
      return TAG.exec(tag)?.[1]?.toLowerCase() === primary ? [[name, tag]] : [];
    });
    return chosen.length > 0 ? Object.fromEntries(chosen) : undefined;
  };

  /** Hears that the app has set a param. If the language was picked by that one, it is picked anew. */
  noteChange(name: string): void {
    if (this.#paramsRead.includes(name)) this.#locale = undefined;
  }

  /** For when the params that may decide it have changed. */
  pickAgain(): Locale {
    const param = (name: string): string | undefined => {
      this.#paramsRead.push(name);
      return this.#journey.params.values.get(name)?.[0];
    };
    const option = this.#option;
    this.#locale = this.#localeFor(typeof option === "function" ? option(this.#context, param) : option);
    return this.#locale;
  }
}
