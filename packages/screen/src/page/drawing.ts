import {
  describeField,
  type Fields,
  idOf,
  type ListButtons,
  type ListQuestion,
  type Question,
  type Sheet,
  toQuestions,
} from "@screenapp/questions";
import type { Theme } from "@screenapp/themes";
import type { Content } from "screenapp/html";
import type { Destination } from "../journey/targets.ts";
import { CONTROLS } from "../wire/shared-names.ts";
import type { Moves, OwnButtonOptions } from "./moves.ts";
import { FORM_BREAK } from "./split.ts";

/** What a page is told before it is drawn. */
export interface Briefing {
  errors?: ReadonlyMap<string, string>;
  /** On the login screen: the name that was typed, and the move that waits. */
  login?: { user: string | undefined; next: string };
}

const NO_ERRORS: ReadonlyMap<string, string> = new Map();

/** What one screen puts on its page. Each attempt at a page has a new one. */
export class Drawing {
  readonly errors: ReadonlyMap<string, string>;
  readonly waiting: string | undefined;
  readonly #sheet: Sheet;
  readonly #moves: Moves;
  readonly #theme: Theme;
  readonly #asked = new Map<string, { question: Question; id: string }>();
  readonly #usedByHand: [form: number, name: string][] = [];
  #repeats = 0;
  #formBreaks = 0;
  #hasHeading = false;

  constructor(sheet: Sheet, moves: Moves, theme: Theme, { errors = NO_ERRORS, login }: Briefing) {
    this.errors = errors;
    this.waiting = login?.next;
    this.#sheet = sheet;
    this.#moves = moves;
    this.#theme = theme;
  }

  /** The page's questions by name, each with the id of its control. */
  get asked(): ReadonlyMap<string, { question: Question; id: string }> {
    return this.#asked;
  }

  get usedByHand(): readonly (readonly [form: number, name: string])[] {
    return this.#usedByHand;
  }

  get hasSeveralForms(): boolean {
    return this.#formBreaks > 0;
  }

  get hasHeading(): boolean {
    return this.#hasHeading;
  }

  ask(fields: Fields): Content {
    return toQuestions(this.#sheet, fields).map((question) => this.#draw(question));
  }

  button(to: Destination, title: string, options?: OwnButtonOptions): Content {
    return this.#theme.button(this.#moves.button(to, title, options), this.#theme);
  }

  newForm(): Content {
    this.#formBreaks++;
    return FORM_BREAK;
  }

  /** Says that the current form has a control of this name. */
  use(name: string): void {
    this.#usedByHand.push([this.#formBreaks, name]);
  }

  #draw(question: Question): Content {
    const { name, field } = question;
    const isRepeat = this.#asked.has(name);
    const id = String(field.options.attributes?.id ?? idOf(name)) + (isRepeat ? `--${++this.#repeats}` : "");
    if (!isRepeat) this.#asked.set(name, { question, id });
    if (field.options.heading) this.#hasHeading = true;

    const theme = this.#theme;
    const listButtons: ListButtons = ({ verb, title, item = "", id, about }) => {
      const { screen } = (question as ListQuestion).field.options;
      return this.#moves.listButton(
        screen,
        { verb, list: name, id: item },
        title,
        id,
        about && theme.answer(about, theme),
      );
    };
    const placing = { id, error: this.errors.get(name), removeName: CONTROLS.remove, listButtons };
    return theme.field(describeField(question, placing), theme);
  }
}
