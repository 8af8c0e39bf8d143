import { type Change, markRenewed, replay } from "./changes.ts";
import { Draft } from "./draft.ts";
import { isRenewalDue, isTouchDue } from "./expiry.ts";
import { handleOf } from "./ids.ts";
import type { Absence, Saved } from "./keeper.ts";
import { emptyRecord, isEmptyRecord, type SessionRecord } from "./record.ts";
import type { Settings } from "./settings.ts";

/** The request that a session serves. Without one, nothing counts as a use. */
export interface Visit {
  address(): string | undefined;
  /** Called on each change, to catch those that come after the response. */
  changed(): void;
}

/** One holder's view of a session's life: new, stored, replaced or ended. Its steps run one at a time. */
export class Lifecycle {
  draft: Draft;
  /** The record that the draft started from. */
  base: SessionRecord;
  isNew: boolean;
  readonly #settings: Settings;
  readonly #visit: Visit | undefined;
  #saved: Saved | undefined;
  #newId: string | undefined;
  /** The handle of a session that another request has just given a new id. */
  #movedFrom: string | undefined;
  /** This request has logged in or regenerated, which is worth a new cookie even if it came with a replaced id. */
  #wantsCookie = false;
  /** Another request ended the session while this one held it. */
  #isGone = false;
  #wasDestroyed = false;
  #queue: Promise<unknown> | undefined;

  constructor(settings: Settings, found: Saved | (Absence & { newId: string }), visit?: Visit) {
    this.#settings = settings;
    this.#visit = visit;
    this.isNew = "reason" in found;
    if ("reason" in found) {
      this.base = emptyRecord(visit?.address());
      this.#newId = found.newId;
      this.#movedFrom = found.reason === "moved" ? found.handle : undefined;
    } else {
      this.base = found.record;
      this.#saved = found;
    }
    this.draft = new Draft(this.base, settings.codecs, visit !== undefined);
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

  logsIn(): void {
    this.#wantsCookie = true;
  }

  flush(): Promise<boolean> {
    return this.#inTurn(() => this.#save(this.draft.take()));
  }

  /** Whether the request has only read a stored session, and `commit` would do nothing. */
  get isUpToDate(): boolean {
    const { rules } = this.#settings;
    if (!this.#saved || this.#queue || this.draft.hasChanges) return false;
    return !isTouchDue(this.base, rules) && !isRenewalDue(this.base, rules);
  }

  /** The flush before a response. Says whether an unchanged token should be sent again, to prolong it. */
  commit(): Promise<boolean> {
    return this.#inTurn(async () => {
      const changes = this.draft.take();
      const isDue = this.#saved !== undefined && isRenewalDue(this.base, this.#settings.rules);
      if (isDue) changes.push(markRenewed());
      return (await this.#save(changes)) && isDue && !this.#saved?.isSuperseded;
    });
  }

  regenerate(): Promise<void> {
    return this.#inTurn(async () => {
      const { keeper, ids } = this.#settings;
      this.#wantsCookie = true;
      if (!this.#saved) this.#newId = await ids.generate();
      else if (!this.#isGone) await this.#adopt(keeper.move(this.#saved, this.draft.take(), !!this.#visit));
    });
  }

  destroy(): Promise<void> {
    const ended = this.draft;
    this.draft = new Draft(emptyRecord(this.#visit?.address()), this.#settings.codecs, false);
    return this.#inTurn(async () => {
      const handle = this.#saved?.handle ?? this.#movedFrom;
      try {
        if (handle) await this.#settings.keeper.end(handle);
        this.#newId = await this.#settings.ids.generate();
      } catch (error) {
        this.draft = ended;
        throw error;
      }
      this.base = emptyRecord(this.#visit?.address());
      this.draft.rebase(this.base);
      this.#saved = this.#movedFrom = undefined;
      this.#isGone = false;
      this.isNew = this.#wasDestroyed = true;
    });
  }

  async #save(changes: Change[]): Promise<boolean> {
    const { keeper, rules } = this.#settings;
    if (this.#isGone) return false;
    if (this.#saved) {
      const touch = this.#visit !== undefined;
      if (changes.length === 0 && !(touch && isTouchDue(this.base, rules))) return true;
      return this.#adopt(keeper.change(this.#saved, changes, touch));
    }
    const record = replay(this.base, changes);
    if (isEmptyRecord(record)) {
      this.base = record;
      return true;
    }
    // A new session here would replace the cookie that the other request has just sent.
    if (this.#movedFrom && !this.#wantsCookie) {
      this.base = record;
      if (changes.length > 0)
        rules.warn("A change was not saved: its request came with a replaced session id.");
      return false;
    }
    return this.#adopt(this.#create(changes, record.user));
  }

  /**
   * A browser drops the first response of a double click on Log in, so the second request comes with the
   * id that the first has replaced. If it logs the same user in, it starts from a copy of the first's session.
   */
  async #create(changes: Change[], user: string | undefined): Promise<Saved> {
    const { keeper } = this.#settings;
    const first =
      this.#movedFrom && user !== undefined ? await keeper.successorOf(this.#movedFrom) : undefined;
    return keeper.create(this.id, first && first.user === user ? first : this.base, changes);
  }

  /** After a fault the changes are dropped, not tried again: the write may have landed. */
  async #adopt(writing: Promise<Saved | undefined>): Promise<boolean> {
    const draft = this.draft;
    try {
      const saved = await writing;
      this.#isGone = !saved;
      this.#saved = saved ?? this.#saved;
      this.base = saved?.record ?? this.base;
      return !this.#isGone;
    } finally {
      draft.rebase(this.base);
    }
  }

  #inTurn<T>(step: () => Promise<T>): Promise<T> {
    const result = (this.#queue ?? Promise.resolve()).then(step, step);
    this.#queue = result;
    return result;
  }
}
