import { displayAnswer, type Question, withRevealed } from "@screenapp/questions";
import type { SummaryRowView } from "@screenapp/themes";

/** The rows of a summary for the questions of one page. */
export function summaryRows(
  questions: readonly Question[],
  change: SummaryRowView["change"],
): SummaryRowView[] {
  return withRevealed(questions).map((question) => ({
    label: question.field.label,
    answer: displayAnswer(question),
    change,
  }));
}
