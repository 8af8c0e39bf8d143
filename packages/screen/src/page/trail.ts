import { isUnder, ownerOf, type Question, slotName, type Trail } from "@screenapp/questions";
import { parse, stringify } from "devalue";
import { keepAnswered, NO_BOOKMARKS } from "../journey/bookmarks.ts";
import type { Journey } from "../journey/journey.ts";
import { digest } from "../wire/digest.ts";

// The first letter of a sealed value's key says what it is, and the rest whose it is.
const LOOK_UP = "l";
const ERROR = "e";

/** A journey, as a replay sees and changes it. */
export class JourneyTrail implements Trail {
  readonly place: string | undefined;
  readonly isContinuing: boolean;
  readonly #journey: Journey;

  constructor(journey: Journey, place?: string, isContinuing = false) {
    this.#journey = journey;
    this.place = place;
    this.isContinuing = isContinuing;
  }

  isAnswered(step: string): boolean {
    return this.#journey.marks.flows?.answered.has(step) ?? false;
  }

  confirm(step: string, questions: readonly Question[]): void {
    const { params, sealed } = this.#journey;
    for (const { name, wasAsked } of questions) if (!wasAsked) params.set(name, []);
    if (sealed.size > 0) this.#unseal((key) => questions.some(({ name }) => key === ERROR + name));
    if (!this.isAnswered(step)) this.#markAnswered([step]);
  }

  addItem(list: string, ids: readonly string[]): void {
    this.#journey.params.set(list, ids);
  }

  async lookUp(name: string, input: unknown, work: () => unknown): Promise<unknown> {
    const hash = digest("input", toText(input, `The input of the look-up "${name}"`)).toString(
      "base64url",
      0,
      12,
    );
    let kept = this.#journey.sealed.get(LOOK_UP + name);
    if (!kept?.startsWith(hash)) {
      kept = hash + toText(await work(), `The result of the look-up "${name}"`);
      this.#journey.sealed = new Map(this.#journey.sealed).set(LOOK_UP + name, kept);
    }
    // A copy each time, so that the first request sees just what the later ones will.
    return parse(kept.slice(hash.length));
  }

  /** Only screens had params without steps, and their answers count as given. */
  rename(from: string, to: string): void {
    const { params, reads, marks } = this.#journey;
    reads?.many([from]);
    const names = params.names();
    const old = names.filter((name) => isUnder(name, from));
    if (old.length === 0 || names.some((name) => isUnder(name, to))) return;

    const renamed = (name: string): string => to + name.slice(from.length);
    for (const name of old) {
      const entry = params.entry(name);
      params.delete(name);
      params.put(renamed(name), entry);
      // The field may have become one for several files.
      if (entry.upload && ownerOf(name) === name) params.setFile(slotName(renamed(name), 1), entry.upload);
    }
    this.#markAnswered(
      [...old, ...(marks.flows?.answered ?? [])].filter((name) => isUnder(name, from)).map(renamed),
    );
  }

  /** Makes some steps wanting again, and keeps their errors until the visitor gets to them. */
  reopen(steps: readonly string[], errors: Iterable<[name: string, message: string]>): void {
    const journey = this.#journey;
    journey.marks.flows &&= keepAnswered(journey.marks.flows, (step) => !steps.includes(step));
    for (const [name, message] of errors) journey.sealed = new Map(journey.sealed).set(ERROR + name, message);
  }

  errorsOf(questions: readonly Question[]): Map<string, string> {
    const { sealed } = this.#journey;
    return new Map(
      questions.flatMap(({ name }) =>
        sealed.has(ERROR + name) ? [[name, sealed.get(ERROR + name) ?? ""]] : [],
      ),
    );
  }

  /** Drops all that is known of a list's items, but for those with these ids. */
  keepItems(list: string, ids: readonly string[]): void {
    const { params, marks } = this.#journey;
    const isStray = (name: string): boolean => {
      const id = name.startsWith(`${list}.`)
        ? /^\d+(?=\.|$)/.exec(name.slice(list.length + 1))?.[0]
        : undefined;
      return id !== undefined && !ids.includes(id);
    };
    params.deleteWhere(isStray);
    this.#unseal((key) => isStray(key.slice(1)));
    marks.flows &&= keepAnswered(marks.flows, (step) => !isStray(step));
  }

  #markAnswered(steps: readonly string[]): void {
    const { marks } = this.#journey;
    const flows = marks.flows ?? NO_BOOKMARKS;
    marks.flows = { ...flows, answered: new Set([...flows.answered, ...steps]) };
  }

  #unseal(drops: (key: string) => boolean): void {
    this.#journey.sealed = new Map([...this.#journey.sealed].filter(([key]) => !drops(key)));
  }
}

function toText(value: unknown, what: string): string {
  try {
    return stringify(value);
  } catch (cause) {
    throw new TypeError(`${what} cannot travel with the page: ${(cause as Error).message}.`, { cause });
  }
}
