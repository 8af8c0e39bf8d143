import { FlowState, Params } from "@screenapp/questions";
import { parse, stringify } from "devalue";
import { type Carry, carrying } from "./carry.ts";
import { Cursor, type Place, START } from "./cursor.ts";
import { type HistoryEntry, step } from "./history.ts";
import { paramOf, prefixOf, type Scoped, scoped } from "./item-scope.ts";
import type { Previous } from "./previous.ts";
import type { Reads } from "./reads.ts";

/** What ties a journey to records in the store. */
export interface Marks {
  /** Tells a repeat of an action from a new one. Absent until a page needs it. */
  token?: string | undefined;
  /** The ids of the journey's saved drafts. */
  drafts?: readonly string[] | undefined;
}

/** A journey as a page or a draft holds it. `state` is devalue text, with the flows' sealed values. */
export interface SavedJourney {
  params: Params;
  state: string | undefined;
  history: readonly HistoryEntry[];
  marks: Marks;
  place: Place;
  flows: FlowState;
  previous?: Previous | undefined;
}

/** A journey as it once was. Few are ever gone back to, so `flows` is copied only when it is called. */
export type Checkpoint = Omit<SavedJourney, "flows"> & { flows(): FlowState };

const toSaved = (checkpoint: Checkpoint): SavedJourney => ({ ...checkpoint, flows: checkpoint.flows() });

/** Whether a name in `carry` takes all that stands under it. */
export function hasFlow({ place, flows }: Pick<SavedJourney, "place" | "flows">): boolean {
  return place.steps.size > 0 || flows.answered.size > 0;
}

function emptyJourney(): SavedJourney {
  return {
    params: new Params(),
    state: undefined,
    history: [],
    marks: {},
    place: START,
    flows: new FlowState(),
  };
}

/** All that travels from one page to the next. */
export class Journey {
  // The constructor sets these, through `takeUp`.
  #params!: Params;
  #marks!: Marks;
  #cursor!: Cursor;
  #flows!: FlowState;
  #incomingHistory!: readonly HistoryEntry[];
  #history!: readonly HistoryEntry[];
  #stateOnArrival: string | undefined;
  #title = "";
  #isRecorded = true;
  #onArrival: SavedJourney | undefined;
  #scoped: { for: unknown[]; value: Scoped } | undefined;
  state: Record<string, unknown> = {};
  previous: Previous | undefined;
  /** Set while the request is for an action. */
  reads: Reads | undefined;
  /** What the app's code has read in this request: a param by its name, `@` and a screen for its answers, `@` for the state. */
  readonly inputs = new Set<string>();

  constructor(saved: SavedJourney = emptyJourney()) {
    this.takeUp(saved);
    // The request may end the edit and then fail, and Back must still be able to give it up.
    if (saved.previous) this.remember();
  }

  /** Every param, by its whole name. */
  get params(): Params {
    return this.#params;
  }

  /** The params as the current screen knows them. Only for reading: write to `params`, under `paramOf(name)`. */
  get scoped(): Scoped {
    const params = this.#params;
    const { item } = this.place;
    if (!item) return { visible: params, hidden: undefined };
    const basis = [params, params.revision, item, this.screen];
    if (!this.#scoped || basis.some((part, at) => part !== this.#scoped?.for[at]))
      this.#scoped = { for: basis, value: scoped(params, item, this.screen) };
    return this.#scoped.value;
  }

  get marks(): Marks {
    return this.#marks;
  }

  get cursor(): Cursor {
    return this.#cursor;
  }

  get place(): Place {
    return this.#cursor.place;
  }

  /** What the form engine keeps beside the answers. */
  get flows(): FlowState {
    return this.#flows;
  }

  /** The history as the request brought it. */
  get incomingHistory(): readonly HistoryEntry[] {
    return this.#incomingHistory;
  }

  /** The history with the current screen. */
  get history(): readonly HistoryEntry[] {
    return this.#history;
  }

  /** The current screen. During an action it is the one that was left. */
  get screen(): string | undefined {
    return this.#history.at(-1)?.name;
  }

  /** Whether the current target is that screen, and not an action, a data screen or the login. */
  get isOnScreen(): boolean {
    return this.#isRecorded;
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
    const { sealed } = this.#flows;
    if (sealed.size === 0 && Object.keys(this.state).length === 0) return undefined;
    try {
      const own = stringify(this.state);
      return sealed.size === 0 ? own : JSON.stringify({ own, sealed: [...sealed] });
    } catch (cause) {
      const { message, path = "" } = cause as Error & { path?: string };
      throw new TypeError(`this.state${path} cannot travel with the page: ${message}.`, { cause });
    }
  }

  get hasStateChanged(): boolean {
    return this.stateText !== this.#stateOnArrival;
  }

  /** Becomes another journey, as when a draft is resumed. */
  takeUp(saved: SavedJourney): void {
    this.#adopt(saved);
    this.#incomingHistory = saved.history;
    this.#history = saved.history;
    this.#stateOnArrival = saved.state;
  }

  /** Makes a screen the current target, and records it. All the steps of a flow are one entry. */
  enter(entry: HistoryEntry, cutLoops: boolean): void {
    this.#title = entry.title;
    this.#isRecorded = true;
    this.#history = step(this.#incomingHistory, entry, cutLoops || this.#cursor.hasFlowOn(entry.name));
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

  /** The param that a screen means by a name. They differ only on the screen of a list's open item. */
  paramOf(name: string, screen = this.screen): string {
    return paramOf(this.place.item, screen, name);
  }

  /** A param's values, for the app. Away from its screen, an open item still answers for the names that are its alone. */
  read(name: string): readonly string[] | undefined {
    const { item } = this.place;
    const { values } = this.#params;
    this.reads?.one(name);
    this.inputs.add(name);
    return values.get(this.paramOf(name)) ?? (item && values.get(prefixOf(item) + name));
  }

  /** Sets a param for the app, or with no values deletes it. */
  write(name: string, values: readonly string[] | undefined, lang?: string): void {
    const param = this.paramOf(name);
    const stamp = this.#flows.stamps.get(param);
    this.remember();
    this.reads?.replace(name);
    // A value of the app's own is no answer to the question that was asked before.
    const isNew =
      stamp && values && JSON.stringify(values) !== JSON.stringify(this.#params.values.get(param));
    if (isNew && stamp.note === undefined && stamp.record === undefined)
      this.#flows.setStamp(param, undefined);
    if (values) this.#params.set(param, values, lang);
    else this.#params.delete(param);
  }

  /** Gives up the item that is open. */
  closeItem(): void {
    const { item } = this.place;
    if (!item) return;
    const isOpen = (name: string): boolean => name.startsWith(prefixOf(item));
    this.#params.deleteWhere(isOpen);
    this.#flows.forget(isOpen);
    this.#cursor.setItem(undefined);
  }

  /** Drops what a button does not take along. With `false`, only the history and the button's own params stay. */
  keepOnly(carry: Carry, own: readonly string[]): void {
    if (carry === true) return;
    this.remember();
    const kept = [...(carry || []), ...own];
    const takes = carrying(kept, hasFlow(this));
    this.reads?.narrow(kept);
    this.previous = undefined;
    if (!carry) this.#adopt({ ...emptyJourney(), params: this.scoped.visible });
    const prefix = this.place.item && prefixOf(this.place.item);
    const isDropped = (name: string): boolean =>
      !takes(prefix && name.startsWith(prefix) ? name.slice(prefix.length) : name);
    this.#params.deleteWhere(isDropped);
    this.#flows.forgetAsked(isDropped);
  }

  /** Keeps the journey as it is now for `restore`, unless an earlier moment is kept already. */
  remember(): SavedJourney {
    this.#onArrival ??= toSaved(this.#copy(this.#stateOnArrival));
    return this.#onArrival;
  }

  /** Goes back to the answers that arrived, after a request that failed. */
  restore(): void {
    const { params, marks, flows, ...rest } = this.remember();
    this.takeUp(
      this.#keepingPrivate({ ...rest, params: params.copy(), marks: { ...marks }, flows: flows.copy() }),
    );
  }

  /** A copy of the journey as it is now, for `rollBack`. */
  checkpoint(): Checkpoint {
    return this.#copy(this.stateText);
  }

  /** Undoes all changes since a checkpoint. The history stays, and so does a token that a link may hold already. */
  rollBack(checkpoint: Checkpoint): void {
    this.#adopt(this.#keepingPrivate({ ...toSaved(checkpoint), marks: this.#marks }));
  }

  /** Goes on with a copy. The function that it gives brings the true objects back, which other code may be holding. */
  setAside(): () => void {
    const { params, cursor, flows, state, previous } = this;
    const putBackReads = this.reads?.keepReplaced();
    this.#adopt({ ...toSaved(this.checkpoint()), marks: this.#marks });
    return () => {
      putBackReads?.();
      this.#params = params;
      this.#cursor = cursor;
      this.#flows = flows;
      this.state = state;
      this.previous = previous;
    };
  }

  #copy(state: string | undefined): Checkpoint {
    return {
      params: this.#params.copy(),
      state,
      history: this.#incomingHistory,
      marks: { ...this.#marks },
      place: this.place,
      flows: this.#flows.snapshot(),
      previous: this.previous,
    };
  }

  /** What has been found private since a copy was made is private in the copy too. */
  #keepingPrivate(saved: SavedJourney): SavedJourney {
    for (const name of saved.params.names()) if (this.#params.isPrivate(name)) saved.params.makePrivate(name);
    return saved;
  }

  #adopt({ params, state: text, marks, place, flows, previous }: Omit<SavedJourney, "history">): void {
    this.#params = params;
    this.#marks = marks;
    this.#cursor = new Cursor(place);
    this.#flows = flows;
    this.previous = previous;
    // devalue's text is an array, so an object is one that holds the flows' values too.
    const { own, sealed } = text?.startsWith("{") ? JSON.parse(text) : { own: text, sealed: undefined };
    this.state = own === undefined ? {} : parse(own);
    if (sealed || flows.sealed.size > 0) flows.sealed = sealed ?? [];
  }
}
