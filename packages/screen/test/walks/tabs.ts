import type { Browser, Page, Sending } from "./browser.ts";
import type { Place } from "./model.ts";

/** A request, with what the person who sends it means by it. */
export interface Errand extends Sending {
  place: Place;
  action?: "pay" | "leave" | undefined;
  /** The action that the login screen at this URL goes on to. */
  waiting?: Errand["action"];
  /** Who it logs in. */
  logsIn?: string | undefined;
  /** It opens, closes or changes a list's item. If it fails, that may or may not have happened. */
  touchesList?: boolean;
  /** Its URL was made for a browser that had shown a cookie. */
  isBound?: boolean;
  /** Its URL came from the other person. */
  isCopied?: boolean;
}

/** One entry of a tab's history. */
export interface Shown {
  /** What a reload sends. */
  errand: Errand;
  page: Page;
  place: Place;
  /** The action that logging in or "Send as new" goes on to. */
  waiting: Errand["action"];
  /** Where the button or the link of its notice comes from. */
  offered: Place | undefined;
  /** Only the browser's own buttons lead on from here. */
  isDeadEnd: boolean;
  isBound: boolean;
}

export interface Person {
  name: string;
  browser: Browser;
  user: string | undefined;
  /** The newest copy of each URL. */
  cache: Map<string, Shown>;
}

export interface Tab {
  person: Person;
  history: Shown[];
}
