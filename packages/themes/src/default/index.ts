import { quoting } from "@screenapp/questions";
import type { Content } from "screenapp/html";
import { a, dd, div, dl, dt, h, h1, h2, li, main, p, span, ul } from "screenapp/html";
import { inLine } from "../answers.ts";
import { drawProgress } from "../progress.ts";
import { drawTable } from "../table.ts";
import { idsIn } from "../tasks.ts";
import type { AnswersView, Theme } from "../theme.ts";
import { captionOf, errorOf, field } from "./field.ts";
import { page } from "./page.ts";
import { DEFAULT_LOOK } from "./stylesheet.ts";
import { TABLE } from "./table.ts";

const answers = ({ groups }: AnswersView, theme: Theme): Content =>
  groups.map(({ title, rows }) => [
    title !== undefined && h2(title),
    dl(
      ".summary",
      rows.map(({ label, answer, change, about = label, quoted }) =>
        div([
          dt(quoting(label, quoted)),
          dd(theme.answer(answer, theme)),
          change &&
            dd(
              ".row-actions",
              a({ href: change.href }, [change.title, span(".visually-hidden", ` ${about}`)]),
            ),
        ]),
      ),
    ),
  ]);

/**
 * The theme of an app that names none. Call its functions to wrap them.
 *
 * @example
 * const theme: Partial<Theme> = { field: (view, all) => div(".card", defaultTheme.field(view, all)) };
 */
export const defaultTheme: Required<Theme> = {
  field,

  list: ({ id, rows, add }, theme) => [
    rows.length > 0 &&
      ul(
        ".items",
        { id },
        rows.map(({ answers, change, remove }) =>
          li([
            span(inLine(answers, theme)),
            span(".row-actions", [theme.button(change, theme), theme.button(remove, theme)]),
          ]),
        ),
      ),
    add && theme.button(add, theme),
  ],

  answer(view, theme) {
    if (view.type === "items") return view.items.map((item) => div(inLine(item, theme)));
    return view.type === "text" ? view.content : span({ class: view.type }, view.content);
  },

  button: ({ attributes, title, about, look }) =>
    h(
      look === "primary" ? "button" : "button.secondary",
      attributes,
      about === undefined ? title : [title, span(".visually-hidden", [" ", about])],
    ),

  link: ({ attributes, title }) => h("a", attributes, title),

  // autofocus takes the place of the script that would move the focus here.
  errorSummary: ({ title, errors }) =>
    div(
      ".error-summary",
      { tabindex: -1, autofocus: true },
      div({ role: "alert" }, [
        h2(title),
        ul(errors.map(({ href, text, quoted }) => li(a({ href }, quoting(text, quoted))))),
      ]),
    ),

  notice: ({ text }) => p(".notice", { role: "status" }, text),

  summary: answers,
  answers,

  progress: (view) => drawProgress(view, { unseen: "visually-hidden" }),

  heading: (view) => (view.caption ? [captionOf(view), h1(view.text)] : h1(view.text)),

  taskList: (view) => [
    errorOf(view),
    ul(
      ".tasks",
      { id: idsIn(view).list },
      view.tasks.map(({ title, href, status }, index) =>
        li([
          a({ id: idsIn(view).links[index], href, "aria-describedby": status.id }, title),
          span({ id: status.id, "data-status": status.value }, status.text),
        ]),
      ),
    ),
  ],

  dataTable: (view, theme) => drawTable(view, theme, TABLE),

  main: ({ attributes, notices, errorSummary, headline, forms }) =>
    h("main", attributes, [notices, errorSummary, headline, forms]),

  plainPage: ({ title, message, form, link, details }) =>
    main({ id: "main" }, [
      h1(title),
      p(message),
      details,
      form,
      link && p(a({ href: link.href }, link.title)),
    ]),

  page,
  stylesheet: DEFAULT_LOOK,
  assets: {},
};
