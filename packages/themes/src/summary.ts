import type { Content } from "screenapp/html";
import { defaultTheme } from "./default/index.ts";
import type { AnswersView, SummaryView, Theme } from "./theme.ts";

/** Draws a summary. A theme's `summary` counts on a Change link in every row, so any other goes to its `answers`. */
export function drawAnswers(groups: AnswersView["groups"], theme: Theme): Content {
  if (groups.every(({ rows }) => rows.every(({ change }) => change)))
    return theme.summary({ groups } as SummaryView, theme);
  return (theme.answers ?? defaultTheme.answers)({ groups }, theme);
}
