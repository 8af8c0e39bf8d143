import { type Question, type Sheet, toQuestions, validate } from "@screenapp/questions";
import type { SummaryRowView, Theme } from "@screenapp/themes";
import type { Content } from "screenapp/html";
import { Detour } from "../journey/detour.ts";
import type { Moves } from "../page/moves.ts";
import { summaryRows } from "../page/summary.ts";
import type { Gate } from "./gate.ts";

/** The checked answers of the screens that an app names. */
export class Answers {
  readonly #gate: Gate;
  readonly #sheetOf: (screen: string) => Sheet;
  readonly #moves: Moves;
  readonly #theme: Theme;

  constructor(gate: Gate, sheetOf: (screen: string) => Sheet, moves: Moves, theme: Theme) {
    this.#gate = gate;
    this.#sheetOf = sheetOf;
    this.#moves = moves;
    this.#theme = theme;
  }

  /** A screen's answers, or a detour to that screen. */
  async of(screen: string): Promise<unknown> {
    return (await this.#check(screen)).answers;
  }

  async summary(screens: readonly string[]): Promise<Content> {
    const rows: SummaryRowView[] = [];
    for (const screen of screens) {
      const { questions } = await this.#check(screen);
      const title = this.#sheetOf(screen).locale.say("change");
      rows.push(...summaryRows(questions, { href: this.#moves.changeUrl(screen, title), title }));
    }
    return this.#theme.summary({ groups: [{ title: undefined, rows }] }, this.#theme);
  }

  async #check(screen: string): Promise<{ questions: Question[]; answers: unknown }> {
    const questions = toQuestions(this.#sheetOf(screen), await this.#gate.fieldsNamedByApp(screen));
    const { answers, errors } = await validate(questions);
    if (errors.size === 0) return { questions, answers };
    // Nobody is told off for a screen that they have not seen.
    throw new Detour(screen, questions.some((question) => question.wasAsked) ? errors : new Map());
  }
}
