import type { DescribedField } from "@screenapp/questions";
import type { Content } from "screenapp/html";
import type { Theme } from "./theme.ts";

const composing = new WeakMap<Theme, Theme>();

function compose(theme: Theme): Theme {
  const whole: Theme = { ...theme, field: (inner) => drawField(inner, theme) };
  composing.set(theme, whole);
  return whole;
}

/**
 * Draws a field that may be made of several, such as an address. The theme sees only plain fields, so one that
 * knows nothing of such a kind draws it too. The theme is handed on in a form that does the same for revealed fields.
 */
export function drawField(view: DescribedField, theme: Theme): Content {
  const whole = composing.get(theme) ?? compose(theme);
  if (!view.before && !view.parts && !view.after && !view.later) return theme.field(view, whole);

  const { before, parts, after, next, later, ...plain } = view;
  if (later) {
    const content = later.then((known) => drawField(known, theme));
    // The screen may end in a redirect or an error of its own, and never wait for this.
    content.catch(() => {});
    return [before, content];
  }
  const content = parts?.map((part) => theme.field(part, whole));
  const own = theme.field(content ? { ...plain, control: { type: "custom", content } } : plain, whole);
  return [before, own, after, next && theme.field(next, whole)];
}
