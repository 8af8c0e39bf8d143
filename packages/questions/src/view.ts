import type { Attributes, Content } from "screenapp/html";

/**
 * One question, with all that is needed to draw it accessibly.
 *
 * @example
 * field: (view, theme) => div(".question", defaultTheme.field(view, theme))
 */
export interface FieldView {
  name: string;
  /** `text`, `date` and so on, or the name of a kind that the app defined. */
  kind: string;
  /** The id of the control, or of the first of several. */
  id: string;
  /** A label above one control, a fieldset round several, or a box that has its own label. */
  layout: "label" | "fieldset" | "own";
  label: string;
  /** The word "optional" in the page's language, if the question is. */
  optional: string | undefined;
  /** Whether the label is the page's `h1`. */
  isHeading: boolean;
  /** Goes above a label that is the heading, to say which task or item it belongs to. */
  caption: string | undefined;
  hint: { id: string; content: Content } | undefined;
  /** An answer that no control can show again, and the boxes that remove it: one for each file. */
  kept: { id: string; text: string; remove: readonly BoxView[] } | undefined;
  /** `prefix` is for screen readers. `target` is the id of the control that must change, if not the field's. */
  error: { id: string; prefix: string; text: string; target?: string } | undefined;
  /** The visitor's own texts that `label`, `error` and `kept` may quote, such as the names of files. */
  quoted?: readonly string[] | undefined;
  /** The ids of `hint`, `kept` and `error`, for a fieldset's `aria-describedby`. A lone control has them already. */
  describedBy: string | undefined;
  control: ControlView;
}

/** A field as it is described, with what `drawField` puts together from plain fields for any theme. */
export interface DescribedField extends FieldView {
  before?: Content;
  /** The fields that stand within its fieldset, as the boxes of an address do. */
  parts?: readonly FieldView[];
  /** What follows it, and then a field that belongs to it, as the matches of a search do. */
  after?: Content;
  next?: FieldView;
  /** Takes its place, where it has to wait for something. */
  later?: Promise<DescribedField>;
}

/**
 * What a question is answered with. Each `attributes` is complete but for the theme's classes.
 *
 * @example
 * const typedBox = (control: ControlView) => control.type === "input" && input(".box", control.attributes);
 */
export type ControlView =
  | InputView
  | { type: "textarea"; attributes: Attributes; value: string | undefined }
  | { type: "select"; attributes: Attributes; options: readonly OptionView[] }
  | { type: "boxes"; boxes: readonly BoxView[] }
  | { type: "date"; parts: readonly DatePartView[] }
  | ListView
  | { type: "custom"; content: Content };

export interface InputView {
  type: "input";
  attributes: Attributes;
  /** Text that stands just before the control, such as a currency sign. */
  prefix?: string | undefined;
  /** Text that stands just after it. */
  suffix?: string | undefined;
}

export interface OptionView {
  value: string;
  label: string;
  isSelected: boolean;
}

/**
 * A radio button or a checkbox.
 *
 * @example
 * const drawBox = (box: BoxView) => label([input(box.attributes), box.label]);
 */
export interface BoxView {
  attributes: Attributes;
  label: string;
  hint?: { id: string; content: Content } | undefined;
  /** The word "or", to stand before a box that is set apart from those above it. */
  divider?: string | undefined;
  /** Whether it is a "None of these", which rules the others out. */
  isExclusive?: boolean | undefined;
  /** Further questions, which stand beneath the box and show only while it is ticked. */
  reveal?: readonly FieldView[] | undefined;
}

/** One box of a date. The parts come in the order of the page's language, and a month has no day. */
export interface DatePartView {
  part: "day" | "month" | "year";
  label: string;
  attributes: Attributes;
}

/**
 * The items of a `field.list`, with the buttons that change, remove and add one.
 *
 * @example
 * list: (view, theme) => div(".rows", defaultTheme.list(view, theme))
 */
export interface ListView {
  type: "list";
  /** For the list itself, when there is no `add` button to bear the field's id. */
  id: string | undefined;
  rows: readonly { answers: readonly AnswerView[]; change: ButtonView; remove: ButtonView }[];
  add: ButtonView | undefined;
}

/**
 * A button that the framework draws.
 *
 * @example
 * button: ({ attributes, title }) => button(".rounded", attributes, title)
 */
export interface ButtonView {
  /** They say what the button does, so pass them all on. */
  attributes: Attributes;
  title: string;
  /** What a screen reader says after the title, to tell like buttons apart. */
  about: Content;
  /** An `inline` button stands in a row of a list, and looks like a link. */
  look: "primary" | "secondary" | "back" | "inline";
}

/**
 * An answer as a summary shows it. `muted` stands in for one that is blank or private.
 *
 * @example
 * answer: (view, theme) => (view.type === "muted" ? em(view.content) : defaultTheme.answer(view, theme))
 */
export type AnswerView =
  | { type: "text" | "lines" | "muted"; content: Content }
  | { type: "items"; items: readonly (readonly AnswerView[])[] };

/** Makes the buttons of one list. `item` is the id of the row, and `id` that of the button. */
export type ListButtons = (button: {
  verb: "add" | "change" | "remove";
  title: string;
  item?: string;
  id?: string;
  about?: AnswerView | undefined;
}) => ButtonView;
