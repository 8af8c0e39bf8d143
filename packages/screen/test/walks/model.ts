// What must hold, in terms of what people did. It knows nothing of tokens, keys or the store.
import type { Answers, Shape } from "./apps.ts";

/** All that a page stands for. */
export interface Place {
  /** Absent in a request that starts a journey. */
  journey: object | undefined;
  /** As they were typed. */
  answers: Answers;
  /** The pages that have been continued from. In a flow, only those count as answered. */
  continued: readonly (string | undefined)[];
  /** The guest who is being added or changed. */
  item: { index: number | undefined; name: string } | undefined;
  /** Params that the action never asks for. */
  topic: string | undefined;
  ref: string | undefined;
  /** The runs whose redirects it descends from. */
  after: readonly Run[];
}

export interface Sender {
  browser: object;
  user: string | undefined;
}

export interface Run {
  ref: string;
  from: Place;
  isDeclined: boolean;
  browser: object;
  /** Who was logged in before it and after it. */
  users: (string | undefined)[];
  /** Where its redirect leads. */
  to: Place;
}

export type Due =
  | { kind: "run" }
  | { kind: "redirect"; run: Run; differs: boolean }
  /** `to` is where sending it as new comes from. */
  | { kind: "ask"; run: Run; to: Place };

export const START: Place = {
  journey: undefined,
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
  readonly #shape: Shape;

  constructor(shape: Shape) {
    this.#shape = shape;
  }

  /** What a press of Pay is due. */
  due(from: Place, sender: Sender): Due {
    const runs = this.runs.filter((run) => run.from.journey === from.journey);
    const success = this.#shape.isFinal ? runs.find((run) => !run.isDeclined) : undefined;
    const run = success ?? runs.findLast((one) => !from.after.includes(one) && this.#agrees(one, from));
    if (!run) return { kind: "run" };

    const isGuests = run.users.every((user) => user === undefined);
    if (run.browser !== sender.browser || !(isGuests || run.users.includes(sender.user)))
      return { kind: "ask", run, to: { ...from, journey: undefined, after: [] } };
    if (success) return { kind: "redirect", run, differs: !this.#agrees(run, from) };

    const latest = run.isDeclined ? runs.at(-1) : runs.findLast((one) => !one.isDeclined);
    if (run === latest) return { kind: "redirect", run, differs: false };
    return { kind: "ask", run, to: { ...from, after: runs } };
  }

  record(ref: string, from: Place, { browser, user }: Sender, isDeclined: boolean): Run {
    const { login, carry } = this.#shape;
    const userAfter = user ?? (login === "made by paying" && !isDeclined ? "buyer" : undefined);
    const run: Run = { ref, from, isDeclined, browser, users: [user, userAfter], to: { ...START, ref } };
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
