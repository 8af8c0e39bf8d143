import { LIMITS } from "../../data/products.ts";
import { euros } from "../../look/wording.ts";
import { Unreadable } from "./sheet.ts";

export const quoted = (text: string): string => `“${text.length > 30 ? `${text.slice(0, 30)}…` : text}”`;

export function readText(what: string, cell: string, most: number): string {
  if (cell === "") throw new Unreadable(`the ${what} is missing`);
  if (cell.length > most) throw new Unreadable(`the ${what} is longer than ${most} characters`);
  if (/(?![\t\r\n])\p{Cc}|\uFFFD/u.test(cell))
    throw new Unreadable(`the ${what} has a character that is not text. Save the file as CSV UTF-8`);
  return cell.replace(/\r\n?/g, "\n");
}

const CURRENCY = /^(?:€|eur)\s*|\s*(?:€|euros?|eur)$/i;
const AMOUNT = /^(?<whole>\d*|\d{1,3}(?<group>[.,\s'’])\d{3})(?:(?<point>[.,])(?<part>\d{1,2}0*|-))?$/;

/** In cents, from a decimal point or a decimal comma. */
export function readPrice(cell: string): number {
  if (cell === "") throw new Unreadable("the price is missing");
  const amount = cell.replace(CURRENCY, "");
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(amount))
    throw new Unreadable(`the price ${quoted(cell)} can be read in two ways. Give it two decimal places`);
  const { whole, group, point, part = "" } = AMOUNT.exec(amount)?.groups ?? {};
  if (whole === undefined || (group !== undefined && (group === point || whole.startsWith("0"))))
    throw new Unreadable(`the price ${quoted(cell)} is not an amount in euros, such as 19.99 or 19,99`);

  const cents = Number(whole.replace(/\D/g, "") + part.replace("-", "").padEnd(2, "0").slice(0, 2));
  const { min, max } = LIMITS.priceCents;
  if (cents < min || cents > max)
    throw new Unreadable(`the price must be from ${euros(min)} to ${euros(max)}`);
  return cents;
}

/** Those of `known` that the cell lists, in the order of `known`. */
export function readChoices(what: string, cell: string, known: readonly string[]): string[] {
  const listed = cell.split(/[,;/|\r\n]/).flatMap((word) => word.trim().replace(/\s+/g, " ") || []);
  const isSame = (one: string, other: string): boolean => one.toLowerCase() === other.toLowerCase();
  const unknown = listed.find((word) => !known.some((choice) => isSame(choice, word)));
  if (unknown !== undefined) throw new Unreadable(`${quoted(unknown)} is not one of our ${what}`);
  if (listed.length === 0) throw new Unreadable(`the ${what} are missing`);
  return known.filter((choice) => listed.some((word) => isSame(choice, word)));
}
