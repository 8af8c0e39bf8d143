import {
  type Change,
  clearValues,
  isFrameworkKey,
  markRenewed,
  replay,
  setIdle,
  setKeyIdle,
  setUser,
} from "./changes.ts";
import { Draft } from "./draft.ts";
import { type Duration, toSeconds } from "./duration.ts";
import { endOf, isRenewalDue, isTouchDue } from "./expiry.ts";
import { handleOf } from "./ids.ts";
import type { Absence, Saved } from "./keeper.ts";
import { emptyRecord, isEmptyRecord, type SessionRecord } from "./record.ts";
import type { Session } from "./session.ts";
import type { Settings } from "./settings.ts";

/** The request that a session serves. Without one, nothing counts as a use. */
export interface Visit {
  address(): string | undefined;
  /** Called on each change, to catch those that come after the response. */
  changed(): void;
}

/** The one implementation of `Session`: a draft, and the steps that save it. */
export class LiveSession implements Session {
  isNew: boolean;
  readonly isExpired: boolean;
  readonly #settings: Settings;
  readonly #visit: Visit | undefined;
  #draft: Draft;
  #saved: Saved | undefined;
  /** The record that the draft started from. */
  #base: SessionRecord;
  #newId: string | undefined;
  /** The handle of a session that another request has just given a new id. */
  #movedFrom: string | undefined;
  /** Another request ended the session while this one held it. */
  #isGone = false;
  #wasDestroyed = false;
  #queue: Promise<unknown> | undefined;

  static async blank(settings: Settings, absence: Absence, visit?: Visit): Promise<LiveSession> {
    const session = new LiveSession(settings, absence, visit);
    session.#newId = await settings.ids.generate();
    return session;
  }

  constructor(settings: Settings, found: Saved | Absence, visit?: Visit) {
    const isAbsent = "reason" in found;
    this.#settings = settings;
    this.#visit = visit;
    this.#saved = isAbsent ? undefined : found;
    this.#base = isAbsent ? emptyRecord(visit?.address()) : found.record;
    this.#draft = new Draft(this.#base, settings.codecs, visit !== undefined);
    this.#movedFrom = isAbsent && found.reason === "moved" ? found.handle : undefined;
    this.isNew = isAbsent;
    this.isExpired = isAbsent && found.reason !== "unknown";
  }

  get id(): string {
    return (this.#saved?.id ?? this.#newId) as string;
  }
  get handle(): string {
    return this.#saved?.handle ?? handleOf(this.id);
  }
  get token(): string | undefined {
    return this.#isGone ? undefined : this.#saved?.token;
  }
  /** This request has ended the session, or emptied one that lives in its token. */
  get isDiscarded(): boolean {
    return this.#saved ? this.#saved.token === undefined : this.#wasDestroyed;
  }
  get createdAt(): Date {
    return new Date(this.#base.created);
  }
  get lastUsedAt(): Date {
    return new Date(this.#base.used);
  }
  get expiresAt(): Date | undefined {
    const { record } = this.#draft;
    const isStamped = this.#saved && record.idle === this.#base.idle;
    const end = Math.min(endOf(record, this.#settings.rules), (isStamped && record.expires) || Infinity);
    return end === Infinity ? undefined : new Date(end);
  }
  get address(): string | undefined {
    return this.#base.address;
  }
  get isEmpty(): boolean {
    return isEmptyRecord(this.#draft.settled());
  }
  get user(): string | undefined {
    return this.#draft.record.user;
  }
  set user(user: string | undefined) {
    if (user !== undefined && typeof user !== "string") {
      throw new TypeError("A session's user is a string or undefined. Use String(id) for a number.");
    }
    if (user !== undefined) this.#movedFrom = undefined;
    this.#editable().add(setUser(user));
  }

  get(key: string): unknown {
    return this.#draft.get(key);
  }
  set(key: string, value: unknown): void {
    this.#editable().set(key, value);
  }
  update(key: string, change: (value: never) => unknown): void {
    this.#editable().update(key, change as (value: unknown) => unknown);
  }
  flash(key: string, value: unknown): void {
    this.#editable().set(key, value, true);
  }
  delete(key: string): void {
    this.set(key, undefined);
  }
  clear(keys?: readonly string[]): void {
    if (keys) {
      for (const key of [keys].flat()) this.delete(key);
    } else {
      this.#draft.forget((key) => !isFrameworkKey(key));
      this.#editable().add(clearValues());
    }
  }
  keys(): string[] {
    return [...this.#draft.settled().values.keys()].filter((key) => !isFrameworkKey(key));
  }
  snapshot(): Record<string, unknown> {
    const decode = (key: string): unknown =>
      this.#settings.codecs.decode(key, this.#draft.record.values.get(key));
    return Object.fromEntries(this.keys().map((key) => [key, decode(key)]));
  }
  expire(first: string | number, idle?: Duration): void {
    const seconds = toSeconds(idle ?? (first as Duration));
    this.#editable().add(idle === undefined ? setIdle(seconds) : setKeyIdle(String(first), seconds));
  }
  expiryOf(key: string): Date | undefined {
    const idle = this.#draft.record.keyIdle.get(key);
    return idle === undefined ? undefined : new Date(this.#base.used + idle * 1000);
  }

  flush(): Promise<boolean> {
    return this.#inTurn(() => this.#save(this.#draft.take()));
  }

  /** The flush before a response. Says whether an unchanged token should be sent again, to prolong it. */
  commit(): Promise<boolean> {
    return this.#inTurn(async () => {
      const changes = this.#draft.take();
      const isDue = this.#saved !== undefined && isRenewalDue(this.#base, this.#settings.rules);
      if (isDue) changes.push(markRenewed());
      return (await this.#save(changes)) && isDue && !this.#saved?.isSuperseded;
    });
  }

  regenerate(): Promise<void> {
    return this.#inTurn(async () => {
      const { keeper, ids } = this.#settings;
      this.#movedFrom = undefined;
      if (!this.#saved) this.#newId = await ids.generate();
      else if (!this.#isGone) await this.#adopt(keeper.move(this.#saved, this.#draft.take(), !!this.#visit));
    });
  }

  destroy(): Promise<void> {
    const ended = this.#draft;
    this.#draft = new Draft(emptyRecord(this.#visit?.address()), this.#settings.codecs, false);
    return this.#inTurn(async () => {
      const handle = this.#saved?.handle ?? this.#movedFrom;
      try {
        if (handle) await this.#settings.keeper.end(handle);
        this.#newId = await this.#settings.ids.generate();
      } catch (error) {
        this.#draft = ended;
        throw error;
      }
      this.#base = emptyRecord(this.#visit?.address());
      this.#draft.rebase(this.#base);
      this.#saved = this.#movedFrom = undefined;
      this.#isGone = false;
      this.isNew = this.#wasDestroyed = true;
    });
  }

  #editable(): Draft {
    this.#visit?.changed();
    return this.#draft;
  }

  async #save(changes: Change[]): Promise<boolean> {
    const { keeper, rules } = this.#settings;
    if (this.#isGone) return false;
    if (this.#saved) {
      const touch = this.#visit !== undefined;
      if (changes.length === 0 && !(touch && isTouchDue(this.#base, rules))) return true;
      return this.#adopt(keeper.change(this.#saved, changes, touch));
    }
    const record = replay(this.#base, changes);
    if (isEmptyRecord(record)) {
      this.#base = record;
      return true;
    }
    // A new session here would replace the cookie that the other request has just sent.
    if (this.#movedFrom) {
      this.#base = record;
      if (changes.length > 0)
        rules.warn("A change was not saved: its request came with a replaced session id.");
      return false;
    }
    return this.#adopt(keeper.create(this.id, this.#base, changes));
  }

  /** After a fault the changes are dropped, not tried again: the write may have landed. */
  async #adopt(writing: Promise<Saved | undefined>): Promise<boolean> {
    const draft = this.#draft;
    try {
      const saved = await writing;
      this.#isGone = !saved;
      this.#saved = saved ?? this.#saved;
      this.#base = saved?.record ?? this.#base;
      return !this.#isGone;
    } finally {
      draft.rebase(this.#base);
    }
  }

  #inTurn<T>(step: () => Promise<T>): Promise<T> {
    const result = (this.#queue ?? Promise.resolve()).then(step, step);
    this.#queue = result;
    return result;
  }
}
