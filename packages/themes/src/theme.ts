import type { AnswerView, ButtonView, FieldView, ListView } from "@screenapp/questions";
import type { Attributes, Content } from "screenapp/html";

/**
 * What is wrong on a page, each with a link to its control.
 *
 * @example
 * errorSummary: ({ title, errors }) =>
 *   div({ role: "alert" }, [h2(title), ul(errors.map(({ href, text }) => li(a({ href }, text))))])
 */
export interface ErrorSummaryView {
  title: string;
  /** `quoted` are the visitor's own texts that a message may hold, such as the names of files. */
  errors: readonly { href: string; text: string; quoted?: readonly string[] | undefined }[];
}

/**
 * A message that is shown once.
 *
 * @example
 * notice: ({ text }) => p({ role: "status" }, text)
 */
export interface NoticeView {
  /** Free for the theme to give to one element. */
  id: string;
  /** The word "Important" in the page's language. */
  title: string;
  text: string;
}

/**
 * A link to a screen.
 *
 * @example
 * link: ({ attributes, title }) => a(".underline", attributes, title)
 */
export interface LinkView {
  /** The `href`, and those that the app gave. */
  attributes: Attributes;
  title: string;
}

/**
 * Answers to check. A group without a title goes on from whatever stands before it.
 *
 * @example
 * summary: ({ groups }, theme) =>
 *   groups.map(({ title, rows }) => [title && h2(title), dl(rows.map((each) => row(each, theme)))])
 */
export interface SummaryView {
  groups: readonly { title: string | undefined; rows: readonly SummaryRowView[] }[];
}

/**
 * One question of a summary, with its answer and its Change link.
 *
 * @example
 * const row = ({ label, answer, change }: SummaryRowView, theme: Theme) =>
 *   [dt(label), dd(theme.answer(answer, theme)), dd(a({ href: change.href }, change.title))];
 */
export interface SummaryRowView {
  label: string;
  answer: AnswerView;
  change: { href: string; title: string };
  /** What a screen reader is to say after "Change", where the label would not tell this link from another. */
  about?: string | undefined;
  /** The visitor's own texts that the label may hold, such as the name of a list's item. */
  quoted?: readonly string[] | undefined;
}

/**
 * A summary in which some rows, or all, have no Change link.
 *
 * @example
 * answers: (view, theme) => div(".card", defaultTheme.answers(view, theme))
 */
export interface AnswersView {
  groups: readonly {
    title: string | undefined;
    rows: readonly (Omit<SummaryRowView, "change"> & { change?: SummaryRowView["change"] | undefined })[];
  }[];
}

/**
 * How far a flow has come.
 *
 * @example
 * progress: ({ position }) => p(".position", position)
 */
export interface ProgressView {
  /** The word "Progress" in the page's language. */
  label: string;
  /** Such as "Step 2 of 5". */
  position: string;
  steps: readonly { title: string; status: "done" | "current" | "todo"; statusText: string }[];
}

/**
 * A page's `h1`.
 *
 * @example
 * heading: ({ text, caption }) => [caption && p(caption), h1(text)]
 */
export interface HeadingView {
  text: string;
  /** Goes above it, to say which task or item the page belongs to. */
  caption: string | undefined;
}

/**
 * The parts of a journey that can be done in any order.
 *
 * @example
 * taskList: ({ id, tasks }) => ul({ id }, tasks.map(({ href, title }) => li(a({ href }, title))))
 */
export interface TaskListView {
  /** The error summary links here. With an error, it is best given to the link of the first task that is left. */
  id: string;
  error: FieldView["error"];
  tasks: readonly {
    title: string;
    href: string;
    /** The link is described by the element of this `id`. */
    status: { id: string; value: "notStarted" | "inProgress" | "completed"; text: string };
  }[];
}

/**
 * One page of a `dataTable()`.
 *
 * @example
 * dataTable: (view, theme) => div(".card", defaultTheme.dataTable(view, theme))
 */
export interface TableView {
  /** For the table. Every id that is this, `--` and a word is free for the theme. */
  id: string;
  caption: string | undefined;
  /** `reset` leads back to all the rows. */
  search: { field: FieldView; button: ButtonView; reset: LinkView | undefined } | undefined;
  /** Which rows are shown, or that there are none. It may quote the texts in `quoted`, which the visitor typed. */
  status: string;
  quoted: readonly string[];
  /** The heading of the column of checkboxes, if there is one. */
  tickLabel: string | undefined;
  /** `href` sorts by the column, and `order` is how it is sorted now. */
  columns: readonly {
    label: string;
    href: string | undefined;
    order: "ascending" | "descending" | undefined;
  }[];
  /** `id` is for the first cell, which labels the checkbox that has the attributes `tick`. */
  rows: readonly { id: string; tick: Attributes | undefined; cells: readonly Content[] }[];
  pagination: PaginationView | undefined;
}

/**
 * The links to a table's other pages.
 *
 * @example
 * const pager = ({ label, pages }: PaginationView) =>
 *   nav({ "aria-label": label }, pages.map((page) => (page ? a({ href: page.href }, page.title) : "…")));
 */
export interface PaginationView {
  label: string;
  previous: { href: string; title: string } | undefined;
  next: { href: string; title: string } | undefined;
  /** `title` is the number, and `label` is for screen readers. `undefined` stands for pages that are left out. */
  pages: readonly ({ href: string; title: string; label: string; isCurrent: boolean } | undefined)[];
}

/**
 * The parts of a screen's `main` element, each drawn already.
 *
 * @example
 * main: (view) => main(".wide", view.attributes, [view.notices, view.errorSummary, view.headline, view.forms])
 */
export interface MainView {
  /** For the `main` element. Tests and tools find the screen by them. */
  attributes: Readonly<Record<string, string | undefined>>;
  notices: Content;
  errorSummary: Content;
  headline: Content;
  forms: Content;
}

/**
 * A page that stands in for a screen, to say what went wrong.
 *
 * @example
 * plainPage: (view, theme) => div(".trouble", defaultTheme.plainPage(view, theme))
 */
export interface PlainPageView {
  title: string;
  message: string;
  /** A form whose button goes on with the visitor's answers. */
  form: Content;
  link: { href: string; title: string } | undefined;
  /** A progress bar, or the error itself under `debug`. */
  details: Content;
}

/**
 * A link of the main menu.
 *
 * @example
 * const item: NavigationItem = { title: "Orders", href: this.urlToScreen("orders"), isCurrent: name === "orders" };
 */
export interface NavigationItem {
  title: string;
  href: string;
  isCurrent?: boolean | undefined;
}

/**
 * The `html` element.
 *
 * @example
 * page: (view) => html({ lang: view.lang, dir: view.dir }, [head(view.head), body(view.body)])
 */
export interface PageView {
  lang: string;
  dir: string | undefined;
  head: Content;
  /** The `main` element. */
  body: Content;
  /** A link to it, for those who use a keyboard. */
  skip: { href: string; title: string };
  /** The app's name, and a `label` for the part of the page that shows it. A page that stands in for a screen has none. */
  application: { href: string; title: string; label: string } | undefined;
  navigation: { label: string; items: readonly NavigationItem[] } | undefined;
  /** The language that the page is in has no button. */
  languages:
    | { label: string; items: readonly { lang: string; title: string; button: Content }[] }
    | undefined;
  back: Content;
  footer: Content;
  /** The URLs of the theme's assets, by name. */
  assets: Readonly<Record<string, string>>;
}

/**
 * A file that a theme needs, such as a font.
 *
 * @example
 * assets: { "logo.svg": { type: "image/svg+xml", body: readFileSync("logo.svg") } }
 */
export interface Asset {
  /** Its media type. */
  type: string;
  body: string | Uint8Array<ArrayBuffer>;
}

/** Draws one thing. It is given the whole theme, for the things within. */
type Draw<View> = (view: View, theme: Theme) => Content;

/**
 * A function for each thing that the framework draws, and the CSS that goes with them.
 *
 * @example
 * const theme: Partial<Theme> = { notice: ({ text }) => p(".toast", { role: "status" }, text) };
 * Shop.app({ theme });
 */
export interface Theme {
  field: Draw<FieldView>;
  list: Draw<ListView>;
  answer: Draw<AnswerView>;
  button: Draw<ButtonView>;
  link: Draw<LinkView>;
  errorSummary: Draw<ErrorSummaryView>;
  notice: Draw<NoticeView>;
  summary: Draw<SummaryView>;
  answers?: Draw<AnswersView>;
  progress?: Draw<ProgressView>;
  heading: Draw<HeadingView>;
  taskList: Draw<TaskListView>;
  dataTable?: Draw<TableView>;
  main: Draw<MainView>;
  plainPage: Draw<PlainPageView>;
  page: Draw<PageView>;
  stylesheet: string;
  /** Files by name. The stylesheet refers to one as `url(name)`. */
  assets: Readonly<Record<string, Asset>>;
}
