import type { Fields } from "@screenapp/questions";

const MOST_NAMES = 10_000;
const MOST_SEARCHES = 1000;
const LONGEST_NAME = 200;

/**
 * The names that an app's screens have been seen to ask for in private. It is the one thing that a process
 * remembers from request to request: a safety net for an app that sets such a param without `{ private: true }`.
 */
export class PrivateNames {
  readonly #screens = new Map<string, Set<string>>();
  /** The names that every open screen has been searched for. A user is let into screens that a guest is not. */
  readonly #searched = { guest: new Set<string>(), user: new Set<string>() };

  note(name: string, screen: string): void {
    const key = keyOf(name);
    const screens = this.#screens.get(key);
    if (screens) screens.add(screen);
    else if (this.#screens.size < MOST_NAMES) this.#screens.set(structuredClone(key), new Set([screen]));
  }

  /** Notes all that a screen's fields keep private, in their lists' items and beneath their boxes too. */
  noteAll(fields: Fields, screen: string, prefix = ""): void {
    for (const [name, field] of Object.entries(fields)) {
      if (!field) continue;
      if (field.options.private) this.note(prefix + name, screen);
      if ("itemFields" in field.kind)
        this.noteAll(field.kind.itemFields as Fields, screen, `${prefix}${name}.0.`);
      for (const more of field.kind.reveal?.fields ?? []) if (more) this.noteAll(more, screen, prefix);
    }
  }

  /** Whether any screen asks for a name in private, or with `screen` whether that one does. */
  has(name: string, screen?: string): boolean {
    const screens = this.#screens.size > 0 ? this.#screens.get(keyOf(name)) : undefined;
    return screens !== undefined && (screen === undefined || screens.has(screen));
  }

  needsSearch(name: string, hasUser: boolean): boolean {
    const searched = this.#searched[hasUser ? "user" : "guest"];
    return searched.size < MOST_SEARCHES && !searched.has(keyOf(name));
  }

  noteSearched(name: string, hasUser: boolean): void {
    this.#searched[hasUser ? "user" : "guest"].add(structuredClone(keyOf(name)));
  }
}

/** A name without its items' ids. What is kept is a copy, since a slice of a request would keep all of it alive. */
export function keyOf(name: string): string {
  return (name.includes(".") ? name.replace(/\.\d+(?=\.)/g, ".0") : name).slice(0, LONGEST_NAME);
}
