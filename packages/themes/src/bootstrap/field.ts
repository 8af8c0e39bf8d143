import { type BoxView, type ControlView, type FieldView, quoting } from "@screenapp/questions";
import {
  type Attributes,
  type Content,
  div,
  fieldset,
  h,
  h1,
  label,
  legend,
  option,
  p,
  span,
} from "screenapp/html";
import type { Theme } from "../theme.ts";

export function field(view: FieldView, theme: Theme): Content {
  const { kept, isHeading } = view;
  const isWrong = view.error !== undefined;
  const title = quoting(view.label, view.quoted);
  const text = view.optional ? [title, " ", span(".text-body-secondary", `(${view.optional})`)] : title;
  const caption = isHeading && captionOf(view);
  const hint = (classes?: string): Content =>
    view.hint && div(".form-text", { id: view.hint.id, class: classes }, view.hint.content);
  const controls = [
    kept && p(".mb-2", { id: kept.id }, quoting(kept.text, view.quoted)),
    control(view.control, isWrong, theme),
    kept &&
      kept.remove.length > 0 &&
      div(
        ".mt-2",
        kept.remove.map((remove) => box(remove, false, theme, view.quoted)),
      ),
    errorOf(view),
  ];

  if (view.layout === "fieldset") {
    const head = isHeading
      ? legend(h1(".h2", text))
      : legend(".form-label", { class: view.kind === "address" ? "fs-5" : "fs-6" }, text);
    return [
      caption,
      fieldset(".mb-3", { "aria-describedby": view.describedBy }, [head, hint("mt-0 mb-2"), controls]),
    ];
  }
  const labelled = view.layout === "label" && label(".form-label", { for: view.id }, text);
  if (!isHeading) return div(".mb-3", [labelled, controls, hint()]);
  // Bootstrap puts a hint below its control, but here it is also the page's introduction.
  return [caption, div(".mb-3", [h1(".h2", labelled || text), hint("mt-0 mb-2"), controls])];
}

export function captionOf({ caption }: Pick<FieldView, "caption">): Content {
  return caption && p(".fs-5.text-body-secondary.mb-1", caption);
}

export function errorOf({ error, quoted }: Pick<FieldView, "error" | "quoted">): Content {
  return (
    error &&
    div(".invalid-feedback.d-block", { id: error.id }, [
      span(".visually-hidden", error.prefix),
      quoting(error.text, quoted),
    ])
  );
}

const state = (attributes: Attributes): string => (attributes["aria-invalid"] ? ".is-invalid" : "");

function control(view: ControlView, isWrong: boolean, theme: Theme): Content {
  switch (view.type) {
    case "input": {
      const { attributes, prefix, suffix } = view;
      const input = h(`input.form-control${state(attributes)}`, attributes);
      const sign = (text?: string): Content => text && span(".input-group-text", text);
      return prefix || suffix ? div(".input-group", [sign(prefix), input, sign(suffix)]) : input;
    }
    case "textarea":
      return h(`textarea.form-control${state(view.attributes)}`, view.attributes, view.value);
    case "select":
      return h(
        `select.form-select${state(view.attributes)}`,
        view.attributes,
        view.options.map(({ value, label, isSelected }) => option({ value, selected: isSelected }, label)),
      );
    case "boxes": {
      const areAllWrong = isWrong && !view.boxes.some(({ attributes }) => attributes["aria-invalid"]);
      return view.boxes.map((each) => [
        each.divider && div(".my-1", each.divider),
        box(each, areAllWrong, theme),
      ]);
    }
    case "date":
      return div(
        ".d-flex.gap-2",
        view.parts.map(({ part, label: text, attributes }) =>
          div({ class: `screenapp-${part}` }, [
            label(".form-label.small.mb-1", { for: attributes.id }, text),
            h(`input.form-control${state(attributes)}`, attributes),
          ]),
        ),
      );
    case "list":
      return theme.list(view, theme);
    case "custom":
      return view.content;
  }
}

function box(
  { attributes, label: text, hint, reveal }: BoxView,
  isWrong: boolean,
  theme: Theme,
  quoted?: readonly string[],
): Content {
  return div(".form-check", [
    h(`input.form-check-input${isWrong ? ".is-invalid" : state(attributes)}`, attributes),
    label(".form-check-label", { for: attributes.id }, quoting(text, quoted)),
    hint && div(".form-text.mt-0", { id: hint.id }, hint.content),
    reveal &&
      div(
        ".screenapp-reveal.border-start.border-3.ps-3.mt-2",
        reveal.map((inner) => theme.field(inner, theme)),
      ),
  ]);
}
