import { trim } from "./blank.ts";
import type { Kind } from "./field.ts";
import { date } from "./kinds/date.ts";
import { number } from "./kinds/number.ts";
import { email } from "./kinds/text.ts";
import type { Locale } from "./messages/locale.ts";

/** The kinds that have a `read`. */
const READERS: readonly Pick<Kind<unknown>, "name" | "read">[] = [date, email, number];

/**
 * One spelling for all the ways to give an answer, found without running any of an app's code.
 * `kind` is the name of the kind that read it. A blank answer and none at all are the same.
 */
export function normalForm(kind: string, values: readonly string[], locale: Locale): unknown[] {
  const tidy = kind === "password" ? [...values] : values.map((value) => trim(value).normalize());
  while (tidy.at(-1) === "") tidy.pop();
  const read =
    tidy.length > 0 ? READERS.find(({ name }) => name === kind)?.read?.(values, locale) : undefined;
  return read === undefined ? tidy : [read];
}
