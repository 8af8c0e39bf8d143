import type { Params } from "@screenapp/questions";
import { type Locale, normalForm } from "@screenapp/questions";
import { carrying } from "../journey/carry.ts";
import type { Press } from "../journey/intent.ts";
import { scoped } from "../journey/item-scope.ts";
import { hasFlow, type SavedJourney } from "../journey/journey.ts";
import { namesRead, type ReadRecord } from "../journey/reads.ts";
import { secretIdOf } from "../journey/token.ts";
import { digest } from "../wire/digest.ts";
import { type Hmac, NO_HMAC, type Seals } from "../wire/sealer.ts";
import { paramsByPosition, recordByPosition } from "./positions.ts";
import type { Reading } from "./run.ts";

/** What it takes to compare answers. */
export interface CompareRules {
  /** A param that only picks the language makes no other submission. */
  isLanguage(name: string): boolean;
  typedIn(lang: string | undefined): Locale;
  seals: Seals;
}

/** The params that came with a submission, before any app code has changed them. */
export class Sent {
  readonly #params: Params;
  readonly #hidden: Params | undefined;
  readonly #hasFlow: boolean;
  readonly #rules: CompareRules;

  constructor(saved: SavedJourney, rules: CompareRules) {
    // Keys and hashes are made from the names that the page has for its params, as every release has made them.
    const { visible, hidden } = scoped(saved.params, saved.place.item, saved.history.at(-1)?.name);
    this.#params = visible;
    this.#hidden = hidden;
    this.#hasFlow = hasFlow(saved);
    this.#rules = rules;
  }

  /** The values and the files that a button takes along, exactly as they came. */
  carriedBy({ carry, own }: Press): { values: unknown[]; files: unknown[]; hasPrivate: boolean } {
    const params = this.#params;
    const isCarried = carrying(carry === true || [...(carry || []), ...own], this.#hasFlow);
    const inOrder = <Value>(all: ReadonlyMap<string, Value>): [string, Value][] =>
      [...all]
        .filter(([name]) => isCarried(name) && !this.#rules.isLanguage(name))
        .sort(([one], [other]) => (one < other ? -1 : 1));
    const values = inOrder(params.values).filter(([, list]) => list.length > 0);
    const files = inOrder(params.files).map(([name, file]) => [name, file.name, file.sha256]);
    return { values, files, hasPrivate: files.length > 0 || values.some(([name]) => params.isPrivate(name)) };
  }

  /** What a run of `journey` with this record has found in this submission. */
  reading(ownRecord: ReadRecord, journey: string): Reading {
    const record = recordByPosition(ownRecord, this.#params);
    const { text, hasPrivate } = this.#find(record);
    // Only then does the comparison rest on a secret, which may be dropped while the journey lasts.
    if (!hasPrivate) return { record, hash: hashOf(text, NO_HMAC), isDisguised: false };
    const { seals } = this.#rules;
    const hmac = seals.hmacFor(secretIdOf(journey)) ?? seals.hmacFor(seals.secretId) ?? NO_HMAC;
    return { record, hash: hashOf(text, hmac), isDisguised: true, secretId: hmac.secretId };
  }

  /** Whether an earlier run of `journey` would have found the same answers here. Nothing if its secret is gone. */
  agreesWith({ record, hash, isDisguised, secretId }: Reading, journey: string): boolean | undefined {
    const isKeyed = isDisguised && secretId !== "";
    const hmac = isKeyed ? this.#rules.seals.hmacFor(secretId ?? secretIdOf(journey)) : NO_HMAC;
    return hmac && hashOf(this.#find(record).text, hmac) === hash;
  }

  #find(record: ReadRecord): { text: string; hasPrivate: boolean } {
    const params = paramsByPosition(this.#params, record);
    const sides = this.#hidden ? [params, this.#hidden] : [params];
    const names = sides.flatMap((side) => side.names());
    const found: unknown[] = [];
    let hasPrivate = false;
    for (const [name, kind] of namesRead(record, names)) {
      if (this.#rules.isLanguage(name)) continue;
      for (const side of sides) {
        const { values = [], upload, lang, isPrivate } = side.entry(name);
        const answer = normalForm(kind, values, this.#rules.typedIn(lang));
        if (answer.length === 0 && !upload) continue;
        found.push([name, answer, upload?.name, upload?.sha256]);
        hasPrivate ||= isPrivate || upload !== undefined;
      }
    }
    return { text: JSON.stringify(found), hasPrivate };
  }
}

function hashOf(text: string, hmac: Hmac): string {
  return digest("read", hmac.of(text)).toString("base64url", 0, 18);
}
