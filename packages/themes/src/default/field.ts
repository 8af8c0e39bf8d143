import { type BoxView, type ControlView, type FieldView, quoting } from "@screenapp/questions";
import { type Content, div, fieldset, h, h1, input, label, legend, option, p, span } from "screenapp/html";
import type { Theme } from "../theme.ts";

export function field(view: FieldView, theme: Theme): Content {
  const { hint, kept, error, isHeading } = view;
  const title = quoting(view.label, view.quoted);
  const text = view.optional ? [title, span(".optional", ` (${view.optional})`)] : title;
  const caption = captionOf(view);
  const body = [
    hint && div(".hint", { id: hint.id }, hint.content),
    kept && p(".kept", { id: kept.id }, quoting(kept.text, view.quoted)),
    errorOf(view),
    control(view.control, theme),
    kept?.remove.map((each) => box(each, theme, view.quoted)),
  ];

  const className = error ? "field has-error" : "field";
  if (view.layout === "fieldset") {
    const attributes = { class: className, "aria-describedby": view.describedBy };
    return fieldset(attributes, [legend(isHeading ? [caption, h1(text)] : text), body]);
  }
  const labelled = view.layout === "label" && label({ for: view.id }, text);
  return div({ class: className }, [isHeading ? [caption, h1(labelled || text)] : labelled, body]);
}

export function captionOf({ caption }: Pick<FieldView, "caption">): Content {
  return caption && span(".caption", caption);
}

export function errorOf({ error, quoted }: Pick<FieldView, "error" | "quoted">): Content {
  return (
    error &&
    p(".error-message", { id: error.id }, [
      span(".visually-hidden", error.prefix),
      quoting(error.text, quoted),
    ])
  );
}

function control(view: ControlView, theme: Theme): Content {
  switch (view.type) {
    case "input": {
      const { attributes, prefix, suffix } = view;
      const control = h("input", attributes);
      return prefix || suffix ? div(".signed", [sign(prefix), control, sign(suffix)]) : control;
    }
    case "textarea":
      return h("textarea", view.attributes, view.value);
    case "select":
      return h(
        "select",
        view.attributes,
        view.options.map(({ value, label, isSelected }) => option({ value, selected: isSelected }, label)),
      );
    case "boxes":
      return view.boxes.map((each) => [each.divider && div(".divider", each.divider), box(each, theme)]);
    case "date":
      return div(
        ".date",
        view.parts.map(({ part, label: text, attributes }) =>
          div({ class: part }, [label({ for: attributes.id }, text), input(attributes)]),
        ),
      );
    case "list":
      return theme.list(view, theme);
    case "custom":
      return view.content;
  }
}

function sign(text: string | undefined): Content {
  return text && span(text);
}

function box(
  { attributes, label: text, hint, reveal }: BoxView,
  theme: Theme,
  quoted?: readonly string[],
): Content {
  return div(".choice", [
    input(attributes),
    label({ for: attributes.id }, quoting(text, quoted)),
    hint && div(".hint", { id: hint.id }, hint.content),
    reveal &&
      div(
        ".reveal",
        reveal.map((inner) => theme.field(inner, theme)),
      ),
  ]);
}
