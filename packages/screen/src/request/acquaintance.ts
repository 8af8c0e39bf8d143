import { type Fields, isList, type Question } from "@screenapp/questions";
import type { ItemPlace } from "../journey/item.ts";

const MOST_NAMES = 10_000;

/** The list whose items a screen asks for. */
export type ListOfScreen = Pick<ItemPlace, "listScreen" | "list">;

/** What an app's screens have been seen to ask, over all its requests. It holds names and labels, and no answer. */
export class Acquaintance {
  /** Names that the app has set itself, and that the `*Fields` methods have been asked about. */
  readonly lookedForGuests = new Set<string>();
  readonly lookedForUsers = new Set<string>();
  /** By the screen that asks for an item. `null` says that no list was found. */
  readonly lists = new Map<string, ListOfScreen | null>();
  /** By screen, once its `*Fields` method has been called. */
  readonly hasFlow = new Map<string, boolean>();
  readonly #private = new Set<string>();
  /** By name and then by screen. */
  readonly #labels = new Map<string, Map<string, string>>();
  readonly #met = new Set<string>();
  readonly #sharing = new Set<string>();

  readonly notePrivate = (name: string): void => {
    if (this.#private.size < MOST_NAMES) this.#private.add(withoutIds(name));
  };

  readonly isPrivate = (name: string): boolean =>
    this.#private.size > 0 && this.#private.has(withoutIds(name));

  /** Only the first meeting with a screen counts, unless `again`. */
  meet(screen: string, questions: readonly Question[], again = false): void {
    if (this.#met.has(screen) && !again) return;
    this.#met.add(screen);
    for (const question of questions) {
      const { name, field } = question;
      const itemScreen = isList(question) && question.field.options.screen;
      if (itemScreen) this.lists.set(itemScreen, { listScreen: screen, list: name });
      if (this.#labels.size >= MOST_NAMES) continue;
      const labels = (this.#labels.get(name) ?? new Map<string, string>()).set(screen, field.label);
      this.#labels.set(name, labels);
      if (labels.size > 1) for (const other of labels.keys()) this.#sharing.add(other);
    }
  }

  /** Whether it is worth asking a screen for its fields, to see if it shares a name. */
  mayShare(screen: string): boolean {
    return this.#met.has(screen) ? this.#sharing.has(screen) : this.#met.size > 0;
  }

  /** Whether a screen other than this one asks for a name. */
  isShared(name: string, screen: string): boolean {
    const screens = this.#labels.get(name);
    return screens !== undefined && screens.size > (screens.has(screen) ? 1 : 0);
  }

  /** Meets a screen, and says what its developer should know if it shares an answer with another, under another label. */
  clashes(screen: string, questions: readonly Question[]): string[] {
    this.meet(screen, questions, true);
    return questions.flatMap(({ name, field }) =>
      [...(this.#labels.get(name) ?? [])]
        .filter(
          ([other, label]) =>
            other !== screen && label !== field.label && !this.lists.get(other) && !this.lists.get(screen),
        )
        .map(
          ([other, label]) =>
            `"${name}" is “${field.label}” here and “${label}” on ${other}, so the two share one answer. Rename one if they should not.`,
        ),
    );
  }
}

/** The names that a record of fields keeps private, those of its lists' items included. */
export function privateNames(fields: Fields, prefix = ""): string[] {
  return Object.entries(fields).flatMap(([name, field]) => {
    if (!field) return [];
    const inner =
      "itemFields" in field.kind ? privateNames(field.kind.itemFields as Fields, `${prefix}${name}.0.`) : [];
    const beneath =
      field.kind.reveal?.fields.flatMap((more) => (more ? privateNames(more, prefix) : [])) ?? [];
    return field.options.private ? prefix + name : [...inner, ...beneath];
  });
}

function withoutIds(name: string): string {
  return name.includes(".") ? name.replace(/\.\d+(?=\.)/g, ".0") : name;
}
