import { type Locale, normalForm } from "@screenapp/questions";
import { carrying } from "../journey/carry.ts";
import type { Press } from "../journey/intent.ts";
import type { SavedJourney } from "../journey/journey.ts";
import type { Params } from "../journey/params.ts";
import { namesRead, type ReadRecord } from "../journey/reads.ts";
import { digest } from "../wire/locker.ts";

/** What it takes to compare answers. */
export interface Lens {
  /** A param that only picks the language makes no other submission. */
  isLanguage(name: string): boolean;
  typedIn(lang: string | undefined): Locale;
  /** Makes a text useless to anyone without the app's secret. */
  disguise(text: string): string;
}

/** The params that came with a submission, before any app code has changed them. */
export class Sent {
  readonly #params: Params;
  readonly #aside: Params | undefined;
  readonly #lens: Lens;

  constructor({ params, marks }: SavedJourney, lens: Lens) {
    this.#params = params;
    this.#aside = marks.item?.aside;
    this.#lens = lens;
  }

  /** The values and the files that a button takes along, exactly as they came. */
  carriedBy({ carry, own }: Press): { values: unknown[]; files: unknown[]; hasPrivate: boolean } {
    const params = this.#params;
    const isCarried = carrying(carry === true || [...(carry || []), ...own]);
    const inOrder = <Value>(all: ReadonlyMap<string, Value>): [string, Value][] =>
      [...all]
        .filter(([name]) => isCarried(name) && !this.#lens.isLanguage(name))
        .sort(([one], [other]) => (one < other ? -1 : 1));
    const values = inOrder(params.values).filter(([, list]) => list.length > 0);
    const files = inOrder(params.files).map(([name, file]) => [name, file.name, file.sha256]);
    return { values, files, hasPrivate: files.length > 0 || values.some(([name]) => params.isPrivate(name)) };
  }

  /** The same for two submissions in which a run with this record would find the same answers. */
  hash(record: ReadRecord): string {
    const sides = this.#aside ? [this.#params, this.#aside] : [this.#params];
    const found: unknown[] = [];
    for (const [name, kind] of namesRead(
      record,
      sides.flatMap((side) => side.names()),
    )) {
      if (this.#lens.isLanguage(name)) continue;
      for (const side of sides) {
        const { values = [], upload, lang } = side.entry(name);
        const answer = normalForm(kind, values, this.#lens.typedIn(lang));
        if (answer.length > 0 || upload) found.push([name, answer, upload?.name, upload?.sha256]);
      }
    }
    return digest("read", this.#lens.disguise(JSON.stringify(found))).toString("base64url", 0, 18);
  }
}
