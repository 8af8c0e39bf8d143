import { type FlowRun, quoting, verbatim } from "@screenapp/questions";
import { drawAnswers } from "@screenapp/themes";
import { type Content, h } from "screenapp/html";
import { exchangeOf } from "../app/instance.ts";

/**
 * Draws the summary of a run in the app's theme, with no Change links. A row that has `was` says what it was.
 *
 * @example
 * return drawSummary(this, await runFlow(apply, stored.answers, { lang: this.lang }));
 */
export function drawSummary(app: object, { summary }: Pick<FlowRun, "summary">): Content {
  const { site, language } = exchangeOf(app, "drawSummary");
  const groups = summary.map(({ title, rows }) => ({
    title: title ?? undefined,
    rows: rows.map(({ label, text, was }) => {
      const before = typeof was === "string" && [
        "\n",
        h("small", quoting(language.locale.say("was", { text: was }), [was])),
      ];
      return {
        label,
        answer: { type: "lines" as const, content: [verbatim(text), before] },
        change: undefined,
      };
    }),
  }));
  return drawAnswers(groups, site.look.theme);
}
