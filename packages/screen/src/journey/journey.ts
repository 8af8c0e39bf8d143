import { parse, stringify } from "devalue";
import { type Bookmarks, keepAnswered } from "./bookmarks.ts";
import { type Carry, carrying } from "./carry.ts";
import { type HistoryEntry, step } from "./history.ts";
import type { OpenItem, Shortcut } from "./item.ts";
import { Params } from "./params.ts";
import type { Reads } from "./reads.ts";

/** Notes that the framework keeps of where a journey stands. */
export interface Marks {
  /** Tells a repeat of an action from a new one. Absent until a page needs it. */
  token?: string | undefined;
  /** The summary that a Change link came from. */
  returnTo?: string | undefined;
  flows?: Bookmarks | undefined;
  item?: OpenItem | undefined;
  shortcuts?: readonly Shortcut[] | undefined;
  /** The ids of the journey's saved drafts. */
  drafts?: readonly string[] | undefined;
}

/** A journey as a page or a draft holds it. `state` is devalue text. */
export interface SavedJourney {
  params: Params;
  state: string | undefined;
  history: readonly HistoryEntry[];
  marks: Marks;
}

const NOTHING: ReadonlyMap<string, string> = new Map();

/** All that travels from one page to the next. */
export class Journey {
  #params = new Params();
  #marks: Marks = {};
  #incomingHistory: readonly HistoryEntry[] = [];
  #history: readonly HistoryEntry[] = [];
  #stateOnArrival: string | undefined;
  #title = "";
  #isRecorded = true;
  #onArrival: SavedJourney | undefined;
  state: Record<string, unknown> = {};
  /** What flows keep under the same seal as the state: their look-ups, and errors that are yet to be shown. */
  sealed: ReadonlyMap<string, string> = NOTHING;
  /** Set while the request is for an action. */
  reads: Reads | undefined;

  constructor(saved?: SavedJourney) {
    if (saved) this.takeUp(saved);
  }

  get params(): Params {
    return this.#params;
  }

  get marks(): Marks {
    return this.#marks;
  }

  /** The history as the request brought it. */
  get incomingHistory(): readonly HistoryEntry[] {
    return this.#incomingHistory;
  }

  /** The history with the current screen. */
  get history(): readonly HistoryEntry[] {
    return this.#history;
  }

  /** The text of the button or link that led to the current target. */
  get title(): string {
    return this.#title;
  }

  get lastScreen(): HistoryEntry | undefined {
    return this.#history.at(this.#isRecorded ? -2 : -1);
  }

  /** The state as text, or nothing if it is empty. */
  get stateText(): string | undefined {
    if (this.sealed.size === 0 && Object.keys(this.state).length === 0) return undefined;
    try {
      const own = stringify(this.state);
      return this.sealed.size === 0 ? own : JSON.stringify({ own, sealed: [...this.sealed] });
    } catch (cause) {
      const { message, path = "" } = cause as Error & { path?: string };
      throw new TypeError(`this.state${path} cannot travel with the page: ${message}.`, { cause });
    }
  }

  get hasStateChanged(): boolean {
    return this.stateText !== this.#stateOnArrival;
  }

  /** Becomes another journey, as when a draft is resumed. */
  takeUp({ params, state, history, marks }: SavedJourney): void {
    this.#params = params;
    this.#marks = marks;
    this.#incomingHistory = history;
    this.#history = history;
    this.#stateOnArrival = state;
    this.#openState(state);
  }

  /** Whether a screen is known to be a flow's. All its steps are one entry of the history. */
  hasFlowOn(screen: string): boolean {
    return this.#marks.flows?.places.has(screen) ?? false;
  }

  /** Makes a screen the current target, and records it. */
  enter(entry: HistoryEntry, cutLoops: boolean): void {
    this.#title = entry.title;
    this.#isRecorded = true;
    this.#history = step(this.#incomingHistory, entry, cutLoops || this.hasFlowOn(entry.name));
    this.#marks.item?.turnTo(entry.name, this.#params);
  }

  /** Makes something that the history leaves out the current target, such as an action. */
  passBy(entry: HistoryEntry): void {
    this.#title = entry.title;
    this.#isRecorded = false;
    this.#history = this.#incomingHistory;
  }

  /** Takes the screen that is being left out of the history. */
  forgetLastScreen(): void {
    this.#incomingHistory = this.#incomingHistory.slice(0, -1);
  }

  /** A param's values. Away from its screen, an open item still answers for the names that are its alone. */
  read(name: string): readonly string[] | undefined {
    const { item } = this.#marks;
    this.reads?.one(name);
    return this.#params.values.get(name) ?? (item?.isInFront ? undefined : item?.aside.values.get(name));
  }

  /** Deletes a param for the app. */
  forget(name: string): void {
    this.remember();
    this.reads?.replace(name);
    this.#params.delete(name);
  }

  /** Where the answer is that a screen knows by a name. */
  paramsOf(screen: string | undefined, name: string): Params {
    const { item } = this.#marks;
    return screen !== undefined && item?.hides(name, screen) ? item.aside : this.#params;
  }

  /** Gives up the item that is open, and brings back the answers that it stood in front of. */
  closeItem(): void {
    this.#marks.item?.turnTo(undefined, this.#params);
    this.#marks.item = undefined;
  }

  /** Drops what a button does not take along. With `false`, only the history and the button's own params stay. */
  keepOnly(carry: Carry, own: readonly string[]): void {
    if (carry === true) return;
    this.remember();
    const kept = [...(carry || []), ...own];
    const takes = carrying(kept, this.#marks.flows !== undefined);
    this.reads?.narrow(kept);
    for (const params of [this.#params, this.#marks.item?.aside]) params?.deleteWhere((name) => !takes(name));
    this.#marks.flows &&= keepAnswered(this.#marks.flows, takes);
    if (carry) return;
    this.sealed = NOTHING;
    this.#marks = {};
    this.state = {};
  }

  /** Keeps the journey as it is now for `restore`, unless an earlier moment is kept already. */
  remember(): SavedJourney {
    this.#onArrival ??= copyOf({
      params: this.#params,
      state: this.#stateOnArrival,
      history: this.#incomingHistory,
      marks: this.#marks,
    });
    return this.#onArrival;
  }

  /** Goes back to the answers that arrived, after a request that failed. What has been found private stays so. */
  restore(): void {
    const saved = copyOf(this.remember());
    for (const name of saved.params.names()) if (this.#params.isPrivate(name)) saved.params.makePrivate(name);
    this.takeUp(saved);
  }

  /** Goes on with a copy of the params and the state. The function that it gives brings the true ones back. */
  setAside(): () => void {
    const [params, state, text] = [this.#params, this.state, this.stateText];
    const [sealed, { flows }] = [this.sealed, this.#marks];
    const putBackReads = this.reads?.keepReplaced();
    this.#params = params.copy();
    this.#openState(text);
    return () => {
      putBackReads?.();
      this.#params = params;
      this.state = state;
      this.sealed = sealed;
      this.#marks.flows = flows;
    };
  }

  /** devalue's text is an array, so an object is one that holds the flows' values too. */
  #openState(text: string | undefined): void {
    const { own, sealed } = text?.startsWith("{") ? JSON.parse(text) : { own: text, sealed: undefined };
    this.state = own === undefined ? {} : parse(own);
    this.sealed = sealed ? new Map(sealed) : NOTHING;
  }
}

function copyOf({ params, marks, ...rest }: SavedJourney): SavedJourney {
  return { ...rest, params: params.copy(), marks: { ...marks, item: marks.item?.copy() } };
}
