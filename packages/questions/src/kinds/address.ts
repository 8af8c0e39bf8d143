import type { Attributes } from "screenapp/html";
import { isBlank } from "../blank.ts";
import type { Kind, Question } from "../field.ts";
import type { Locale } from "../messages/locale.ts";
import { toLine } from "../typed.ts";
import { directionOfBox, verbatim } from "../verbatim.ts";
import type { ControlView, FieldView } from "../view.ts";
import { ADDRESS_PARTS, type AddressPart, type Country, partsIn, type Region } from "./address-data.ts";
import { findRegion, readPostcode } from "./read-address.ts";

/**
 * The answer to `field.address()`. A part is `undefined` if it was left blank, or if the country has none.
 *
 * @example
 * const label = ({ line1, town, postcode }: Address) => [line1, town, postcode].filter(Boolean).join("\n");
 */
export interface Address {
  line1: string;
  line2?: string | undefined;
  town?: string | undefined;
  /** A state, a province or the like, by its name in the country's own language. */
  region?: string | undefined;
  postcode?: string | undefined;
  /** An ISO 3166 code, such as `"GB"`. */
  country: string;
}

export interface AddressOptions {
  /** An ISO 3166 code, such as `"GB"`. It decides the boxes, their order and words, and the check of the postcode. */
  country: string;
}

const LONGEST_PART = 200;

const AUTOFILL: Readonly<Record<AddressPart, string>> = {
  line1: "address-line1",
  line2: "address-line2",
  town: "address-level2",
  region: "address-level1",
  postcode: "postal-code",
};

const languageOf = ({ lang }: Locale): string => lang.split("-")[0] ?? lang;

/** A country with a script of its own has another order for those who write to it in Latin letters. */
function formatIn(locale: Locale, { lang, format, latinFormat = format }: Country): string {
  return languageOf(locale) === lang ? format : latinFormat;
}

/** Which parts there are must not change with the language, although their order may. */
function boxesIn(locale: Locale, country: Country): AddressPart[] {
  const { parts } = country;
  const ordered = partsIn(formatIn(locale, country)).filter((part) => parts.includes(part));
  return [...new Set([...ordered, ...parts])];
}

function nameIn(locale: Locale, { lang }: Country, { names }: Region): string {
  const language = languageOf(locale);
  return language === lang ? names.default : (names[language] ?? names.latin ?? names.default);
}

type Fault = "addressMissing" | "notPostcode" | "tooLong";

function readPart(part: AddressPart, typed: string, country: Country): { value: string | undefined } | Fault {
  if (isBlank([typed])) return country.required.has(part) ? "addressMissing" : { value: undefined };
  const text = toLine(typed);
  if (text.length > LONGEST_PART) return "tooLong";
  if (part === "postcode") {
    const value = readPostcode(text, country);
    return value === undefined ? "notPostcode" : { value };
  }
  if (part !== "region" || country.regions.length === 0) return { value: text };
  const region = findRegion(text, country);
  return region ? { value: region.names.default } : "addressMissing";
}

/** Every part that could be read, and why each other could not. */
function readAddress(values: readonly string[], country: Country): [Address, Map<AddressPart, Fault>] {
  const { parts } = country;
  const found: Partial<Record<AddressPart, string | undefined>> = {};
  const faults = new Map<AddressPart, Fault>();
  ADDRESS_PARTS.forEach((part, at) => {
    const read = parts.includes(part) ? readPart(part, values[at] ?? "", country) : { value: undefined };
    if (typeof read === "string") faults.set(part, read);
    else found[part] = read.value;
  });
  return [{ ...found, line1: found.line1 ?? "", country: country.code }, faults];
}

/** A message for each box that must change, in the order of the page. */
function errorsOf(question: Question, country: Country): Map<AddressPart, string> {
  const [, faults] = readAddress(question.values, country);
  const errors = new Map<AddressPart, string>();
  for (const part of boxesIn(question.source.locale, country)) {
    const fault = faults.get(part);
    if (!fault) continue;
    const name = question.say(country.labels[part]);
    const facts = { part: name, example: country.postcode?.examples[0] ?? "" };
    errors.set(part, question.say(fault, fault === "tooLong" ? { label: name, max: LONGEST_PART } : facts));
  }
  return errors;
}

function controlOf(
  part: AddressPart,
  value: string,
  attributes: Attributes,
  question: Question,
  country: Country,
): ControlView {
  if (part !== "region" || country.regions.length === 0) {
    const own = part === "postcode" && { spellcheck: false, autocapitalize: "characters" };
    return {
      type: "input",
      attributes: { type: "text", dir: directionOfBox(question), ...own, ...attributes, value },
    };
  }
  const chosen = findRegion(value.slice(0, LONGEST_PART), country);
  const options = country.regions.map((region) => ({
    value: region.names.default,
    label: nameIn(question.source.locale, country, region),
    isSelected: region === chosen,
  }));
  return {
    type: "select",
    attributes,
    options: [{ value: "", label: question.say("choose"), isSelected: false }, ...options],
  };
}

/** Boxes of one name, so that an address is one param like any other. Each is drawn as a field of its own. */
export function address(country: Country): Kind<Address> {
  const errorOf = (question: Question): string =>
    question.source.locale.inSequence([...errorsOf(question, country).values()]);
  return {
    name: "address",
    variant: country.code,
    required: "required",
    layout: "fieldset",
    boxOrder: (locale) => boxesIn(locale, country).map((part) => ADDRESS_PARTS.indexOf(part)),
    control: () => ({ type: "custom", content: undefined }),

    compose(question, values, whole) {
      const { autocomplete = "", ...shared } = question.field.options.attributes ?? {};
      const errors = whole.error ? errorsOf(question, country) : new Map<AddressPart, string>();
      // An error of the app's own, or for an address that is all blank, is about the whole.
      const isOfParts = errors.size > 0 && whole.error?.text === errorOf(question);
      const parts = boxesIn(question.source.locale, country).map((part): FieldView => {
        const id = part === "line1" ? whole.id : `${whole.id}--${part}`;
        const text = isOfParts ? errors.get(part) : undefined;
        const error = whole.error && text ? { ...whole.error, id: `${id}--error`, text } : undefined;
        const attributes = {
          autocomplete: autocomplete === "off" ? "off" : `${autocomplete} ${AUTOFILL[part]}`.trim(),
          "aria-describedby": error?.id,
          "aria-invalid": (whole.error && (errors.size === 0 || errors.has(part))) || undefined,
          ...shared,
          id,
          name: whole.name,
        };
        return {
          name: whole.name,
          kind: `address.${part}`,
          id,
          layout: "label",
          label: question.say(country.labels[part]),
          optional: country.required.has(part) ? undefined : question.say("optional"),
          isHeading: false,
          caption: undefined,
          hint: undefined,
          kept: undefined,
          error,
          describedBy: error?.id,
          control: controlOf(part, values[ADDRESS_PARTS.indexOf(part)] ?? "", attributes, question, country),
        };
      });
      if (!isOfParts) return { ...whole, parts };
      return { ...whole, parts, error: undefined, describedBy: whole.hint?.id };
    },

    parse(question) {
      const [value, faults] = readAddress(question.values, country);
      return faults.size > 0 ? { error: errorOf(question) } : { value };
    },

    read(values) {
      const [value, faults] = readAddress(values, country);
      return faults.size > 0 ? undefined : value;
    },

    format: (value) => ADDRESS_PARTS.map((part) => value[part] ?? ""),

    display(value, { source: { locale } }) {
      const region = findRegion(value.region ?? "", country);
      const shown = { ...value, region: region ? nameIn(locale, country, region) : value.region };
      const lines = linesOf(shown, boxesIn(locale, country), formatIn(locale, country));
      return { type: "lines", content: lines.map((line, index) => [index > 0 && "\n", verbatim(line)]) };
    },
  };
}

/** An address as on an envelope, without the marks round a part that it lacks. */
function linesOf(value: Address, parts: readonly AddressPart[], format: string): string[] {
  const lines = format.split("%n").map((line) => {
    const pieces = [...line.matchAll(/([^%]*)(%.)/g)].flatMap(([, before = "", letter = ""]) => {
      const text = partsIn(letter)
        .flatMap((part) => value[part] ?? [])
        .join("\n");
      return text ? [{ before, text, isFirst: line.startsWith(before + letter) }] : [];
    });
    return pieces
      .map(({ before, text, isFirst }, index) => (index > 0 || isFirst ? before + text : text))
      .join("");
  });
  const unplaced = parts.filter((part) => !partsIn(format).includes(part)).map((part) => value[part] ?? "");
  return [...lines.flatMap((line) => line.split("\n")), ...unplaced].filter(Boolean);
}

/** An address that the country's checks let through, for the explorer. */
export function exampleIn({ code, regions, postcode }: Country): Address {
  const region = regions[0]?.names.default ?? "Example";
  return {
    line1: "1 Example Street",
    town: "Example",
    region,
    postcode: postcode?.examples[0] ?? "12345",
    country: code,
  };
}
