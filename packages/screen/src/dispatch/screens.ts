import type { Content } from "screenapp/html";
import type { HistoryEntry } from "../journey/history.ts";
import type { Journey } from "../journey/journey.ts";
import type { Targets } from "../journey/targets.ts";
import type { Acquaintance } from "./acquaintance.ts";
import type { Gate, Pass } from "./gate.ts";
import type { Reply } from "./respond.ts";
import type { Stage } from "./stage.ts";
import type { Trace } from "./trace.ts";

/** Moves the journey to a screen, and draws it. */
export class Screens {
  readonly #gate: Gate;
  readonly #stage: Stage;
  readonly #journey: Journey;
  readonly #targets: Targets;
  readonly #cutLoops: boolean;
  readonly #known: Acquaintance;
  readonly #trace: Trace;

  constructor(
    gate: Gate,
    stage: Stage,
    journey: Journey,
    targets: Targets,
    cutLoops: boolean,
    known: Acquaintance,
    trace: Trace,
  ) {
    this.#gate = gate;
    this.#stage = stage;
    this.#journey = journey;
    this.#targets = targets;
    this.#cutLoops = cutLoops;
    this.#known = known;
    this.#trace = trace;
  }

  /** Makes `entry` the current target, and records it if it is a screen. */
  arrive(entry: HistoryEntry, cutLoops = this.#cutLoops): void {
    if (this.#targets.isRecorded(entry.name)) this.#journey.enter(entry, cutLoops);
    else this.#journey.passBy(entry);
  }

  /** An entry for a screen that no button or link led to. */
  async opening(name: string): Promise<HistoryEntry> {
    return { name, title: await this.#gate.hooks.application(name, "") };
  }

  /** Runs a method and frames what it returns. */
  async show(pass: Pass, method: string, entry: HistoryEntry, name = entry.name): Promise<Reply> {
    const { marks } = this.#journey;
    const { returnTo, item } = marks;
    const { rendering } = this.#stage;
    if (this.#journey.hasFlowOn(entry.name) || this.#known.hasFlow.get(entry.name)) rendering.expectFlow();
    if (item?.place.listScreen === entry.name) this.#journey.closeItem();
    // The summary is reached. If it sends the visitor on to a new question, they still have to come back.
    if (returnTo === entry.name) marks.returnTo = undefined;
    try {
      const content = await pass.run(method, name, entry.title);
      if (content instanceof Response) return content;
      const page = await this.#stage.finish(this.#gate.hooks, entry, content as Content);
      this.#trace.shown = { screen: entry.name, step: rendering.shown?.step.name };
      return page;
    } catch (error) {
      marks.returnTo = returnTo;
      throw error;
    }
  }
}
