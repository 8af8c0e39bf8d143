import { trim } from "./blank.ts";
import type { Kind } from "./field.ts";
import { address } from "./kinds/address.ts";
import { countryOf } from "./kinds/address-data.ts";
import { date, month } from "./kinds/date.ts";
import { email } from "./kinds/email.ts";
import { money } from "./kinds/money.ts";
import { number } from "./kinds/number.ts";
import { phone } from "./kinds/phone.ts";
import { readSearch } from "./kinds/search.ts";
import { time } from "./kinds/time.ts";
import { url } from "./kinds/url.ts";
import type { Locale } from "./messages/locale.ts";
import { compose } from "./typed.ts";

/** The kinds that have a `read`, each made from its variant. */
const READERS = new Map<string, (variant: string | undefined) => Pick<Kind<unknown>, "read">>([
  ["address", (country = "") => address(countryOf(country))],
  ["date", () => date],
  ["email", () => email],
  ["money", (currency) => (currency ? money(currency) : number)],
  ["month", () => month],
  ["number", () => number],
  ["phone", phone],
  ["search", () => ({ read: readSearch })],
  ["time", () => time],
  ["url", () => url],
]);

/** A kind as `normalForm` takes it, such as `date` or `money:GBP`. */
export function kindKeyOf({ name, variant }: Kind<unknown>): string {
  return variant ? `${name}:${variant}` : name;
}

/**
 * One spelling for all the ways to give an answer, found without running any of an app's code.
 * A blank answer and none at all are the same.
 */
export function normalForm(kind: string, values: readonly string[], locale: Locale): unknown[] {
  const tidy = kind === "password" ? [...values] : values.map((value) => compose(trim(value)));
  while (tidy.at(-1) === "") tidy.pop();
  const [name = "", variant] = kind.split(":");
  const read = tidy.length > 0 ? READERS.get(name)?.(variant).read?.(values, locale) : undefined;
  return read === undefined ? tidy : [read];
}
