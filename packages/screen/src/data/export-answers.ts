import { type AnswerData, loadDataCalls } from "@screenapp/questions";
import { exchangeOf } from "../app/instance.ts";
import type { HasFields } from "../app/names.ts";
import { completePath } from "../forms/answers.ts";
import { handled } from "../request/promises.ts";

/**
 * Checks a screen's answers as `answers()` does, and gives them as answer data. Private answers are left out,
 * unless `private` is true.
 *
 * @example
 * await db.save({ answers: JSON.stringify(await exportAnswers(this, "apply")) });
 */
export function exportAnswers<Name extends string>(
  app: HasFields<Name>,
  screen: Name,
  options: { private?: boolean } = {},
): Promise<AnswerData> {
  const path = completePath(exchangeOf(app, "exportAnswers"), screen);
  return handled(
    Promise.all([path, loadDataCalls()]).then(([complete, { exportPath }]) =>
      exportPath(complete, options.private === true),
    ),
  );
}
