import { type Content, h } from "screenapp/html";
import type { BoxView, ControlView, FieldView, Theme } from "screenapp/themes";

const hidden = (content: Content) => h("span.sr-only", [" ", content]);
const hintOf = (hint: FieldView["hint"]) => hint && h("div.own-hint", { id: hint.id }, hint.content);
const errorOf = (error: FieldView["error"]) =>
  error && h("p.own-error", { id: error.id }, [hidden(error.prefix), error.text]);

function box({ attributes, label, hint, reveal }: BoxView, all: Theme): Content {
  return h("div.own-box", [
    h("input", attributes),
    h("label", { for: attributes.id }, label),
    hintOf(hint),
    reveal?.map((inner) => all.field(inner, all)),
  ]);
}

function control(view: ControlView, all: Theme): Content {
  switch (view.type) {
    case "input":
      return [view.prefix, h("input", view.attributes), view.suffix];
    case "textarea":
      return h("textarea", view.attributes, view.value);
    case "select":
      return h(
        "select",
        view.attributes,
        view.options.map(({ value, label, isSelected }) =>
          h("option", { value, selected: isSelected }, label),
        ),
      );
    case "boxes":
      return view.boxes.map((each) => box(each, all));
    case "date":
      return view.parts.map(({ part, label, attributes }) =>
        h("div", { class: part }, [h("label", { for: attributes.id }, label), h("input", attributes)]),
      );
    case "list":
      return all.list(view, all);
    case "custom":
      return view.content;
  }
}

/** Has every part that the release has, and calls none of the default theme's. A new part that is required would break it. */
export const theme: Theme = {
  field(view, all) {
    const words = [view.label, view.optional && h("span", ` (${view.optional})`)];
    const title = (content: Content) => (view.isHeading ? [view.caption, h("h1", content)] : content);
    const body = [
      hintOf(view.hint),
      view.kept && h("p", { id: view.kept.id }, view.kept.text),
      errorOf(view.error),
      control(view.control, all),
      view.kept?.remove.map((each) => box(each, all)),
    ];
    if (view.layout === "fieldset")
      return h("fieldset.own-field", { "aria-describedby": view.describedBy }, [
        h("legend", title(words)),
        body,
      ]);
    return h("div.own-field", [view.layout === "label" && title(h("label", { for: view.id }, words)), body]);
  },
  list: ({ id, rows, add }, all) => [
    h(
      "ol.own-list",
      { id },
      rows.map(({ answers, change, remove }) =>
        h("li", [
          answers.map((answer) => h("div", all.answer(answer, all))),
          all.button(change, all),
          all.button(remove, all),
        ]),
      ),
    ),
    add && all.button(add, all),
  ],
  answer: (view, all) =>
    view.type === "items"
      ? view.items.map((item) => item.map((answer) => h("div", all.answer(answer, all))))
      : h("span", { class: `own-${view.type}` }, view.content),
  button: ({ attributes, title, about, look }) =>
    h(`button.own-${look}`, attributes, [title, about !== undefined && hidden(about)]),
  link: ({ attributes, title }) => h("a.own-link", attributes, title),
  errorSummary: ({ title, errors }) =>
    h("div.own-errors", { role: "alert" }, [
      h("h2", title),
      h(
        "ul",
        errors.map(({ href, text }) => h("li", h("a", { href }, text))),
      ),
    ]),
  notice: ({ id, title, text }) =>
    h("aside.own-notice", [h("h2", { id }, title), h("p", { role: "status" }, text)]),
  summary: ({ groups }, all) =>
    groups.map(({ title, rows }) => [
      title && h("h2", title),
      h(
        "dl.own-summary",
        rows.map(({ label, answer, change }) =>
          h("div", [
            h("dt", label),
            h("dd", all.answer(answer, all)),
            h("dd", h("a", { href: change.href }, [change.title, hidden(label)])),
          ]),
        ),
      ),
    ]),
  heading: ({ text, caption }) => [caption && h("p", caption), h("h1.own-heading", text)],
  taskList: ({ id, error, tasks }) => [
    errorOf(error),
    h(
      "ul.own-tasks",
      { id },
      tasks.map(({ title, href, status }) =>
        h("li", [
          h("a", { href, "aria-describedby": status.id }, title),
          h("div", { id: status.id, class: status.value }, status.text),
        ]),
      ),
    ),
  ],
  main: ({ attributes, notices, errorSummary, headline, forms }) =>
    h("main.own-main", attributes, [notices, errorSummary, headline, forms]),
  plainPage: ({ title, message, form, link, details }) =>
    h("main.own-plain", [
      h("h1", title),
      h("p", message),
      details,
      form,
      link && h("a", { href: link.href }, link.title),
    ]),
  page: ({ lang, dir, head, body, skip, application, navigation, languages, back, footer, assets }) =>
    h("html", { lang, dir }, [
      h("head", [head, h("link", { rel: "icon", href: assets["dot.svg"] })]),
      h("body.own-page", [
        h("a", { href: skip.href }, skip.title),
        application &&
          h(
            "header",
            { "aria-label": application.label },
            h("a", { href: application.href }, application.title),
          ),
        navigation?.items.map(({ title, href }) => h("a", { href }, title)),
        languages?.items.map(({ title, button }) => button ?? title),
        back,
        body,
        footer,
      ]),
    ]),
  stylesheet: ".own-page { background: url(dot.svg); }",
  assets: { "dot.svg": { type: "image/svg+xml", body: '<svg xmlns="http://www.w3.org/2000/svg"/>' } },
};
