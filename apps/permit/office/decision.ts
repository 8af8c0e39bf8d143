import { field, flow, type SummarySection } from "screenapp";

const CHOICES = [
  { value: "approved", label: "Approve it" },
  { value: "returned", label: "Return it with comments" },
  { value: "refused", label: "Refuse it" },
] as const;

/** How a caseworker decides a case that has this summary. */
export function decision(summary: SummarySection[], lang: string) {
  const language = new Intl.DisplayNames("en", { type: "language" }).of(lang);
  const note = { hint: `The resident will read this. They applied in ${language}.`, max: 1000 };
  const answers = summary
    .flatMap(({ rows }) => rows)
    .flatMap(({ name, label, text }) => (name && name !== "declaration" ? { name, label, text } : []));
  const key = ({ name }: { name: string }): string => name;

  return flow(async (ask) => {
    const kind = await ask(
      "kind",
      field.radios("What is your decision?", CHOICES, { summaryLabel: "Decision" }),
    );
    if (kind === "approved") return { kind };
    if (kind === "refused")
      return { kind, reason: await ask("reason", field.textarea("Why is it refused?", note)) };

    const picks = field.picks("Which answers must change?", answers, ({ label }) => label, { key });
    const comments = await ask.each(
      "comments",
      await ask("answers", picks),
      async (ask, { name, label, text }) => {
        const comment = field.textarea(`Comment on “${label}”`, {
          ...note,
          hint: `They answered: ${text}. ${note.hint}`,
        });
        return { name, label, text: await ask("text", comment) };
      },
      { key },
    );
    return { kind, comments };
  });
}
