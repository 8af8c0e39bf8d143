import { type Duration, toSeconds } from "@screenapp/stores";
import { clearValues, isFrameworkKey, setIdle, setKeyIdle, setUser } from "./changes.ts";
import type { Draft } from "./draft.ts";
import { endOf } from "./expiry.ts";
import { guardWrite } from "./guard.ts";
import type { Absence, Saved } from "./keeper.ts";
import { Lifecycle, type Visit } from "./lifecycle.ts";
import { isEmptyRecord } from "./record.ts";
import type { Session } from "./session.ts";
import type { Settings } from "./settings.ts";

/** The one implementation of `Session`: the face of a draft and its lifecycle. */
export class LiveSession implements Session {
  readonly isExpired: boolean;
  readonly #life: Lifecycle;
  readonly #settings: Settings;
  readonly #visit: Visit | undefined;

  static async blank(settings: Settings, absence: Absence, visit?: Visit): Promise<LiveSession> {
    return new LiveSession(settings, { newId: await settings.ids.generate(), ...absence }, visit);
  }

  constructor(settings: Settings, found: Saved | (Absence & { newId: string }), visit?: Visit) {
    this.isExpired = "reason" in found && found.reason !== "unknown";
    this.#life = new Lifecycle(settings, found, visit);
    this.#settings = settings;
    this.#visit = visit;
  }

  get id(): string {
    return this.#life.id;
  }
  get handle(): string {
    return this.#life.handle;
  }
  get token(): string | undefined {
    return this.#life.token;
  }
  get isNew(): boolean {
    return this.#life.isNew;
  }
  get isDiscarded(): boolean {
    return this.#life.isDiscarded;
  }
  get isUpToDate(): boolean {
    return this.#life.isUpToDate;
  }
  get createdAt(): Date {
    return new Date(this.#life.base.created);
  }
  get lastUsedAt(): Date {
    return new Date(this.#life.base.used);
  }
  get expiresAt(): Date | undefined {
    const { record } = this.#life.draft;
    const isStamped = record.idle === this.#life.base.idle;
    const end = Math.min(endOf(record, this.#settings.rules), (isStamped && record.expires) || Infinity);
    return end === Infinity ? undefined : new Date(end);
  }
  get address(): string | undefined {
    return this.#life.base.address;
  }
  get isEmpty(): boolean {
    return isEmptyRecord(this.#life.draft.settled());
  }
  get user(): string | undefined {
    return this.#life.draft.record.user;
  }
  set user(user: string | undefined) {
    if (user !== undefined && typeof user !== "string") {
      throw new TypeError("A session's user is a string or undefined. Use String(id) for a number.");
    }
    if (user !== undefined) this.#life.logsIn();
    this.#editable().add(setUser(user));
  }

  get(key: string): unknown {
    return this.#life.draft.get(key);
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
      this.#life.draft.forget((key) => !isFrameworkKey(key));
      this.#editable().add(clearValues());
    }
  }
  keys(): string[] {
    return [...this.#life.draft.settled().values.keys()].filter((key) => !isFrameworkKey(key));
  }
  snapshot(): Record<string, unknown> {
    const decode = (key: string): unknown =>
      this.#settings.codecs.decode(key, this.#life.draft.record.values.get(key));
    return Object.fromEntries(this.keys().map((key) => [key, decode(key)]));
  }
  expire(first: string | number, idle?: Duration): void {
    const seconds = toSeconds(idle ?? (first as Duration));
    this.#editable().add(idle === undefined ? setIdle(seconds) : setKeyIdle(String(first), seconds));
  }
  expiryOf(key: string): Date | undefined {
    const idle = this.#life.draft.record.keyIdle.get(key);
    return idle === undefined ? undefined : new Date(this.#life.base.used + idle * 1000);
  }

  flush(): Promise<boolean> {
    return guardWrite(this.#life.flush(), this.#settings);
  }
  commit(): Promise<boolean> {
    return this.#life.commit();
  }
  regenerate(): Promise<void> {
    return guardWrite(this.#life.regenerate(), this.#settings);
  }
  destroy(): Promise<void> {
    return guardWrite(this.#life.destroy(), this.#settings);
  }

  #editable(): Draft {
    this.#visit?.changed();
    return this.#life.draft;
  }
}
