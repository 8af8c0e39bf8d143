import type { Attributes } from "screenapp/html";
import type { Question } from "./field.ts";
import type { BoxView, FieldView, ListButtons } from "./view.ts";

/** What the page decides about a question. */
export interface Placing {
  id: string;
  error: string | undefined;
  /** Makes the label the heading, whatever the field says. */
  heading?: { caption: string | undefined } | undefined;
  /** The name of a checkbox whose value is an answer to forget. */
  removeName: string;
  listButtons: ListButtons;
}

/** The id of a field's control: its name, with anything awkward in an id or a URL spelled out. */
export function idOf(name: string): string {
  if (/^[\w-]*$/.test(name)) return name;
  return name.replace(/[^\w-]/g, (character) => `_${character.charCodeAt(0).toString(16)}_`);
}

/** A question with its label, hint, error and the answer so far, as plain data. */
export function describeField(question: Question, placing: Placing): FieldView {
  const { name, field } = question;
  const { kind, label, options } = field;
  const { id } = placing;
  const layout = kind.layout ?? "label";

  const hint = options.hint ? { id: `${id}--hint`, content: options.hint } : undefined;
  const kept = describeKept(question, placing);
  const error =
    placing.error === undefined
      ? undefined
      : { id: `${id}--error`, prefix: question.say("errorPrefix"), text: placing.error };
  const describedBy =
    hint || kept || error ? [hint?.id, kept?.id, error?.id].filter(Boolean).join(" ") : undefined;

  const attributes: Attributes = {
    "aria-describedby": layout === "fieldset" ? undefined : describedBy,
    "aria-invalid": error ? true : undefined,
    ...options.attributes,
    id,
    name,
  };
  return {
    name,
    kind: kind.name,
    id,
    layout,
    label,
    optional: options.optional ? question.say("optional") : undefined,
    isHeading: Boolean(options.heading || placing.heading),
    caption: placing.heading?.caption,
    hint,
    kept,
    error,
    describedBy,
    control: kind.control(question, valuesToShow(question), attributes, placing.listButtons),
  };
}

function valuesToShow(question: Question): readonly string[] {
  const { kind, options } = question.field;
  if (options.private) return [];
  if (options.default !== undefined && !question.wasAsked) return kind.format(options.default, question);
  if (!kind.read || question.typedIn.lang === question.sheet.locale.lang || question.isBlank)
    return question.values;
  const value = kind.read(question.values, question.typedIn);
  return value === undefined ? question.values : kind.format(value, question);
}

function describeKept(question: Question, { id, error, removeName }: Placing): FieldView["kept"] {
  const { sheet, name, field } = question;
  const upload = field.kind.name === "file" ? sheet.upload(name) : undefined;
  if (!upload && (!field.options.private || error !== undefined || question.isBlank)) return undefined;

  const box = (label: string): BoxView => ({
    attributes: { type: "checkbox", id: `${id}--remove`, name: removeName, value: name },
    label,
  });
  if (upload) {
    const values = { name: upload.name, size: sheet.locale.bytes(upload.size) };
    const remove = [box(question.say("fileRemove", values))];
    return { id: `${id}--kept`, text: question.say("fileKept", values), remove };
  }
  const remove = field.options.optional ? [box(question.say("privateRemove"))] : [];
  return { id: `${id}--kept`, text: question.say("privateKept"), remove };
}
