import { Fixed } from "@screenapp/html/internal";
import { type Permit, permitOf, takesFiles } from "@screenapp/questions";
import { type Attributes, type Content, type Element, h } from "screenapp/html";
import type { Journey } from "../journey/journey.ts";
import { withPrevious } from "../journey/previous.ts";
import type { HiddenFields } from "../wire/hidden-fields.ts";
import { isButtonName } from "../wire/intent.ts";
import { isAppName } from "../wire/page-names.ts";
import { isPartOfChange } from "./back.ts";
import { type Control, Controls } from "./controls.ts";
import { drawnValues } from "./drawn-values.ts";
import { FORM_ID } from "./ids.ts";
import type { RenderContext } from "./render-context.ts";
import { Scan } from "./scan.ts";
import { splitForms } from "./split.ts";

// A form can hold hundreds of hidden fields, and text between fixed markup is cheaper than an element.
const BEFORE_NAME = new Fixed('<input type="hidden" name="');
const BEFORE_VALUE = new Fixed('" value="');
const AFTER_VALUE = new Fixed('">');

/** The content of one form, and its controls. */
export interface FormPart {
  content: Content;
  controls: Controls;
}

/** Cuts settled content into forms. `scans` cover all of it, in order. */
export function findForms(
  content: Content,
  scans: readonly Scan[],
  { formCount }: RenderContext,
): FormPart[] | Promise<FormPart[]> {
  const only = scans.length === 1 ? scans[0] : undefined;
  if (formCount === 1 && only && !only.hasRawControls)
    return [{ content, controls: new Controls(only.controls) }];

  const parts = formCount > 1 ? splitForms(content) : [content];
  if (parts.length < formCount && scans.some(({ hasForeignMarkup }) => hasForeignMarkup))
    throw new TypeError(
      "newForm() cannot stand within hono/jsx or hono/html. Put it between them, in an array.",
    );

  const withControls = (find: (part: Content) => readonly Control[]): FormPart[] =>
    parts.map((part) => ({ content: part, controls: new Controls(find(part)) }));
  if (scans.some(({ hasRawControls }) => hasRawControls))
    return import("./raw-controls.ts").then(({ parseControls }) => withControls(parseControls));
  if (parts.length > 1) return withControls((part) => new Scan(part).controls);
  return withControls(() => scans.flatMap(({ controls }) => controls));
}

/** Puts each part into a form, which carries every param that it does not hold a control for. */
export function frameForms(
  parts: readonly FormPart[],
  rendering: RenderContext,
  journey: Journey,
  hiddenFields: HiddenFields,
): Content {
  const { asked, errors, waiting } = rendering;
  const controls = parts.map((part) => part.controls);
  for (const [index, name] of rendering.usedByHand) (controls[index] ?? controls.at(-1))?.used.add(name);
  // A password is private in every form of the page, not only in the one that asks for it.
  for (const { passwords } of controls)
    for (const name of passwords) journey.params.makePrivate(journey.paramOf(name));
  keepPrevious(journey, rendering, controls);
  const { files } = journey.scoped.visible;
  const lastAsking = controls.findLastIndex(hasQuestion);
  const isAsking = lastAsking >= 0;

  const forms = parts.map(({ content, controls: own }) => {
    const permits = permitsOf(rendering, own);
    const isElsewhere = (name: string): boolean =>
      !own.used.has(name) && controls.some(({ used }) => used.has(name));
    const hidden = hiddenFields.of({
      used: own.used,
      isAsking,
      drawn: () => drawnValues(own.all),
      silent: own.silent,
      // `ask` cannot show a private answer or an upload again, so it is kept beside its control.
      keeps: (name) =>
        files.has(name)
          ? asked.has(name)
          : asked.get(name)?.question.field.options.private === true && !errors.has(name),
      reverts: controls.length > 1 && errors.size > 0 ? isElsewhere : undefined,
      elsewhere: controls.length > 1 ? [...asked.keys()].filter(isElsewhere) : [],
      primary: () => own.primary?.attributes?.name,
      boxOrder: (name) => {
        const question = asked.get(name)?.question;
        return question?.field.kind.boxOrder?.(question.source.locale);
      },
      permits,
      waiting,
    });
    const query = hiddenFields.shownQuery((name) => own.used.has(name));
    if (query !== "")
      for (const { attributes } of own.buttons) hiddenFields.showInButton(attributes, own.used);
    const enctype = permits.length > 0 && "multipart/form-data";
    const attributes: Record<string, Attributes[string]> = {
      method: "post",
      action: rendering.formAction + query,
      enctype,
      novalidate: true,
    };
    const { primary, buttons } = own;
    // Hidden fields come first, so that an upload's permit arrives before its bytes.
    const element = h("form", attributes, [
      hidden.map((pair) => [BEFORE_NAME, pair[0], BEFORE_VALUE, pair[1], AFTER_VALUE]),
      primary && primary !== buttons[0] && defaultButton(primary),
      content,
    ]);
    return { element, attributes, primary };
  });

  rendering.close((validates) => {
    // A button that checks nothing, such as a language's, can take along what was typed at no cost.
    const index = isAsking && !validates ? lastAsking : forms.length - 1;
    const { attributes, primary } = forms[index] as (typeof forms)[number];
    const id = index === forms.length - 1 ? FORM_ID : `${FORM_ID}-${index + 1}`;
    attributes.id = id;
    return { id, before: primary && defaultButton(primary, id) };
  });
  return forms.map(({ element }) => element);
}

/** Notes what the page's controls hold, if there is a way to give up an edit of them: Back after a Change link, or another form. */
function keepPrevious(journey: Journey, { errors, shown }: RenderContext, forms: readonly Controls[]): void {
  if (errors.size === 0 && !journey.place.changing) journey.previous = undefined;
  const isChange = journey.isOnScreen && isPartOfChange(journey, shown?.step);
  if (!isChange && forms.length === 1) return;
  const names = forms.flatMap(({ used }) => [...used]).filter(isAppName);
  journey.previous = withPrevious(journey.previous, names, journey.scoped.visible);
}

function hasQuestion({ used }: Controls): boolean {
  for (const name of used) if (!isButtonName(name)) return true;
  return false;
}

function permitsOf({ asked }: RenderContext, own: Controls): Permit[] {
  const permits: Permit[] = [];
  for (const name of own.silent) {
    const question = asked.get(name)?.question;
    if (question && takesFiles(question)) permits.push(permitOf(question));
  }
  return permits;
}

/** Enter presses a form's first button, so a primary button that is not the first gets an unseen twin there. */
function defaultButton(primary: Control, form?: string): Element {
  const { name, value, formaction } = primary.attributes ?? {};
  return h("button", {
    name,
    value,
    formaction,
    form,
    class: "default-button",
    hidden: true,
    tabindex: -1,
    "aria-hidden": true,
  });
}
