import type { Document } from "../visitor/document.ts";
import { giveWhole, takeMatch } from "./compound.ts";
import { type Answer, answersFor, currentAnswer, type Field } from "./fields.ts";

/** Answers that a step insists on, by the field's name. */
export type Picks = ReadonlyMap<string, Answer>;

const isPassword = ({ kind }: Field): boolean => kind === "password";

// A password that is asked for twice has its limits, or its example, on only one of the two.
const isDeclaredPassword = (field: Field): boolean =>
  isPassword(field) && (field.declared?.example ?? field.declared?.min) !== undefined;

/** Fills in forms, and remembers for each field which of its answers to begin with. */
export class Filler {
  readonly #rank = new Map<string, number>();
  readonly #preferred = new Map<string, Answer>();
  #serial = 0;

  /** Makes a choice the usual one, because it led further than the others. */
  prefer(place: string, picks: Picks): void {
    for (const [name, answer] of picks) this.#preferred.set(`${place} ${name}`, answer);
  }

  /**
   * One attempt on a form. The function that it gives fills in a showing of the form, moving on to
   * the next answer in each rejected field; it gives false once no such field has an answer left.
   */
  begin(place: string, picks: Picks): (document: Document, fields: Field[], rejected: string[]) => boolean {
    const serial = ++this.#serial;
    const tries = new Map<string, number>();

    return (document, fields, rejected) => {
      let isChanged = false;
      for (const field of fields) {
        if (takeMatch(document, field)) {
          isChanged = true;
          continue;
        }
        const key = `${place} ${field.name}`;
        const model =
          isPassword(field) && !field.declared?.example ? fields.findLast(isDeclaredPassword) : undefined;
        const answers = answersFor(model ?? field, serial);
        const rank = this.#rank.get(key) ?? 0;
        const tried = tries.get(field.name);

        if (rejected.includes(field.name) && !picks.has(field.name)) {
          if ((tried ?? 0) >= answers.length) continue;
          const next = tried === undefined ? rank : (rank + 1) % answers.length;
          tries.set(field.name, (tried ?? 0) + 1);
          this.#rank.set(key, next);
          giveWhole(document, field, answers[next] ?? []);
          isChanged = true;
          continue;
        }
        const insisted = picks.get(field.name);
        const preferred = tried === undefined ? this.#preferred.get(key) : undefined;
        const current = currentAnswer(field);
        // What is there already is a default, or an answer given earlier on this journey.
        if (insisted) giveWhole(document, field, insisted);
        else if (current.length > 0) continue;
        else if (preferred) giveWhole(document, field, preferred);
        else {
          giveWhole(document, field, answers[rank] ?? []);
          if (tried === undefined) tries.set(field.name, 1);
        }
      }
      return isChanged || rejected.length === 0;
    };
  }
}
