import { type Permit, permitOf } from "@screenapp/questions";
import { type Content, type Element, h, raw } from "screenapp/html";
import type { Params } from "../journey/params.ts";
import type { HiddenFields } from "../wire/hidden-fields.ts";
import { Controls } from "./controls.ts";
import type { Drawing } from "./drawing.ts";
import { splitForms } from "./split.ts";

// A form can hold hundreds of hidden fields, and text between fixed markup is cheaper than an element.
const BEFORE_NAME = raw('<input type="hidden" name="');
const BEFORE_VALUE = raw('" value="');
const AFTER_VALUE = raw('">');

/** Puts content into forms, each carrying every param that it does not hold a control for. */
export function frameForms(
  content: Content,
  drawing: Drawing,
  params: Params,
  hiddenFields: HiddenFields,
): { forms: Content; controls: readonly Controls[] } {
  const { asked, errors, waiting } = drawing;
  const parts = drawing.hasSeveralForms ? splitForms(content) : [content];
  const controls = parts.map((part) => new Controls(part));
  for (const [index, name] of drawing.usedByHand) (controls[index] ?? controls.at(-1))?.used.add(name);
  // A password is private in every form of the page, not only in the one that asks for it.
  for (const { passwords } of controls) for (const name of passwords) params.makePrivate(name);

  const forms = controls.map((own, index) => {
    const permits = permitsOf(drawing, own);
    const isElsewhere = (name: string): boolean =>
      !own.used.has(name) && controls.some(({ used }) => used.has(name));
    const hidden = hiddenFields.of({
      used: own.used,
      silent: own.silent,
      // `ask` cannot show a private answer or an upload again, so it is kept beside its control.
      keeps: (name) => asked.has(name) && (!errors.has(name) || params.files.has(name)),
      elsewhere: controls.length > 1 ? [...asked.keys()].filter(isElsewhere) : [],
      primary: () => own.primary?.attributes?.name,
      permits,
      waiting,
    });
    const enctype = permits.length > 0 && "multipart/form-data";
    // Hidden fields come first, so that an upload's permit arrives before its bytes.
    return h("form", { method: "post", action: "?", enctype, novalidate: true }, [
      hidden.map(([name, value]) => [BEFORE_NAME, name, BEFORE_VALUE, value, AFTER_VALUE]),
      defaultButton(own),
      parts[index],
    ]);
  });
  return { forms, controls };
}

function permitsOf({ asked }: Drawing, own: Controls): Permit[] {
  return [...own.silent].flatMap((name) => {
    const question = asked.get(name)?.question;
    return question?.field.kind.name === "file" ? [permitOf(question)] : [];
  });
}

/** Enter presses a form's first button, so a primary button that is not the first gets an unseen twin there. */
function defaultButton({ primary, buttons }: Controls): Element | undefined {
  if (primary === undefined || primary === buttons[0]) return undefined;
  const { name, value, formaction } = primary.attributes ?? {};
  return h("button", {
    name,
    value,
    formaction,
    class: "default-button",
    hidden: true,
    tabindex: -1,
    "aria-hidden": true,
  });
}
