import { ownerOf } from "@screenapp/questions";
import { Params } from "./params.ts";

/** Which item of which list. A new item has no `id` yet. */
export interface ItemPlace {
  /** The screen that asks for the item. */
  readonly screen: string;
  /** The screen that shows the list. */
  readonly listScreen: string;
  readonly list: string;
  readonly id: string | undefined;
  /** The names of the item's fields. */
  readonly names: readonly string[];
}

/** A list whose first item was asked for straight after the screen `from`, before the list itself showed. */
export interface Shortcut {
  readonly from: string;
  readonly screen: string;
  readonly listScreen: string;
  /** The visitor has gone back from the list to `from`, so going on again must lead to the list. */
  readonly isBehind: boolean;
}

/**
 * The item of a list that is being added or changed. Its screen is an ordinary screen, which calls
 * the item's answers by their plain names. Other screens may have answers of the same names, so
 * the item's are in front only on its own screen, and whichever are not in front wait aside.
 */
export class OpenItem {
  readonly place: ItemPlace;
  readonly aside: Params;
  #isInFront: boolean;

  constructor(place: ItemPlace, isInFront = false, aside = new Params()) {
    this.place = place;
    this.aside = aside;
    this.#isInFront = isInFront;
  }

  get isInFront(): boolean {
    return this.#isInFront;
  }

  copy(): OpenItem {
    return new OpenItem(this.place, this.#isInFront, this.aside.copy());
  }

  /** Puts into `params` what a screen knows by the item's names. */
  turnTo(screen: string | undefined, params: Params): void {
    if (!this.#isAsideFor(screen)) return;
    for (const name of withFiles(this.place.names, [params, this.aside])) {
      const front = params.entry(name);
      params.put(name, this.aside.entry(name));
      this.aside.put(name, front);
    }
    this.#isInFront = !this.#isInFront;
  }

  /** Whether the answer that a screen knows by a name is aside at the moment. */
  hides(name: string, screen: string): boolean {
    return this.#isAsideFor(screen) && this.place.names.includes(ownerOf(name));
  }

  #isAsideFor(screen: string | undefined): boolean {
    return (screen === this.place.screen) !== this.#isInFront;
  }
}

/** Some fields' names, and those of the several files that any of them has in `holders`. All are less `prefix`. */
export function withFiles(names: readonly string[], holders: readonly Params[], prefix = ""): Set<string> {
  const all = new Set(names);
  for (const { files } of holders) {
    for (const whole of files.keys()) {
      const name = whole.slice(prefix.length);
      if (whole.startsWith(prefix) && all.has(ownerOf(name))) all.add(name);
    }
  }
  return all;
}
