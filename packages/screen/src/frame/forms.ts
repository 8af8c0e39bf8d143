import { type Content, type Element, h, raw } from "screenapp/html";
import { packHistory, packMarks, packParams, stateText } from "../carry/pack.ts";
import type { Exchange } from "../exchange.ts";
import { permitOf } from "../fields/kinds/file.ts";
import { toUrlencoded } from "../read/urlencoded.ts";
import { type Pair, RESERVED, WIRE } from "../read/wire.ts";
import { type Permit, sealPermits } from "../uploads/permit.ts";
import { Controls } from "./controls.ts";
import { splitForms } from "./split.ts";

/** Puts content into forms, each carrying every param that it does not hold a control for. */
export function frameForms(exchange: Exchange, content: Content): Content {
  const parts = exchange.formBreaks > 0 ? splitForms(content) : [content];
  const controls = parts.map((part) => new Controls(part));
  for (const [index, name] of exchange.usedByHand) (controls[index] ?? controls.at(-1))?.used.add(name);
  // A password is private in every form of the page, not only in the one that asks for it.
  for (const { passwords } of controls)
    for (const name of passwords) exchange.journey.params.makePrivate(name);
  exchange.forms = controls;

  const state = stateText(exchange);
  return controls.map((own, index) => {
    const permits = permitsOf(exchange, own);
    const isMultipart = permits.length > 0;
    const hidden = hiddenFields(exchange, own, state);
    if (isMultipart) hidden.push([WIRE.upload, sealPermits(exchange, permits)]);

    const attributes = {
      method: "post",
      action: "?",
      enctype: isMultipart && "multipart/form-data",
      novalidate: true,
    };
    // Hidden fields come first, so that an upload's permit arrives before its bytes.
    return h("form", attributes, [hiddenInputs(hidden, isMultipart), defaultButton(own), parts[index]]);
  });
}

function hiddenFields(exchange: Exchange, own: Controls, state: string | undefined): Pair[] {
  const { journey, asked, errors, forms } = exchange;
  const { params } = journey;
  const pairs = packParams(exchange, params, {
    takes: (name) => !own.used.has(name),
    // `ask` cannot show a private answer or an upload again, so it is kept beside its control.
    takesSecret: (name) =>
      !own.used.has(name) || (asked.has(name) && (!errors.has(name) || params.files.has(name))),
    state,
  });

  for (const name of own.used) {
    if (name.startsWith(RESERVED)) continue;
    if (params.isPrivate(name)) pairs.push([WIRE.private, name]);
    if (own.silent.has(name)) pairs.push([WIRE.empty, name]);
  }
  if (forms.length > 1) {
    for (const name of asked.keys()) {
      if (!own.used.has(name) && forms.some(({ used }) => used.has(name))) pairs.push([WIRE.elsewhere, name]);
    }
  }
  const primary = journey.returnTo === undefined ? undefined : own.primary?.attributes?.name;
  if (typeof primary === "string") pairs.push([WIRE.primary, primary.slice(WIRE.target.length)]);

  pairs.push(...exchange.pageFields);
  packMarks(exchange, pairs);
  packHistory(journey.history, pairs);
  exchange.session.inForm(pairs);
  return pairs;
}

function permitsOf({ asked }: Exchange, own: Controls): Permit[] {
  return [...own.silent].flatMap((name) => {
    const question = asked.get(name)?.question;
    return question?.field.kind.name === "file" ? [permitOf(question)] : [];
  });
}

// Browsers put the page's encoding into a hidden `_charset_`, and multipart cannot spell every name.
const NOT_IN_ANY_FORM = /^_charset_$/i;
const NOT_IN_MULTIPART = /^_charset_$|["\\%\p{Cc}]/iu;

// A form can hold hundreds of these, and text between fixed markup is cheaper than an element.
const BEFORE_NAME = raw('<input type="hidden" name="');
const BEFORE_VALUE = raw('" value="');
const AFTER_VALUE = raw('">');

function hiddenInputs(pairs: readonly Pair[], isMultipart: boolean): Content {
  const awkward = isMultipart ? NOT_IN_MULTIPART : NOT_IN_ANY_FORM;
  return pairs.map((pair) => {
    const [name, value] = awkward.test(pair[0]) ? [WIRE.encoded, toUrlencoded([pair])] : pair;
    return [BEFORE_NAME, name, BEFORE_VALUE, value, AFTER_VALUE];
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
