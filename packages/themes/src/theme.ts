import type { AnswerView, ButtonView, FieldView, ListView } from "@screenapp/questions";
import type { Content } from "screenapp/html";

export interface ErrorSummaryView {
  title: string;
  errors: readonly { href: string; text: string }[];
}

/** Answers to check. A group without a title goes on from whatever stands before it. */
export interface SummaryView {
  groups: readonly { title: string | undefined; rows: readonly SummaryRowView[] }[];
}

export interface SummaryRowView {
  label: string;
  answer: AnswerView;
  change: { href: string; title: string };
}

/** The parts of a screen's `main` element, each drawn already. */
export interface MainView {
  /** For the `main` element. Tests and tools find the screen by them. */
  attributes: Readonly<Record<string, string | undefined>>;
  notices: Content;
  errorSummary: Content;
  headline: Content;
  forms: Content;
}

/** A page that stands in for a screen, to say what went wrong. */
export interface PlainPageView {
  title: string;
  message: string;
  /** A form whose button goes on with the visitor's answers. */
  form: Content;
  link: { href: string; title: string } | undefined;
  /** The error itself, under `debug`. */
  details: Content;
}

/** Draws one thing. It is given the whole theme, for the things within. */
type Draw<View> = (view: View, theme: Theme) => Content;

/** A function for each thing that the framework draws. */
export interface Theme {
  field: Draw<FieldView>;
  list: Draw<ListView>;
  answer: Draw<AnswerView>;
  button: Draw<ButtonView>;
  errorSummary: Draw<ErrorSummaryView>;
  notice: Draw<{ text: string }>;
  summary: Draw<SummaryView>;
  main: Draw<MainView>;
  plainPage: Draw<PlainPageView>;
}
