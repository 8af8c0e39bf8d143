import {
  type Fields,
  Flow,
  outline,
  type Question,
  toQuestions,
  type ValueSource,
  validate,
} from "@screenapp/questions";
import type { SummaryView, Theme } from "@screenapp/themes";
import type { Content } from "screenapp/html";
import { Detour } from "../journey/detour.ts";
import type { Moves } from "../page/moves.ts";
import { summaryRows } from "../page/summary.ts";
import type { Exchange } from "../request/exchange.ts";
import type { Gate } from "../request/gate.ts";
import { type Flows, flowsOf } from "./flows.ts";

type Group = SummaryView["groups"][number];

/** The checked answers of the screens that an app names. */
export class Answers {
  readonly #gate: Gate;
  readonly #flows: Flows;
  readonly #sourceOf: (screen: string) => ValueSource;
  readonly #moves: Moves;
  readonly #theme: Theme;

  constructor(exchange: Exchange) {
    const { gate, moves } = exchange;
    const { theme } = exchange.site.look;
    const flows = flowsOf(exchange);
    const sourceOf = (screen: string) => exchange.sourceOf(screen);
    this.#gate = gate;
    this.#flows = flows;
    this.#sourceOf = sourceOf;
    this.#moves = moves;
    this.#theme = theme;
  }

  /** A screen's answers, or a detour to that screen. */
  async of(screen: string): Promise<unknown> {
    const asked = await this.#gate.fieldsNamedByApp(screen);
    if (asked instanceof Flow) return (await this.#flows.finished(screen, asked)).root.result?.value;
    return (await this.#check(screen, asked)).answers;
  }

  async summary(screens: readonly string[]): Promise<Content> {
    const groups: Group[] = [];
    for (const screen of screens) {
      for (const group of await this.#groupsOf(screen)) {
        const last = groups.at(-1);
        if (last && last.title === undefined && group.title === undefined)
          groups.splice(-1, 1, { title: undefined, rows: [...last.rows, ...group.rows] });
        else groups.push(group);
      }
    }
    return this.#theme.summary({ groups }, this.#theme);
  }

  async #groupsOf(screen: string): Promise<Group[]> {
    const asked = await this.#gate.fieldsNamedByApp(screen);
    const title = this.#sourceOf(screen).locale.say("change");
    const change = (step?: string) => ({ href: this.#moves.changeUrl(screen, title, step), title });
    if (!(asked instanceof Flow)) {
      const { questions } = await this.#check(screen, asked);
      return [{ title: undefined, rows: summaryRows(questions, change()) }];
    }
    const { root } = await this.#flows.finished(screen, asked);
    return outline(root).map((group) => ({
      title: group.title,
      rows: group.rows.map(({ label, answer, place }) => ({ label, answer, change: change(place) })),
    }));
  }

  async #check(screen: string, fields: Fields): Promise<{ questions: Question[]; answers: unknown }> {
    const questions = toQuestions(this.#sourceOf(screen), fields);
    const { answers, errors } = await validate(questions);
    if (errors.size === 0) return { questions, answers };
    // Nobody is told off for a screen that they have not seen.
    throw new Detour(screen, questions.some((question) => question.wasAsked) ? errors : new Map());
  }
}
