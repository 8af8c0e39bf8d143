/** A flow's screen after its last step. Going on to that screen again starts at the top. */
export const FINISHED = ".";
/** The same, when the visitor has come back to it. */
export const LAST_STEP = "..";

/** As `through`: the visitor has been set back to a step that is new, and passes over those that they have answered. */
export const CATCHING_UP = ".";

/** Where a journey stands in its flows. A change makes a new one. */
export interface Bookmarks {
  /** The steps that the visitor has continued from. */
  readonly answered: ReadonlySet<string>;
  /** By screen: the step that shows there. */
  readonly places: ReadonlyMap<string, string>;
  /** While only wanting steps are asked, as after a Change link: the list, task list or item whose steps are still taken in order. */
  readonly through?: string | undefined;
}

export const NO_BOOKMARKS: Bookmarks = { answered: new Set(), places: new Map() };

export function withPlace(bookmarks: Bookmarks = NO_BOOKMARKS, screen: string, step: string): Bookmarks {
  if (bookmarks.places.get(screen) === step) return bookmarks;
  return { ...bookmarks, places: new Map(bookmarks.places).set(screen, step) };
}

/** The step that a screen is at, unless its flow is finished or not begun. */
export function stepAt(bookmarks: Bookmarks | undefined, screen: string | undefined): string | undefined {
  const place = screen === undefined ? undefined : bookmarks?.places.get(screen);
  return place === FINISHED || place === LAST_STEP ? undefined : place;
}

export function keepAnswered(bookmarks: Bookmarks, keeps: (step: string) => boolean): Bookmarks {
  return { ...bookmarks, answered: new Set([...bookmarks.answered].filter(keeps)) };
}
