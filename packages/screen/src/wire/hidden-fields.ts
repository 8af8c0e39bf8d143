import type { Permit } from "@screenapp/questions";
import type { Journey } from "../journey/journey.ts";
import { Refusal } from "../journey/refusal.ts";
import { writeBoxOrder } from "./box-order.ts";
import { hashOfForm } from "./drawn.ts";
import { type Pair, RESERVED, WIRE } from "./names.ts";
import { type Packer, packHistory } from "./pack.ts";
import { sealPermits } from "./permits.ts";
import type { Keys } from "./query.ts";
import type { SessionParam } from "./session-param.ts";
import { lengthOf, toUrlencoded } from "./urlencoded.ts";

/** What a form will send by itself, and what else the next request must know of it. */
export interface FormFacts {
  /** The names of its enabled controls. */
  used: ReadonlySet<string>;
  /** Whether any form of the page has a control to fill in. */
  isAsking: boolean;
  /** What its controls send if nobody touches them. */
  drawn(): Pair[];
  /** Those that send nothing when nothing is ticked or chosen. */
  silent: ReadonlySet<string>;
  /** Whether a private answer or an upload stays, although the form has a control for it. */
  keeps(name: string): boolean;
  /** Picks the controls of other forms whose answers have been refused. This form carries what they held before. */
  reverts: ((name: string) => boolean) | undefined;
  /** Questions that other forms of the page ask. */
  elsewhere: readonly string[];
  /** The `name` of the button that Enter presses. */
  primary(): unknown;
  /** For the boxes of a date: where the value of each belongs in the param. */
  boxOrder(name: string): readonly number[] | undefined;
  /** The files that it may send. With any, it is a multipart form. */
  permits: readonly Permit[];
  /** On the login screen, the move that waits. */
  waiting: string | undefined;
}

// Browsers put the page's encoding into a hidden `_charset_`, and multipart cannot spell every name.
const NOT_IN_ANY_FORM = /^_charset_$/i;
const NOT_IN_MULTIPART = /^_charset_$|["\\%\p{Cc}]/iu;

const LONGEST_SHOWN = 200;
const MARKUP_PER_FIELD = 36;
const LONGEST_ESCAPE = 5;
const WORTH_COUNTING = 2000;

/** Gives each form of one page the rest of the journey. */
export class HiddenFields {
  readonly #journey: Journey;
  readonly #packer: Packer;
  readonly #keys: Keys;
  readonly #session: SessionParam;
  readonly #limit: number;
  #size = 0;

  constructor(journey: Journey, packer: Packer, keys: Keys, session: SessionParam, limit: number) {
    this.#journey = journey;
    this.#packer = packer;
    this.#keys = keys;
    this.#session = session;
    this.#limit = limit;
  }

  of(form: FormFacts): Pair[] {
    const { used, isAsking, drawn, silent, keeps, reverts, elsewhere, primary, boxOrder, permits, waiting } =
      form;
    const journey = this.#journey;
    const { params, place, history, previous, stateText } = journey;
    if (isAsking) this.#packer.begin();
    const pairs = this.#packer.form({
      takes: (name) => !used.has(name),
      takesSecret: (name) => !used.has(name) || keeps(name),
      state: stateText,
      edited: previous ? [...previous.names].filter((name) => place.changing || used.has(name)) : [],
      reverts,
    });

    if (isAsking && this.#packer.actsFromAddress)
      pairs.push([WIRE.drawn, hashOfForm([...pairs, ...drawn()])]);

    for (const name of used) {
      if (name.startsWith(RESERVED)) continue;
      if (params.isPrivate(journey.paramOf(name))) pairs.push([WIRE.private, name]);
      if (silent.has(name)) pairs.push([WIRE.empty, name]);
      writeBoxOrder(name, boxOrder(name), pairs);
    }
    for (const name of elsewhere) pairs.push([WIRE.elsewhere, name]);
    const button = place.returnTo === undefined ? undefined : primary();
    if (typeof button === "string") pairs.push([WIRE.primary, button.slice(WIRE.target.length)]);
    if (waiting !== undefined) pairs.push([WIRE.next, waiting]);

    this.#packer.position(pairs);
    packHistory(history, pairs);
    this.#session.inForm(pairs);
    this.#keys.parking.inForm(pairs);
    if (permits.length > 0) pairs.push([WIRE.upload, sealPermits(this.#keys.seals, permits)]);

    this.#count(pairs);
    const awkward = permits.length > 0 ? NOT_IN_MULTIPART : NOT_IN_ANY_FORM;
    const mayBeAwkward = permits.length > 0 || pairs.some((pair) => pair[0].startsWith("_"));
    if (!mayBeAwkward) return pairs;
    return pairs.map((pair) => (awkward.test(pair[0]) ? [WIRE.encoded, toUrlencoded([pair])] : pair));
  }

  /**
   * What the page's URL shows, as the start of a query for a form to be sent to. A wrong answer is shown at that
   * URL. The query would win over the form's controls and a button's own params, so those are `taken`.
   */
  shownQuery(taken: (name: string) => boolean): string {
    const names = this.#packer.shown.filter((name) => !taken(name));
    if (names.length === 0) return "";
    const query = toUrlencoded(this.#packer.readable(names));
    // The `&` sets it apart from the page's own URL, which a POST would drop from the browser's cache.
    return query.length < LONGEST_SHOWN ? `${query}&` : "";
  }

  /** A button's `formaction` takes the place of its form's query, and so must show the same. `used` are the form's controls. */
  showInButton(attributes: Readonly<Record<string, unknown>> | undefined, used: ReadonlySet<string>): void {
    const { name, formaction } = attributes ?? {};
    if (!attributes || typeof formaction !== "string" || !String(name).startsWith(WIRE.target)) return;
    const own = new URLSearchParams(formaction);
    // Parked params are not known here, and a query would win over them.
    if (own.has(WIRE.parked) || own.has(WIRE.sealed)) return;
    const query = this.shownQuery((param) => used.has(param) || own.has(param));
    Object.assign(attributes, { formaction: `?${query}${formaction.slice(1)}` });
  }

  /** Each form repeats the journey, so a page of many is refused before any of them is written out. */
  #count(pairs: readonly Pair[]): void {
    const length = lengthOf(pairs);
    const escapes =
      length > WORTH_COUNTING ? pairs.reduce((sum, pair) => sum + escapesIn(pair.join("")), 0) : 0;
    this.#size += length + pairs.length * MARKUP_PER_FIELD + escapes * LONGEST_ESCAPE;
    if (this.#size > this.#limit) throw new Refusal(413, "pageTooLarge", { limit: this.#limit });
  }
}

function escapesIn(text: string): number {
  return text.length - text.replace(/["&'<>]+/g, "").length;
}
