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
  const { hint, kept, error, isHeading } = view;
  const title = quoting(view.label, view.quoted);
  const text = view.optional ? [title, " ", span(`(${view.optional})`)] : title;
  const caption = isHeading && captionOf(view);
  const body = [
    hint && div(".govuk-hint", { id: hint.id }, hint.content),
    kept && p(".govuk-body", { id: kept.id }, quoting(kept.text, view.quoted)),
    errorOf(view),
    control(view.control, view.kind, theme),
    kept &&
      kept.remove.length > 0 &&
      boxes(kept.remove, theme, "govuk-checkboxes--small govuk-!-margin-top-2", view.quoted),
  ];
  const group = (content: Content): Content =>
    div(".govuk-form-group", { class: error && "govuk-form-group--error" }, content);

  if (view.layout === "fieldset") {
    // With the role, screen readers say the description of a group of text boxes too.
    const role = view.control.type === "boxes" ? undefined : "group";
    const head = isHeading
      ? legend(".govuk-fieldset__legend.govuk-fieldset__legend--l", h1(".govuk-fieldset__heading", text))
      : legend(
          ".govuk-fieldset__legend",
          { class: view.kind === "address" && "govuk-fieldset__legend--m" },
          text,
        );
    return [
      caption,
      group(fieldset(".govuk-fieldset", { role, "aria-describedby": view.describedBy }, [head, body])),
    ];
  }
  if (view.layout === "own") return [caption, isHeading && h1(".govuk-heading-l", text), group(body)];
  const labelled = label(".govuk-label", { class: isHeading && "govuk-label--l", for: view.id }, text);
  return [caption, group([isHeading ? h1(".govuk-label-wrapper", labelled) : labelled, body])];
}

export function captionOf({ caption }: Pick<FieldView, "caption">): Content {
  return caption && span(".govuk-caption-l", caption);
}

export function errorOf({ error, quoted }: Pick<FieldView, "error" | "quoted">): Content {
  return (
    error &&
    p(".govuk-error-message", { id: error.id }, [
      span(".govuk-visually-hidden", error.prefix.trimEnd()),
      " ",
      quoting(error.text, quoted),
    ])
  );
}

/** As the design system's pattern for addresses has them. */
const WIDTHS = new Map([
  ["address.town", ".govuk-!-width-two-thirds"],
  ["address.region", ".govuk-!-width-two-thirds"],
  ["address.postcode", ".govuk-input--width-10"],
]);

const classes = (block: string, attributes: Attributes): string =>
  attributes["aria-invalid"] ? `.${block}.${block}--error` : `.${block}`;

function control(view: ControlView, kind: string, theme: Theme): Content {
  switch (view.type) {
    case "input": {
      const { attributes, prefix, suffix } = view;
      const input = h(
        `input${classes(attributes.type === "file" ? "govuk-file-upload" : "govuk-input", attributes)}${WIDTHS.get(kind) ?? ""}`,
        attributes,
      );
      if (!prefix && !suffix) return input;
      return div(".govuk-input__wrapper", [
        prefix && div(".govuk-input__prefix", { "aria-hidden": true }, prefix),
        input,
        suffix && div(".govuk-input__suffix", { "aria-hidden": true }, suffix),
      ]);
    }
    case "textarea":
      return h(`textarea${classes("govuk-textarea", view.attributes)}`, view.attributes, view.value);
    case "select":
      return h(
        `select${classes("govuk-select", view.attributes)}`,
        view.attributes,
        view.options.map(({ value, label, isSelected }) => option({ value, selected: isSelected }, label)),
      );
    case "boxes":
      return boxes(view.boxes, theme, kind === "yesNo" ? "govuk-radios--inline" : undefined);
    case "date":
      return div(
        ".govuk-date-input",
        view.parts.map(({ part, label: text, attributes }) => {
          const width = `.govuk-input--width-${part === "year" ? 4 : 2}`;
          return div(
            ".govuk-date-input__item",
            div(".govuk-form-group", [
              label(".govuk-label.govuk-date-input__label", { for: attributes.id }, text),
              h(`input${classes("govuk-input", attributes)}.govuk-date-input__input${width}`, attributes),
            ]),
          );
        }),
      );
    case "list":
      return theme.list(view, theme);
    case "custom":
      return view.content;
  }
}

function boxes(
  views: readonly BoxView[],
  theme: Theme,
  modifiers?: string,
  quoted?: readonly string[],
): Content {
  const block = views[0]?.attributes.type === "radio" ? "govuk-radios" : "govuk-checkboxes";
  const items = views.map(({ attributes, label: text, hint, reveal, divider, isExclusive }) => {
    const revealId = reveal && `${attributes.id}--reveal`;
    return [
      divider && h(`div.${block}__divider`, divider),
      h(`div.${block}__item`, [
        h(`input.${block}__input`, {
          ...attributes,
          "data-aria-controls": revealId,
          "data-behaviour": isExclusive && attributes.type === "checkbox" ? "exclusive" : undefined,
        }),
        h(`label.govuk-label.${block}__label`, { for: attributes.id }, quoting(text, quoted)),
        hint && h(`div.govuk-hint.${block}__hint`, { id: hint.id }, hint.content),
      ]),
      reveal &&
        h(
          `div.${block}__conditional`,
          { id: revealId, class: !attributes.checked && `${block}__conditional--hidden` },
          reveal.map((inner) => theme.field(inner, theme)),
        ),
    ];
  });
  return h(`div.${block}`, { class: modifiers, "data-module": block }, items);
}
