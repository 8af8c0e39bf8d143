/** A flow's screen after its last step. Going on to that screen again starts at the top. */
const FINISHED = ".";
/** The same, when the visitor has come back to it. */
const LAST_STEP = "..";
/** As `through`: the visitor has been set back to a step that is new, and passes over those that they have answered. */
const CATCHING_UP = ".";

/** The item of a list that a screen of the app's own is adding or changing. A new item has no `id` yet. */
export interface OpenItem {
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

/** Where the visitor is, beyond the history of screens. It is never changed, only replaced. */
export interface Place {
  /** By screen: the step of its flow that shows there. */
  readonly steps: ReadonlyMap<string, string>;
  /** The screen to go back to once nothing more is incomplete, such as the summary that a Change link came from. */
  readonly returnTo?: string | undefined;
  /** The page that a Change link opened. Its step is known once it has been drawn. */
  readonly changing?: { readonly screen: string; readonly step?: string | undefined } | undefined;
  /** While answered steps are skipped: the list, task list or item whose steps are still taken in order. */
  readonly through?: string | undefined;
  readonly item?: OpenItem | undefined;
  readonly shortcuts?: readonly Shortcut[] | undefined;
}

export const START: Place = { steps: new Map() };

/** The place after a Change link from `summary` to `screen`. */
export function afterChangeLink(place: Place, summary: string, screen: string): Place {
  return { ...place, returnTo: summary, changing: { screen } };
}

/** The place as a draft keeps it. Its visitor comes back to the page, and not to a change that they had begun. */
export function forDraft(place: Place): Place {
  return { ...place, returnTo: undefined, changing: undefined };
}

/** Holds the visitor's place. Nothing else changes it. */
export class Cursor {
  #place: Place;

  constructor(place: Place = START) {
    this.#place = place;
  }

  get place(): Place {
    return this.#place;
  }

  /** Whether a screen is known to ask a flow. */
  hasFlowOn(screen: string): boolean {
    return this.#place.steps.has(screen);
  }

  /** The step that a screen is at, unless its flow is finished or not begun. */
  stepOf(screen: string | undefined): string | undefined {
    const step = screen === undefined ? undefined : this.#place.steps.get(screen);
    return step === FINISHED || step === LAST_STEP ? undefined : step;
  }

  /** Whether the visitor has come back into a flow that they had finished. */
  isAtLastStep(screen: string): boolean {
    return this.#place.steps.get(screen) === LAST_STEP;
  }

  /** Whether Continue leads only to the steps that are incomplete. */
  get skipsAnswered(): boolean {
    return this.#place.returnTo !== undefined || this.#place.through !== undefined;
  }

  goTo(screen: string, step: string): void {
    const { steps } = this.#place;
    if (steps.get(screen) !== step) this.#change({ steps: new Map(steps).set(screen, step) });
  }

  finish(screen: string): void {
    this.goTo(screen, FINISHED);
    this.#change({ through: undefined });
  }

  /** For a screen that asks no flow any more. */
  leaveFlow(screen: string): void {
    this.#change({ steps: new Map([...this.#place.steps].filter(([other]) => other !== screen)) });
  }

  /** A button that checks nothing leads back into a finished flow, and so to its last step. */
  comeBackTo(screen: string): void {
    if (this.#place.through === CATCHING_UP) this.#change({ through: undefined });
    if (this.#place.steps.get(screen) === FINISHED) this.goTo(screen, LAST_STEP);
  }

  /** The visitor has been set back, as by a deploy, and need not pass again through what they have answered. */
  catchUp(): void {
    if (!this.skipsAnswered) this.#change({ through: CATCHING_UP });
  }

  /** Notes the step that shows. `part` is the list, task list or item that it opens, whose steps are all to be taken. */
  show(screen: string, step: string, part: string | undefined): void {
    const { through: old, returnTo, changing } = this.#place;
    const isWithin = old !== undefined && (step === old || step.startsWith(`${old}.`));
    const otherwise = returnTo === undefined ? CATCHING_UP : undefined;
    const through = isWithin ? old : this.skipsAnswered ? (part ?? otherwise) : undefined;
    this.goTo(screen, step);
    if (through !== old) this.#change({ through });
    if (changing?.screen === screen && changing.step === undefined)
      this.#change({ changing: { screen, step } });
  }

  /** Has the visitor come back to a screen once nothing more is incomplete, unless they are on their way to another. */
  returnLaterTo(screen: string | undefined): void {
    if (this.#place.returnTo === undefined) this.#change({ returnTo: screen });
  }

  /** Ends the way back, if it led to this screen. The function that it gives undoes that. */
  reach(screen: string): (() => void) | undefined {
    const { returnTo, changing } = this.#place;
    if (returnTo !== screen) return undefined;
    this.#change({ returnTo: undefined, changing: undefined });
    return () => this.#change({ returnTo, changing });
  }

  setItem(item: OpenItem | undefined): void {
    this.#change({ item });
  }

  addShortcut(shortcut: Shortcut): void {
    const others = this.#place.shortcuts?.filter(({ screen }) => screen !== shortcut.screen) ?? [];
    this.#change({ shortcuts: [...others, shortcut] });
  }

  /** The screen that a button leads to. Back from a list skips the screen of its first item, so going on again skips it too. */
  followShortcut(from: string, to: string, isForward: boolean): string {
    let next = to;
    const shortcuts = this.#place.shortcuts?.map((shortcut) => {
      if (!isForward && shortcut.listScreen === from && shortcut.from === to)
        return { ...shortcut, isBehind: true };
      if (!shortcut.isBehind || shortcut.from !== from || shortcut.screen !== to) return shortcut;
      next = shortcut.listScreen;
      return { ...shortcut, isBehind: false };
    });
    if (shortcuts) this.#change({ shortcuts });
    return next;
  }

  #change(change: Partial<Place>): void {
    this.#place = Object.assign({}, this.#place, change);
  }
}
