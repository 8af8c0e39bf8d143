import type { AnswerData } from "@screenapp/questions";
import { exchangeOf } from "../app/instance.ts";
import type { HasFields } from "../app/names.ts";
import { handled } from "../request/promises.ts";
import type { ImportOptions } from "./options.ts";

/**
 * A redirect into a new journey that holds some answer data. The visitor is asked only what is missing, refused by
 * `errors` or no longer valid, and each required checkbox, since that is a consent.
 *
 * @example
 * async renewAction() {
 *   return importAnswers(this, "apply", await db.answersOf(this.user), { to: "check" });
 * }
 */
export function importAnswers<Name extends string>(
  app: HasFields<Name>,
  screen: Name,
  data: AnswerData,
  options: ImportOptions = {},
): Promise<Response> {
  const exchange = exchangeOf(app, "importAnswers");
  return handled(
    import("./new-journey.ts").then(({ redirectInto }) => redirectInto(exchange, screen, data, options)),
  );
}
