import { check, isTickable, select, type } from "../visitor/control.ts";
import type { Document } from "../visitor/document.ts";
import { attribute } from "../visitor/dom.ts";
import { type Answer, type Field, give } from "./fields.ts";

/** The values of an address, in their order. The id of each box ends in its part's name, but for the first line's. */
const ADDRESS = ["line1", "line2", "town", "region", "postcode"];

/** As `give`, and also for the kinds whose values do not follow their controls one by one. */
export function giveWhole(document: Document, field: Field, answer: Answer): void {
  const kind = field.declared?.kind;
  if (kind === "address" && answer.length === ADDRESS.length) giveAddress(field, answer);
  else if (kind === "search") giveSearch(document, field, answer);
  else give(document, field, answer);
}

/** Takes the first match, if the field is a search that shows some. */
export function takeMatch(document: Document, { declared, controls }: Field): boolean {
  const match = declared?.kind === "search" && controls.find(isTickable);
  if (match) check(match, document.controls);
  return Boolean(match);
}

function giveAddress({ controls }: Field, answer: Answer): void {
  for (const control of controls) {
    const place = ADDRESS.findIndex((part) => attribute(control.element, "id")?.endsWith(`--${part}`));
    const text = String(answer[Math.max(place, 0)]);
    if (control.type !== "select") type(control, text);
    else
      select(
        control,
        control.options.filter(({ value }) => value === text),
      );
  }
}

/** A search's example is a value and no text to look for, so it is sent as a choice that the page had shown. */
function giveSearch(document: Document, field: Field, [given = ""]: Answer): void {
  const [box] = field.controls;
  const text = String(given);
  if (takeMatch(document, field)) return;
  type(box, text);
  if (text !== field.declared?.example?.[0]) return;
  for (const control of document.controls)
    if (control.name === box.name && control.form === box.form) control.value = text;
}
