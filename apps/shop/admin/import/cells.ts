import { quoted } from "../../look/wording.ts";
import { readPrice } from "../price.ts";
import { Unreadable } from "./unreadable.ts";

export function readText(what: string, cell: string, most: number): string {
  if (cell === "") throw new Unreadable(`the ${what} is missing`);
  if (cell.length > most) throw new Unreadable(`the ${what} is longer than ${most} characters`);
  if (/(?![\t\r\n])\p{Cc}|\uFFFD/u.test(cell))
    throw new Unreadable(`the ${what} has a character that is not text. Save the file as CSV UTF-8`);
  return cell.replace(/\r\n?/g, "\n");
}

export function readCents(cell: string): number {
  const price = cell === "" ? { error: "the price is missing" } : readPrice(cell);
  if ("error" in price) throw new Unreadable(price.error.replace(/^The/, "the"));
  return price.value;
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
