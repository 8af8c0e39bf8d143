import { expect } from "vitest";
import { describeField, displayAnswer, locales, toQuestions, validate } from "../src/index.ts";

export const localeFor = locales(undefined);

/** Answers as they were given, with no request. */
export function sourceOf(
  given,
  { lang = "en", locale = localeFor(lang), typedIn = lang, uploads = {}, declared = [] } = {},
) {
  return {
    locale,
    fileBytes: 2 ** 20,
    declare: (...declaration) => declared.push(declaration),
    values: (name) => (Object.hasOwn(given, name) ? [given[name]].flat() : undefined),
    typedIn: () => localeFor(typedIn),
    upload: (name) => uploads[name],
    uploadFault: () => undefined,
    openUpload: async (id) => (id === "gone" ? undefined : new Blob([id])),
  };
}

const questionOf = (field, typed, options) =>
  toQuestions(sourceOf(typed === undefined ? {} : { x: typed }, options), { x: field })[0];

/** The answer that a field makes of some values, or its error. */
export async function answer(field, typed, options = {}) {
  const { answers, errors } = await validate([questionOf(field, typed, options)]);
  return errors.size > 0 ? { error: errors.get("x") } : answers.x;
}

export const shown = (field, typed, options = {}) => displayAnswer(questionOf(field, typed, options)).content;

const placing = ({ name }) => ({ id: name, error: undefined, removeName: "remove", place: placing });

export function viewOf(field, typed = undefined, options = {}) {
  const question = questionOf(field, typed, options);
  return describeField(question, placing(question));
}

export const error = (text) => ({ error: expect.stringContaining(text) });
