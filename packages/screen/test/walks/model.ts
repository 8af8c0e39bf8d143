// What must hold, in terms of what people did. It knows nothing of tokens, keys or the store.
import type { Answers, Shape } from "./apps.ts";

/** All that a page stands for. */
export interface Place {
  /** Absent in a request that starts a journey. */
  journey: object | undefined;
  /** The URL at which its journey began, until the visitor has been asked about a repeat. */
  address: string | undefined;
  /** It is its journey's first page, and something was typed into it. */
  isFilledStart?: boolean;
  /** As they were typed. */
  answers: Answers;
  /** The pages that have been continued from. In a flow, only those count as answered. */
  continued: readonly (string | undefined)[];
  /** The guest who is being added or changed. */
  item: { index: number | undefined; name: string } | undefined;
  /** Since a Change link was followed: the answers on the summary, and the page that the link opened. */
  change?: { before: Answers; subject?: string | undefined } | undefined;
  /** Params that the action never asks for. */
  topic: string | undefined;
  ref: string | undefined;
  /** The runs whose redirects it descends from. */
  after: readonly Run[];
}

export interface Sender {
  browser: object;
  user: string | undefined;
  now: number;
}

export interface Run {
  ref: string;
  from: Place;
  isDeclined: boolean;
  at: number;
  browser: object;
  /** Who was logged in before it and after it. */
  users: (string | undefined)[];
  /** Where its redirect leads. */
  to: Place;
}

export type Due =
  /** A repeatable button's run comes `after` all that there have been. */
  | { kind: "run"; after?: readonly Run[] }
  /** Only a double click has no notice. `offered` is where the notice's button or link comes from. */
  | { kind: "redirect"; run: Run; notice?: "done" | "differs"; offered?: Place | undefined }
  /** `to` is where sending it as new comes from. */
  | { kind: "ask"; run: Run; to: Place };

export const START: Place = {
  journey: undefined,
  address: undefined,
  answers: { name: "", pin: "", guests: [], card: "" },
  continued: [],
  item: undefined,
  topic: undefined,
  ref: undefined,
  after: [],
};

export function tidy({ name, pin, guests, card }: Answers): Answers {
  return { name: name.trim(), pin: pin.trim(), guests: guests.map((one) => one.trim()), card: card.trim() };
}

export class Model {
  readonly runs: Run[] = [];
  readonly #shape: Pick<Shape, "button" | "login" | "carry">;

  constructor(shape: Pick<Shape, "button" | "login" | "carry">) {
    this.#shape = shape;
  }

  /** What a press of Pay is due. */
  due(from: Place, sender: Sender): Due {
    const { button } = this.#shape;
    const runs = this.runs.filter((run) => run.from.journey === from.journey);
    const success = button === "final" ? runs.find((run) => !run.isDeclined) : undefined;
    const run = success ?? runs.findLast((one) => !from.after.includes(one) && this.#agrees(one, from));
    const asked = { ...from, address: undefined };
    if (!run) {
      const sibling = this.#sentFromSameAddress(from, sender);
      return sibling ? { kind: "ask", run: sibling, to: asked } : { kind: "run" };
    }

    const isGuests = run.users.every((user) => user === undefined);
    const isOwn = run.browser === sender.browser && (isGuests || run.users.includes(sender.user));
    const isLatest = run === (run.isDeclined ? runs.at(-1) : runs.findLast((one) => !one.isDeclined));
    if (isOwn && isLatest && this.#agrees(run, from) && sender.now - run.at <= 2000)
      return { kind: "redirect", run };
    if (button === "repeatable") return { kind: "run", after: runs };
    if (!isOwn) return { kind: "ask", run, to: { ...asked, journey: undefined, after: [] } };
    if (!this.#agrees(run, from))
      return { kind: "redirect", run, notice: "differs", offered: { ...from, journey: {}, after: [] } };
    if (!isLatest) return { kind: "ask", run, to: { ...asked, after: runs } };
    const offered =
      button === "final" ? undefined : { ...asked, after: runs.slice(0, runs.indexOf(run) + 1) };
    return { kind: "redirect", run, notice: "done", offered };
  }

  /** Back may have swapped that run's first page for this journey's. */
  #sentFromSameAddress(from: Place, { browser }: Sender): Run | undefined {
    const { button } = this.#shape;
    const minds = (place: Place) => button === "final" || (button === "plain" && place.isFilledStart);
    if (from.address === undefined || !minds(from)) return undefined;
    return this.runs.findLast(
      (run) =>
        !run.isDeclined &&
        minds(run.from) &&
        run.browser === browser &&
        run.from.address === from.address &&
        this.#agrees(run, from),
    );
  }

  record(ref: string, from: Place, { browser, user, now }: Sender, isDeclined: boolean): Run {
    const { login, carry } = this.#shape;
    const userAfter = user ?? (login === "made by paying" && !isDeclined ? "buyer" : undefined);
    const run: Run = {
      ref,
      from,
      isDeclined,
      at: now,
      browser,
      users: [user, userAfter],
      to: { ...START, ref },
    };
    const onward = { ...from, after: [...from.after, run] };
    if (isDeclined) run.to = onward;
    else if (carry === "everything") run.to = { ...onward, ref };
    else if (carry === "answers") run.to = { ...onward, ref, topic: undefined };
    this.runs.push(run);
    return run;
  }

  #agrees(run: Run, { answers, topic, ref }: Place): boolean {
    const hasReadAll = run.isDeclined || this.#shape.carry === "everything";
    // The redirect replaces `ref`, but a call that carries all may see it.
    if (hasReadAll && (run.from.topic !== topic || run.from.ref !== ref)) return false;
    return JSON.stringify(tidy(run.from.answers)) === JSON.stringify(tidy(answers));
  }
}
