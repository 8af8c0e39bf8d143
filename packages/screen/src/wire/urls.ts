import type { Carry } from "../journey/carry.ts";
import type { HistoryEntry } from "../journey/history.ts";
import { readTarget } from "./intent.ts";
import { Multimap, type Pair, WIRE } from "./names.ts";

/** The screen and the step that a request's path names. */
export interface Addressed {
  name: string;
  /** As the path spells it, such as `home-address/street`. */
  step: string | undefined;
}

/** Where a link leads, and what it takes along. */
export interface Route {
  name: string;
  title: string;
  /** Within a flow. */
  step?: string | undefined;
  /** The journey that it carries is at that step already. */
  isAtStep?: boolean;
  carry: Carry;
  history: readonly HistoryEntry[];
  /** Takes `this.state` along even if `carry` is false. */
  withState?: boolean;
  /** The app means it to be bookmarked or shared: it said `carry: false`, or the target is a data screen. */
  standsAlone?: boolean;
  /** The framework makes this URL by itself, so no answer may be readable in it. */
  isConcealed?: boolean;
  /** Carried params that a button or a link has named, beside those that `carry` lists. */
  named?: readonly string[] | undefined;
}

/** How a route is written as a URL. */
export interface Spelling {
  path: string;
  /** What leads the query, and says where the URL goes if the path does not. */
  pairs: Pair[];
  history: readonly HistoryEntry[];
  /** The carried params that stay readable when the others are sealed. */
  named: readonly string[];
  sealsCarried: boolean;
  /** The link's text, if it has to travel beside the sealed params. */
  title: string | undefined;
}

/** The URLs of an app at one mount point. The option `urls` picks the implementation. */
export interface Urls {
  /** The app's path as it sees it, without a closing slash. */
  readonly path: string;
  /** What the rest of the request's path names. */
  readonly addressed: Addressed | undefined;
  /** What stands before the `?` of a URL that belongs to no screen. */
  readonly root: string;
  /**
   * Whether every page has a URL of its own. An accepted form is then answered by a redirect to it, and since
   * people pass such URLs on, what is sealed in one opens only in the browser that it was made for.
   */
  readonly addressesPages: boolean;
  spell(route: Route): Spelling;
  /** Where the forms of a screen are sent. */
  formAction(name: string, step: string | undefined): string;
  /** Whether a location is one of the app's own screens. */
  isOwn(location: string): boolean;
  /** The target that one of the app's own locations leads to. */
  targetOf(location: string): string;
  /** A target's part of the path, for tools. */
  segmentOf(name: string): string | undefined;
}

/** The target that a location's query names, if it names one. */
export function targetInQuery(location: string): string | undefined {
  return readTarget(Multimap.of(new URLSearchParams(/\?([^#]*)/.exec(location)?.[1])))?.name;
}

/** `urls: "query"`. Every URL is relative (`?…`), and so holds wherever the app is mounted. */
export class QueryUrls implements Urls {
  readonly path: string;
  readonly addressed = undefined;
  readonly root = "";
  readonly addressesPages = false;

  constructor(requestPath: string) {
    this.path = requestPath.replace(/\/$/, "");
  }

  spell({ name, title, step, isAtStep, history, isConcealed = false }: Route): Spelling {
    const pairs: Pair[] = [[WIRE.target + name, title]];
    if (step !== undefined && !isAtStep) pairs.push([WIRE.step, step]);
    return { path: "", pairs, history, named: [], sealsCarried: isConcealed, title: undefined };
  }

  formAction(): string {
    return "?";
  }

  isOwn(location: string): boolean {
    return location.startsWith("?");
  }

  targetOf(location: string): string {
    return targetInQuery(location) ?? "main";
  }

  segmentOf(): undefined {
    return undefined;
  }
}
