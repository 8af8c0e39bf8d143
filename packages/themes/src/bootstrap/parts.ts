import { quoting } from "@screenapp/questions";
import { a, type Content, dd, div, dl, dt, h, h1, h2, li, p, span, ul } from "screenapp/html";
import { inLine } from "../answers.ts";
import { drawProgress } from "../progress.ts";
import { drawTable } from "../table.ts";
import { idsIn } from "../tasks.ts";
import type { AnswersView, Theme } from "../theme.ts";
import { captionOf, errorOf } from "./field.ts";
import { TABLE } from "./table.ts";

const unseen = (text: Content): Content => text !== undefined && span(".visually-hidden", [" ", text]);

const BUTTONS = {
  primary: "button.btn.btn-primary",
  secondary: "button.btn.btn-outline-secondary",
  back: "button.btn.btn-outline-secondary",
  inline: "button.btn.btn-link.p-0.border-0.align-baseline",
};
const BADGES = {
  notStarted: "text-bg-secondary",
  inProgress: "text-bg-primary",
  completed: "text-bg-success",
};
const ROW = ".list-group-item.d-flex.flex-wrap.justify-content-between.align-items-center.column-gap-3";

const answers = ({ groups }: AnswersView, theme: Theme): Content =>
  groups.map(({ title, rows }) => [
    title !== undefined && h2(".h4", title),
    dl(
      ".mb-4",
      rows.map(({ label, answer, change, about = label, quoted }) =>
        div(".row.g-0.column-gap-3.py-2.border-bottom", [
          dt(".col-12.col-sm-4", quoting(label, quoted)),
          dd(".col.mb-0.text-break", theme.answer(answer, theme)),
          change && dd(".col-auto.mb-0", a({ href: change.href }, [change.title, unseen(about)])),
        ]),
      ),
    ),
  ]);

/** All that stands within a page, apart from the fields. */
export const parts: Omit<Theme, "field" | "page" | "stylesheet" | "assets"> = {
  list: ({ id, rows, add }, theme) => [
    rows.length > 0 &&
      ul(
        ".list-group.mb-2",
        { id },
        rows.map(({ answers, change, remove }) =>
          li(ROW, [
            span(".text-break", inLine(answers, theme)),
            span(".d-flex.gap-3", [theme.button(change, theme), theme.button(remove, theme)]),
          ]),
        ),
      ),
    add && theme.button(add, theme),
  ],

  answer(view, theme) {
    if (view.type === "items") return view.items.map((item) => div(inLine(item, theme)));
    if (view.type === "text") return view.content;
    return span({ class: view.type === "muted" ? "text-body-secondary" : "screenapp-lines" }, view.content);
  },

  button: ({ attributes, title, about, look }) =>
    h(BUTTONS[attributes.form && look === "back" ? "inline" : look], attributes, [title, unseen(about)]),

  link: ({ attributes, title }) => a(attributes, title),

  // autofocus takes the place of the script that would move the focus here.
  errorSummary: ({ title, errors }) =>
    div(
      ".alert.alert-danger",
      { tabindex: -1, autofocus: true },
      div({ role: "alert" }, [
        h2(".alert-heading.h5", title),
        ul(
          ".mb-0",
          errors.map(({ href, text, quoted }) => li(a(".alert-link", { href }, quoting(text, quoted)))),
        ),
      ]),
    ),

  notice: ({ text }) => div(".alert.alert-info", { role: "status" }, text),

  summary: answers,
  answers,

  progress: (view) => drawProgress(view, { unseen: "visually-hidden" }),

  heading: (view) => [captionOf(view), h1(".h2.mb-3", view.text)],

  taskList: (view) =>
    div(".mb-4", [
      ul(
        ".list-group",
        { id: idsIn(view).list },
        view.tasks.map(({ title, href, status }, index) =>
          li(ROW, [
            a({ id: idsIn(view).links[index], href, "aria-describedby": status.id }, title),
            span(".badge", { id: status.id, class: BADGES[status.value] }, status.text),
          ]),
        ),
      ),
      errorOf(view),
    ]),

  dataTable: (view, theme) => drawTable(view, theme, TABLE),

  main: ({ attributes, notices, errorSummary, headline, forms }) =>
    h("main.py-4", attributes, [notices, errorSummary, headline, forms]),

  plainPage: ({ title, message, form, link, details }, theme) =>
    h("main.py-4#main", [
      theme.heading({ text: title, caption: undefined }, theme),
      p(message),
      details,
      form,
      link && p(theme.link({ attributes: { href: link.href }, title: link.title }, theme)),
    ]),
};
