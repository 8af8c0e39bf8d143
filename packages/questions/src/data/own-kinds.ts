import { isDeepStrictEqual } from "node:util";
import { isBlank } from "../blank.ts";
import type { Parsed, Question } from "../field.ts";
import { Locale } from "../messages/locale.ts";
import { isRecord } from "./answer-data.ts";
import { withValues } from "./probe.ts";

// A kind from `field.define` may give any value, and may read text differently in each language. Its value is its
// data if JSON keeps it and the kind reads back what it formats. Otherwise the data is `{ typed, lang }`.

/** A control's values, with the language to read them in. */
export interface Typed {
  values: readonly string[];
  lang: string;
}

const ENGLISH = new Locale("en", undefined);

/** Nothing if the kind's own code cannot handle the value, which may be of any type. */
function tryOut(question: Question, value: unknown, locale: Locale): (Typed & Parsed<unknown>) | undefined {
  const { kind } = question.field;
  try {
    const values = kind.format(value, withValues(question, [], locale));
    if (!values.every((one) => typeof one === "string")) return undefined;
    const parsed = isBlank(values) ? { value: "" } : kind.parse(withValues(question, values, locale));
    return { values, lang: locale.lang, ...parsed };
  } catch {
    return undefined;
  }
}

function asJson(value: unknown): unknown {
  try {
    return JSON.parse(JSON.stringify(value));
  } catch {
    return undefined;
  }
}

function isJson(value: unknown): boolean {
  if (Array.isArray(value)) return value.every(isJson);
  if (isRecord(value))
    return (
      Object.getPrototypeOf(value) === Object.prototype &&
      Object.values(value).every((inner) => inner === undefined || isJson(inner))
    );
  return value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
}

function givesBack(read: Parsed<unknown> | undefined, value: unknown): boolean {
  return (
    !!read && "value" in read && isJson(read.value) && isDeepStrictEqual(asJson(read.value), asJson(value))
  );
}

function isTypedData(data: unknown): data is { typed: string[]; lang: string } {
  if (!isRecord(data) || Object.keys(data).length !== 2 || typeof data.lang !== "string") return false;
  if (!/^[a-z\d-]{2,35}$/i.test(data.lang)) return false;
  return Array.isArray(data.typed) && data.typed.every((one) => typeof one === "string");
}

export function ownToData(question: Question, value: unknown): unknown {
  const isPlain = value !== null && isJson(value) && !isTypedData(value);
  if (isPlain && givesBack(tryOut(question, value, ENGLISH), value)) return asJson(value);
  // Most kinds read a text alike in every language, and their data must not depend on the page's.
  const { values, typedIn, field } = question;
  const english = field.kind.parse(withValues(question, values, ENGLISH));
  const isSame = "value" in english && isDeepStrictEqual(english.value, value);
  return { typed: [...values], lang: isSame ? ENGLISH.lang : typedIn.lang };
}

/** Nothing if the kind would turn the data into another value. Only a text may be tidied, as when it is typed. */
export function ownFromData(question: Question, data: unknown): Typed | undefined {
  if (isTypedData(data)) return { values: data.typed, lang: data.lang };
  const here = tryOut(question, data, question.source.locale);
  if (givesBack(here, data)) return here;
  const english = tryOut(question, data, ENGLISH);
  if (givesBack(english, data)) return english;
  if (!here || "error" in here) return here;
  return typeof data === "string" && typeof here.value === "string" ? here : undefined;
}
