import { markHandled } from "@screenapp/html/internal";
import {
  type DescribedField,
  describeField,
  type Fields,
  type FormSource,
  idOf,
  isList,
  type ListButtons,
  type ListQuestion,
  nextId,
  type PageStep,
  type Path,
  type Placing,
  type Presented,
  present,
  presentRecord,
  type Question,
  type Step,
  toQuestions,
} from "@screenapp/questions";
import { drawField, type ErrorSummaryView, type Theme } from "@screenapp/themes";
import type { Attributes, Content } from "screenapp/html";
import type { Journey } from "../journey/journey.ts";
import type { Destination } from "../journey/targets.ts";
import { CONTROLS } from "../wire/shared-names.ts";
import { buttonAttributes, linkAttributes } from "./attributes.ts";
import { backFrom } from "./back.ts";
import { Ids } from "./ids.ts";
import type { ButtonOptions, Moves, OwnButtonOptions } from "./moves.ts";
import { FORM_BREAK } from "./split.ts";

/** What a page is told before it is drawn. */
export interface RenderOptions {
  errors?: ReadonlyMap<string, string>;
  /** On the login screen: the name that was typed, and the move that waits. */
  login?: { user: string | undefined; next: string };
}

type Problem = ErrorSummaryView["errors"][number];

/** Readies a form for a button that stands outside it. It gives the form's id, and what must stand before the button. */
type JoinForm = (validates: boolean) => { id: string; before: Content };

const NONE: ReadonlyMap<string, string> = new Map();

const validates = ({ validate, carry }: ButtonOptions = {}): boolean => validate ?? carry !== false;

/** What one screen puts on its page. Each attempt at a page has a new one. */
export class RenderContext {
  errors: ReadonlyMap<string, string>;
  readonly waiting: string | undefined;
  /** Why a question is asked again, for the page to say. */
  reason: Presented["reason"];
  /** Whether an answer was found to be for another question than the one that is drawn. */
  hasDroppedAnswer = false;
  /** The names on this page that another screen has asked, with that screen. */
  askedElsewhere: ReadonlyMap<string, string> = NONE;
  readonly #source: FormSource;
  readonly #journey: Journey;
  /** What must stand outside the screen's forms, such as a form that is sent by GET. */
  readonly afterForms: Content[] = [];
  readonly #moves: Moves;
  readonly #theme: Theme;
  readonly #asked = new Map<string, { question: Question; id: string }>();
  /** On a page with errors, each question's lines in the error summary. */
  #problems: Map<string, Problem[]> | undefined;
  readonly #usedByHand: [form: number, name: string][] = [];
  readonly #ids = new Ids();
  #formBreaks = 0;
  #hasHeading = false;
  #heading: string | undefined;
  /** Buttons that were made before the flow's step was known. */
  #unsettled: (() => void)[] | undefined;
  #flow: Promise<unknown> | undefined;
  /** What the promises of the flow's step and of its buttons have come to. */
  #kept: Map<Content, Content> | undefined;
  #shown: { step: Step; path: Path } | undefined;
  #joinForm: JoinForm | undefined;

  constructor(
    source: FormSource,
    journey: Journey,
    moves: Moves,
    theme: Theme,
    { errors = NONE, login }: RenderOptions,
  ) {
    this.errors = errors;
    this.waiting = login?.next;
    this.#source = source;
    this.#journey = journey;
    this.#moves = moves;
    this.#theme = theme;
  }

  /** The page's questions by name, each with the id of its control. */
  get asked(): ReadonlyMap<string, { question: Question; id: string }> {
    return this.#asked;
  }

  /** The lists among them. */
  readonly lists: ListQuestion[] = [];

  get questions(): Question[] {
    return [...this.#asked.values()].map(({ question }) => question);
  }

  /** The page's errors, each with a link to the control that must change. */
  get problems(): Problem[] {
    if (this.errors.size === 0) return [];
    return [...this.errors].flatMap(
      ([name, text]) =>
        this.#problems?.get(name) ?? { href: `#${this.#asked.get(name)?.id ?? idOf(name)}`, text },
    );
  }

  get usedByHand(): readonly (readonly [form: number, name: string])[] {
    return this.#usedByHand;
  }

  get formCount(): number {
    return this.#formBreaks + 1;
  }

  get hasHeading(): boolean {
    return this.#hasHeading;
  }

  /** The text that leads the page's title. */
  get heading(): string | undefined {
    return this.#heading;
  }

  /** Says that the content has its own `h1`. The first such text leads the title. */
  noteHeading(text: string): void {
    this.#hasHeading = true;
    this.#heading ??= text;
  }

  /** `replayed` take the place of the questions of the same names. */
  ask(fields: Fields, replayed?: readonly Question[]): Content {
    let questions = toQuestions(this.#source, fields);
    if (replayed) questions = questions.map((own) => replayed.find(({ name }) => name === own.name) ?? own);
    // A question that is drawn twice is stamped once, and those of the login screen are part of no journey.
    const fresh = this.#asked.size === 0 ? questions : questions.filter(({ name }) => !this.#asked.has(name));
    if (this.waiting === undefined) this.#note(presentRecord(this.#source, fresh, this.errors));
    return questions.map((question) => this.draw(question));
  }

  #note({ reason, hasDropped, askedElsewhere }: Presented): void {
    if (askedElsewhere) this.askedElsewhere = new Map([...this.askedElsewhere, ...askedElsewhere]);
    this.reason ??= reason;
    this.hasDroppedAnswer ||= hasDropped;
  }

  /** The flow's step that the page shows, once that is known. */
  get shown(): { step: Step; path: Path } | undefined {
    return this.#shown;
  }

  /** What the page has to wait for before its buttons are right. */
  get pending(): Promise<unknown> | undefined {
    return this.#flow;
  }

  /** Says that the screen will probably ask a flow. */
  expectFlow(): void {
    this.#unsettled ??= [];
  }

  /** `find` gives the step to show, and `draw` its content. */
  askFlow(find: () => Promise<{ step: Step; path: Path }>, draw: (step: Step) => Content): Promise<Content> {
    if (this.#flow)
      throw new TypeError("A screen asks one flow, once. Run the other within it, with ask(name, flow).");
    const content: Promise<Content> = find().then((shown) => {
      const { step } = shown;
      this.#shown = shown;
      if (step.kind === "page") this.#presentStep(step);
      for (const settle of this.#unsettled ?? []) settle();
      return this.#keep(content, draw(step));
    });
    // The screen may end in a redirect or an error of its own, and never wait for this.
    content.catch(() => {});
    this.#flow = content;
    return content;
  }

  #keep(promise: Promise<Content>, content: Content): Content {
    this.#kept ??= new Map();
    this.#kept.set(promise, content);
    return content;
  }

  /** A screen's list of parts, with the step and its buttons in place of their promises. That spares awaiting them again. */
  withStep(content: Content): Content {
    const kept = this.#kept;
    return kept && Array.isArray(content) ? content.map((part) => kept.get(part) ?? part) : content;
  }

  #presentStep(step: PageStep): void {
    const presented = present(this.#source, step.questions, step.setting, this.errors);
    this.#note(presented);
    // A list that opens on its first item shows no page of its own on which to say why it is empty.
    for (let { owner } = step.sequence; owner; { owner } = owner.sequence)
      if (owner.kind === "page" && owner.changes.size > 0) this.#presentStep(owner);
    if (presented.hasDropped) this.#source.state.setAnswered(step.name, false);
  }

  /** A button of the app's. On an exit page, one that validates has nothing to lead on to. */
  appButton(to: Destination, title: string, options: ButtonOptions = {}): Content {
    const button = this.button(to, title, options);
    return validates(options) ? this.#onceSettled(() => this.#shown?.step.kind !== "exit" && button) : button;
  }

  /** To the step before, to the summary after a Change link, or else to the screen `last`. */
  backButton(last: Destination, title: string): Content {
    return this.#onceSettled(() => {
      const journey = this.#journey;
      const back = journey.isOnScreen ? backFrom(journey, this.#shown?.step) : undefined;
      if (back === "summary")
        return this.button(journey.place.returnTo, title, { validate: false, role: "back", undoes: true });
      const to = back ? this.#moves.here : last;
      return to && this.button(to, title, { validate: false, role: "back", step: back?.name });
    });
  }

  idFor(name: string): string {
    return this.#ids.take(idOf(name));
  }

  #onceSettled(make: () => Content): Content {
    if (this.#shown || this.#joinForm) return make();
    if (this.#flow) {
      const later: Promise<Content> = this.#flow.then(
        () => this.#keep(later, make()),
        () => undefined,
      );
      markHandled(later);
      return later;
    }
    if (!this.#unsettled) return make();
    const slot = [make()];
    this.#unsettled.push(() => slot.splice(0, 1, make()));
    return slot;
  }

  button(to: Destination, title: string, options?: OwnButtonOptions): Content {
    const theme = this.#theme;
    const view = this.#moves.button(to, title, options);
    view.attributes = buttonAttributes(view.attributes, options?.attributes);
    if (!this.#joinForm) return theme.button(view, theme);

    const look = view.look === "secondary" ? "inline" : view.look;
    const { id, before } = this.#joinForm(validates(options));
    const attributes = { ...view.attributes, form: id };
    return [before, theme.button({ ...view, look, attributes }, theme)];
  }

  link(href: string, title: string, attributes: Attributes | undefined): Content {
    return this.#theme.link({ attributes: linkAttributes(href, attributes), title }, this.#theme);
  }

  get formAction(): string {
    return this.#moves.formAction();
  }

  startUrl(): string {
    return this.#moves.startUrl();
  }

  /** Says that the forms are made, so that any further button stands outside them. */
  close(joinForm: JoinForm): void {
    this.#joinForm = joinForm;
  }

  newForm(): Content {
    this.#formBreaks++;
    return FORM_BREAK;
  }

  /** Says that the current form has a control of this name. */
  use(name: string): void {
    this.#usedByHand.push([this.#formBreaks, name]);
  }

  /** With `heading`, its label is the page's, and `intro` can only follow that as part of the hint. */
  draw(question: Question, heading?: { caption: string | undefined; intro: Content }): Content {
    const placing = this.#place(question);
    const view = describeField(question, heading ? { ...placing, heading } : placing);
    if (this.errors.size > 0) this.#noteProblems(view);
    return drawField(view, this.#theme);
  }

  #noteProblems(view: DescribedField): void {
    const { name, control, parts = [], next, later } = view;
    if (later)
      return void later.then(
        (known) => this.#noteProblems(known),
        () => {},
      );
    const problems = [view, ...parts, ...(next ? [next] : [])].flatMap(({ id, error, quoted }) =>
      error ? { href: `#${error.target ?? id}`, text: error.text, quoted } : [],
    );
    this.#problems ??= new Map();
    if (!this.#problems.has(name)) this.#problems.set(name, problems);
    if (control.type !== "boxes") return;
    for (const revealed of control.boxes.flatMap(({ reveal = [] }) => reveal)) this.#noteProblems(revealed);
  }

  /** The login's messages speak of a user name, which an app's own login screen may call something else. */
  #errorOf(name: string): string | undefined {
    const error = this.errors.get(name);
    const label = error && this.#asked.get(CONTROLS.user)?.question.field.label;
    const { locale } = this.#source;
    if (!label || (label === locale.say("user") && !locale.isReworded("user"))) return error;
    const key = (["loginBlank", "loginWrong"] as const).find((one) => error === locale.say(one));
    return key && !locale.isReworded(key) ? locale.say(`${key}As`, { label }) : error;
  }

  #place(question: Question): Placing {
    const { name, field } = question;
    const id = this.#ids.take(String(field.options.attributes?.id ?? idOf(name)));
    if (!this.#asked.has(name)) {
      this.#asked.set(name, { question, id });
      if (isList(question)) this.lists.push(question);
    }
    if (field.options.heading) this.#hasHeading = true;

    const theme = this.#theme;
    const listButtons: ListButtons = ({ verb, title, item = "", id, about }) => {
      const { screen } = (question as ListQuestion).field.options;
      const step = this.#shown?.step;
      const isInFlow = step?.kind === "page" && step.questions.includes(question);
      return this.#moves.button(isInFlow || verb === "remove" ? this.#moves.here : screen, title, {
        validate: false,
        role: verb === "add" ? "aside" : "inline",
        id,
        about: about && theme.answer(about, theme),
        ...(isInFlow && verb !== "remove"
          ? { step: `${name}.${item || nextId(this.#source, name)}` }
          : { change: { verb, list: name, id: item } }),
      });
    };
    const place = (revealed: Question): Placing => this.#place(revealed);
    return { id, error: this.#errorOf(name), removeName: CONTROLS.remove, listButtons, place };
  }
}
