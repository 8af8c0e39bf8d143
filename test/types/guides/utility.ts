import { a, div, fieldset, h, h1, h2, label, legend, li, p, span, ul } from "screenapp/html";
import { defaultTheme, type Theme } from "screenapp/themes";

export const utility: Partial<Theme> = {
  field(view, theme) {
    const { control, hint, error } = view;
    // This theme draws one-line inputs and dates, and leaves the rest to the default theme.
    if (view.kept || view.isHeading) return defaultTheme.field(view, theme);
    const box = `input.border.rounded.p-2.w-full${error ? ".border-red-700" : ""}`;
    const title = [view.label, view.optional && span(".font-normal", ` (${view.optional})`)];
    const notes = [
      hint && div(".text-gray-600", { id: hint.id }, hint.content),
      error && p(".text-red-700", { id: error.id }, [span(".sr-only", error.prefix), error.text]),
    ];

    if (control.type === "input" && !control.prefix && !control.suffix)
      return div(".mb-6", [label(".font-bold", { for: view.id }, title), notes, h(box, control.attributes)]);
    if (control.type !== "date") return defaultTheme.field(view, theme);

    const parts = control.parts.map((part) => label(".w-20", [part.label, h(box, part.attributes)]));
    return fieldset(".mb-6", { "aria-describedby": view.describedBy }, [
      legend(".font-bold", title),
      notes,
      div(".flex.gap-2", parts),
    ]);
  },

  button: ({ attributes, title, about, look }) =>
    h(look === "primary" ? "button.rounded.p-2.bg-blue-700.text-white" : "button.underline", attributes, [
      title,
      about && span(".sr-only", [" ", about]),
    ]),

  errorSummary: ({ title, errors }) =>
    div(".border.border-red-700.p-2.mb-6", { role: "alert", tabindex: -1, autofocus: true }, [
      h2(".font-bold", title),
      ul(errors.map(({ href, text }) => li(a(".underline", { href }, text)))),
    ]),

  notice: ({ text }) => p(".bg-green-100.p-2.mb-6", { role: "status" }, text),

  heading: ({ text, caption }) => [caption && p(".text-gray-600", caption), h1(".text-3xl.mb-6", text)],
};
