/** Why a question is asked again. All but `afresh` name the message that tells the visitor. */
export type Reason = "questionChanged" | "answersChanged" | "choiceGone" | "questionAdded" | "afresh";

/**
 * A short description of the question that an answer was given to. Comparing it with the question as it
 * is now tells whether the answer still stands. A property that is absent cannot be compared, and passes.
 */
export interface Stamp {
  /** The screen that asked. */
  readonly screen: string;
  /** Kinds whose answers fit each other share a family, as `text` and `email` do. */
  readonly family: string;
  /** For a list: the highest id that it has ever had. For an `ask.each`: the list that its plain ids are of. */
  readonly note?: string | undefined;
  /** A digest of the step's `dependsOn`, and of those of the sub-flows round it. */
  readonly dependsOn?: string | undefined;
  /** A digest of the field's default. */
  readonly preset?: string | undefined;
  /** A digest of the label and the page's title. Only a question that comes after a list has one. */
  readonly wording?: string | undefined;
  /** A digest of how many items had been removed from those lists. */
  readonly removals?: string | undefined;
  /** For a checkbox: digests of its label, and of the answers and look-ups that came before it. */
  readonly label?: string | undefined;
  readonly earlier?: string | undefined;
  /** For a checkbox: what the app had read outside the form, as `FormSource.inputs` names it. */
  readonly inputs?: readonly string[] | undefined;
  /** For a field of `editing()`: a hash of the record's key. */
  readonly record?: string | undefined;
  /** A link or a button has since given a param a new value, so a new default takes the answer's place. */
  readonly givesWay?: boolean | undefined;
  /** The answer has been dropped, and the visitor has yet to be told why. */
  readonly reason?: Reason | undefined;
}

/** A stamp that is still being filled in. */
export type NewStamp = { -readonly [Key in keyof Stamp]: Stamp[Key] };

/** Every request makes dozens of stamps. They are read much faster if all have the same properties, in one order. */
export function newStamp(screen: string, family: string): NewStamp {
  return {
    screen,
    family,
    note: undefined,
    dependsOn: undefined,
    preset: undefined,
    wording: undefined,
    removals: undefined,
    label: undefined,
    earlier: undefined,
    inputs: undefined,
    record: undefined,
    givesWay: undefined,
    reason: undefined,
  };
}

/** Whether a stamp says no more than its screen and its family, as most do. */
export function isBare(stamp: Stamp): boolean {
  const { note, dependsOn, preset, wording, removals, label, earlier, record, givesWay, reason } = stamp;
  return (
    (note ??
      dependsOn ??
      preset ??
      wording ??
      removals ??
      label ??
      earlier ??
      record ??
      givesWay ??
      reason) === undefined
  );
}

/** What a sealed value is. The letter leads its key, and the name of its step or question follows. */
export const SEALED = { lookUp: "l", failure: "f", error: "e", imported: "i" } as const;
type SealedKind = (typeof SEALED)[keyof typeof SEALED];

/** What the engine keeps of a journey beside its answers. It is plain data, and travels with them. */
export class FlowState {
  readonly #answered: Set<string>;
  readonly #stamps: Map<string, Stamp>;
  #sealed: Map<string, string>;
  #revision = 0;
  /** Names the secret that the digests in the stamps were made with, once there are any. */
  secretId: string | undefined;

  constructor(
    answered = new Set<string>(),
    stamps = new Map<string, Stamp>(),
    sealed = new Map<string, string>(),
  ) {
    this.#answered = answered;
    this.#stamps = stamps;
    this.#sealed = sealed;
  }

  /** The steps that the visitor has continued from. */
  get answered(): ReadonlySet<string> {
    return this.#answered;
  }

  /** By param name. */
  get stamps(): ReadonlyMap<string, Stamp> {
    return this.#stamps;
  }

  /** What a visitor may neither read nor change: look-ups, and errors that wait for their step. */
  get sealed(): ReadonlyMap<string, string> {
    return this.#sealed;
  }

  set sealed(sealed: Iterable<readonly [string, string]>) {
    this.#sealed = new Map(sealed);
    this.#revision++;
  }

  /** Goes up with every change. */
  get revision(): number {
    return this.#revision;
  }

  setAnswered(step: string, isAnswered: boolean): void {
    if (this.#answered.has(step) === isAnswered) return;
    if (isAnswered) this.#answered.add(step);
    else this.#answered.delete(step);
    this.#revision++;
  }

  setStamp(name: string, stamp: Stamp | undefined): void {
    if (stamp) this.#stamps.set(name, stamp);
    else this.#stamps.delete(name);
    this.#revision++;
  }

  getSealed(kind: SealedKind, name: string): string | undefined {
    return this.#sealed.size === 0 ? undefined : this.#sealed.get(kind + name);
  }

  setSealed(kind: SealedKind, name: string, text: string | undefined): void {
    if (text === this.getSealed(kind, name)) return;
    if (text === undefined) this.#sealed.delete(kind + name);
    else this.#sealed.set(kind + name, text);
    this.#revision++;
  }

  /** Forgets that some steps were asked or answered. Their look-ups stay. */
  forgetAsked(test: (name: string) => boolean): void {
    for (const name of this.#answered) if (test(name)) this.#answered.delete(name);
    for (const name of this.#stamps.keys()) if (test(name)) this.#stamps.delete(name);
    this.#revision++;
  }

  /** Forgets all that is known of some steps. */
  forget(test: (name: string) => boolean): void {
    this.forgetAsked(test);
    for (const key of this.#sealed.keys()) if (test(key.slice(1))) this.#sealed.delete(key);
  }

  copy(): FlowState {
    return this.snapshot()();
  }

  /** Gives a function that makes a copy of the state as it is now. Arrays take far less time to fill than maps. */
  snapshot(): () => FlowState {
    const { secretId } = this;
    const answered = [...this.#answered];
    const names = [...this.#stamps.keys()];
    const stamps = [...this.#stamps.values()];
    const sealed = this.#sealed.size > 0 ? [...this.#sealed] : undefined;
    return () => {
      const copy = new FlowState(new Set(answered), new Map(), new Map(sealed));
      for (const [at, name] of names.entries()) copy.#stamps.set(name, stamps[at] as Stamp);
      copy.secretId = secretId;
      return copy;
    };
  }
}
