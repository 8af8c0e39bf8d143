import { type Attributes, type Content, div, fieldset, h1, label, legend, p, span } from "screenapp/html";
import type { Exchange } from "../exchange.ts";
import { WIRE } from "../read/wire.ts";
import type { Fields } from "./field.ts";
import { box } from "./kinds/choices.ts";
import { idOf, type Question, toQuestions } from "./question.ts";

/** Draws questions with their labels, hints, errors and the answers so far. */
export function ask(exchange: Exchange, fields: Fields): Content {
  return toQuestions(exchange, fields).map(draw);
}

function draw(question: Question): Content {
  const { exchange, name, field } = question;
  const { kind, options } = field;
  const own = options.attributes;
  const id = String(own?.id ?? idOf(name)) + (exchange.asked.has(name) ? `--${++exchange.repeats}` : "");
  if (!exchange.asked.has(name)) exchange.asked.set(name, { question, id });
  if (options.heading) exchange.hasHeading = true;

  const error = exchange.errors.get(name);
  const kept = describeKept(question, error);
  const notes = [
    options.hint ? div(".hint", { id: `${id}--hint` }, options.hint) : undefined,
    kept && p(".kept", { id: `${id}--kept` }, kept.text),
    error === undefined
      ? undefined
      : p(".error-message", { id: `${id}--error` }, [
          span(".visually-hidden", question.say("errorPrefix")),
          error,
        ]),
  ].filter((note) => note !== undefined);
  const describedBy = notes.map((note) => note.attributes?.id).join(" ") || undefined;

  const inFieldset = kind.layout === "fieldset";
  const attributes: Attributes = {
    "aria-describedby": inFieldset ? undefined : describedBy,
    "aria-invalid": error === undefined ? undefined : true,
    ...own,
    id,
    name,
  };
  const control = [
    kind.control(question, valuesToShow(question), attributes),
    kept?.remove &&
      box({ type: "checkbox", id: `${id}--remove`, name: WIRE.remove, value: name }, kept.remove),
  ];

  const className = error === undefined ? "field" : "field has-error";
  const text = options.optional
    ? [field.label, span(".optional", ` (${question.say("optional")})`)]
    : field.label;
  if (inFieldset) {
    const caption = legend(options.heading ? h1(text) : text);
    return fieldset({ class: className, "aria-describedby": describedBy }, [caption, notes, control]);
  }
  const caption = kind.layout !== "own" && label({ for: id }, text);
  return div({ class: className }, [options.heading ? h1(caption || text) : caption, notes, control]);
}

function valuesToShow(question: Question): readonly string[] {
  const { kind, options } = question.field;
  if (options.private) return [];
  if (question.wasAsked || options.default === undefined) return question.values;
  return kind.format(options.default, question);
}

/** An answer that no control can show again: an upload, or a private value. */
function describeKept(
  question: Question,
  error: string | undefined,
): { text: string; remove?: string } | undefined {
  const { exchange, name, field } = question;
  const upload = field.kind.name === "file" ? exchange.journey.params.files.get(name) : undefined;
  if (upload) {
    const values = { name: upload.name, size: exchange.locale.bytes(upload.size) };
    return { text: question.say("fileKept", values), remove: question.say("fileRemove", values) };
  }
  if (!field.options.private || error !== undefined || question.isBlank) return undefined;
  return {
    text: question.say("privateKept"),
    remove: field.options.optional ? question.say("privateRemove") : undefined,
  };
}
