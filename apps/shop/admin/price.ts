import { field } from "screenapp";
import { LIMITS } from "../data/products.ts";
import { euros, quoted } from "../look/wording.ts";

const CURRENCY = /^(?:€|eur)\s*|\s*(?:€|euros?|eur)$/i;
const AMOUNT = /^(?<whole>\d*|\d{1,3}(?<group>[.,\s'’])\d{3})(?:(?<point>[.,])(?<part>\d{1,2}0*|-))?$/;

/** In cents, from a decimal point or a decimal comma. The product form and the import both read prices by it. */
export function readPrice(text: string): { value: number } | { error: string } {
  const amount = text.normalize("NFKC").replace(CURRENCY, "");
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(amount))
    return { error: `The price ${quoted(text)} can be read in two ways. Give it two decimal places` };
  const { whole, group, point, part = "" } = AMOUNT.exec(amount)?.groups ?? {};
  if (whole === undefined || (group !== undefined && (group === point || whole.startsWith("0"))))
    return { error: `The price ${quoted(text)} is not an amount in euros, such as 19.99 or 19,99` };

  const value = Number(whole.replace(/\D/g, "") + part.replace("-", "").padEnd(2, "0").slice(0, 2));
  const { min, max } = LIMITS.priceCents;
  return value < min || value > max
    ? { error: `The price must be from ${euros(min)} to ${euros(max)}` }
    : { value };
}

export const priceField = field.define<number>({
  name: "price",
  parse: ([text]) => readPrice(text),
  format: (cents) => [(cents / 100).toFixed(2)],
  display: euros,
});
