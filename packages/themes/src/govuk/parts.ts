import { quoting } from "@screenapp/questions";
import { a, type Content, dd, div, dl, dt, h, h1, h2, li, p, span, strong, ul } from "screenapp/html";
import { inLine } from "../answers.ts";
import { drawProgress } from "../progress.ts";
import { drawTable } from "../table.ts";
import { idsIn } from "../tasks.ts";
import type { AnswersView, Theme } from "../theme.ts";
import { captionOf, errorOf } from "./field.ts";
import { TABLE } from "./table.ts";

const unseen = (text: Content): Content => text !== undefined && span(".govuk-visually-hidden", [" ", text]);

const TAGS = { notStarted: "govuk-tag govuk-tag--blue", inProgress: "govuk-tag govuk-tag--teal" };

const answers = ({ groups }: AnswersView, theme: Theme): Content =>
  groups.map(({ title, rows }) => [
    title !== undefined && h2(".govuk-heading-m", title),
    dl(
      ".govuk-summary-list",
      rows.map(({ label, answer, change, about = label, quoted }) =>
        div(
          ".govuk-summary-list__row",
          { class: !change && rows.some((row) => row.change) && "govuk-summary-list__row--no-actions" },
          [
            dt(".govuk-summary-list__key", quoting(label, quoted)),
            dd(".govuk-summary-list__value", theme.answer(answer, theme)),
            change &&
              dd(
                ".govuk-summary-list__actions",
                a(".govuk-link", { href: change.href }, [change.title, unseen(about)]),
              ),
          ],
        ),
      ),
    ),
  ]);

/** All that stands within a page, apart from the fields. */
export const parts: Omit<Theme, "field" | "page" | "stylesheet" | "assets"> = {
  list: ({ id, rows, add }, theme) => [
    rows.length > 0 &&
      dl(
        ".govuk-summary-list.screenapp-items",
        { id },
        rows.map(({ answers, change, remove }) =>
          div(".govuk-summary-list__row", [
            dt(".govuk-summary-list__key.govuk-!-font-weight-regular", inLine(answers, theme)),
            dd(
              ".govuk-summary-list__actions",
              ul(
                ".govuk-summary-list__actions-list",
                [change, remove].map((view) =>
                  li(".govuk-summary-list__actions-list-item", theme.button(view, theme)),
                ),
              ),
            ),
          ]),
        ),
      ),
    add && theme.button(add, theme),
  ],

  answer(view, theme) {
    if (view.type === "items") return view.items.map((item) => div(inLine(item, theme)));
    return view.type === "text" ? view.content : span({ class: `screenapp-${view.type}` }, view.content);
  },

  button({ attributes, title, about, look }) {
    const text = [title, unseen(about)];
    if (look === "inline") return h("button.govuk-link.screenapp-as-link", attributes, text);
    // Above the form, it is the design system's back link. Among other buttons, it is one of them.
    if (look === "back" && attributes.form)
      return h("button.govuk-back-link.screenapp-as-link", attributes, text);
    return h(
      look === "primary" ? "button.govuk-button" : "button.govuk-button.govuk-button--secondary",
      {
        type: "submit",
        "data-module": "govuk-button",
        "aria-disabled": attributes.disabled ? true : undefined,
        ...attributes,
      },
      text,
    );
  },

  link: ({ attributes, title }) => a(".govuk-link", attributes, title),

  // autofocus takes the place of the script that would move the focus here.
  errorSummary: ({ title, errors }) =>
    div(
      ".govuk-error-summary",
      { "data-module": "govuk-error-summary", tabindex: -1, autofocus: true },
      div({ role: "alert" }, [
        h2(".govuk-error-summary__title", title),
        div(
          ".govuk-error-summary__body",
          ul(
            ".govuk-list.govuk-error-summary__list",
            errors.map(({ href, text, quoted }) => li(a({ href }, quoting(text, quoted)))),
          ),
        ),
      ]),
    ),

  notice: ({ id, title, text }) =>
    div(
      ".govuk-notification-banner",
      { role: "region", "aria-labelledby": id, "data-module": "govuk-notification-banner" },
      [
        div(".govuk-notification-banner__header", h2(".govuk-notification-banner__title", { id }, title)),
        div(
          ".govuk-notification-banner__content",
          p(".govuk-notification-banner__heading", { role: "status" }, text),
        ),
      ],
    ),

  summary: answers,
  answers,

  progress: (view) => drawProgress(view, { text: "govuk-body-s", unseen: "govuk-visually-hidden" }),

  heading: (view) => [captionOf(view), h1(".govuk-heading-l", view.text)],

  taskList(view) {
    const list = ul(
      ".govuk-task-list",
      { id: idsIn(view).list },
      view.tasks.map(({ title, href, status: { id, value, text } }, index) =>
        li(".govuk-task-list__item.govuk-task-list__item--with-link", [
          div(
            ".govuk-task-list__name-and-hint",
            a(
              ".govuk-link.govuk-task-list__link",
              { id: idsIn(view).links[index], href, "aria-describedby": id },
              title,
            ),
          ),
          div(
            ".govuk-task-list__status",
            { id },
            value === "completed" ? text : strong({ class: TAGS[value] }, text),
          ),
        ]),
      ),
    );
    return view.error ? div(".govuk-form-group.govuk-form-group--error", [errorOf(view), list]) : list;
  },

  dataTable: (view, theme) => drawTable(view, theme, TABLE),

  main: ({ attributes, notices, errorSummary, headline, forms }) =>
    h("main.govuk-main-wrapper", attributes, column([notices, errorSummary, headline, forms])),

  plainPage: ({ title, message, form, link, details }, theme) =>
    h("main.govuk-main-wrapper#main", [
      column([
        theme.heading({ text: title, caption: undefined }, theme),
        p(".govuk-body", message),
        details,
        form,
        link && p(".govuk-body", theme.link({ attributes: { href: link.href }, title: link.title }, theme)),
      ]),
    ]),
};

function column(content: Content): Content {
  return div(".govuk-grid-row", div(".govuk-grid-column-two-thirds", content));
}
