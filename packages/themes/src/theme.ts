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

/** A page's `h1`. */
export interface HeadingView {
  text: string;
  /** Goes above it, to say which task or item the page belongs to. */
  caption: string | undefined;
}

/** The parts of a journey that can be done in any order. */
export interface TaskListView {
  /** The error summary links here. */
  id: string;
  error: FieldView["error"];
  tasks: readonly {
    title: string;
    href: string;
    /** The link is described by the element of this `id`. */
    status: { id: string; value: "notStarted" | "inProgress" | "completed"; text: string };
  }[];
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
  heading: Draw<HeadingView>;
  taskList: Draw<TaskListView>;
  main: Draw<MainView>;
  plainPage: Draw<PlainPageView>;
}
