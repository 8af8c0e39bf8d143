import { type Attributes, type Content, h } from "screenapp/html";
import { markCulprits } from "./culprits.ts";
import type { Question } from "./field.ts";
import { permitOf, takesFiles, uploadError, uploadsOf } from "./kinds/file.ts";
import type { BoxView, ControlView, DescribedField, FieldView, ListButtons } from "./view.ts";

/** What the page decides about a question. */
export interface Placing {
  id: string;
  error: string | undefined;
  /** Makes the label the heading, whatever the field says. */
  heading?: { caption: string | undefined; intro?: Content } | undefined;
  /** The name of a checkbox whose value is an answer to forget. */
  removeName: string;
  listButtons: ListButtons;
  /** Places a question that one of this question's radio buttons or checkboxes reveals. */
  place(revealed: Question): Placing;
}

/** The id of a field's control: its name, with anything awkward in an id or a URL spelled out. */
export function idOf(name: string): string {
  if (/^[\w-]*$/.test(name)) return name;
  if (/^[\w.-]*$/.test(name)) return name.replaceAll(".", "_2e_");
  return name.replace(/[^\w-]/g, (character) => `_${character.charCodeAt(0).toString(16)}_`);
}

/** A question with its label, hint, error and the answer so far, as plain data. */
export function describeField(question: Question, placing: Placing): DescribedField {
  const { name, field } = question;
  const { kind, label, options } = field;
  const { id } = placing;
  const layout = kind.layout ?? "label";

  const intro = placing.heading?.intro;
  const own = options.hint ?? (kind.hint && question.say(kind.hint));
  const content = intro && own ? [intro, " ", own] : intro || own;
  const hint = content ? { id: `${id}--hint`, content } : undefined;
  const kept = options.private || takesFiles(question) ? describeKept(question, placing) : undefined;
  // A button that only adds files validates nothing, but the visitor must still be told of a refused file.
  const text = placing.error ?? (takesFiles(question) ? uploadError(question) : undefined);
  const error =
    text === undefined ? undefined : { id: `${id}--error`, prefix: question.say("errorPrefix"), text };
  const describedBy =
    hint || kept || error ? [hint?.id, kept?.id, error?.id].filter(Boolean).join(" ") : undefined;

  const about = layout === "fieldset" ? undefined : describedBy;
  const isInvalid = error ? true : undefined;
  // A spread is slow, even of nothing.
  const attributes: Attributes = options.attributes
    ? { "aria-describedby": about, "aria-invalid": isInvalid, ...options.attributes, id, name }
    : { "aria-describedby": about, "aria-invalid": isInvalid, id, name };
  const values = valuesToShow(question);
  const control = kind.control(question, values, attributes, placing.listButtons);
  const view: FieldView = {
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
    quoted: kind.quoted?.(question) ?? (error && othersValue(question)),
    describedBy,
    control: withBeneath(control, question, placing),
  };
  const described = kind.compose?.(question, values, view) ?? markCulprits(view, question);
  return options.before ? { ...described, before: asBlock(options.before) } : described;
}

/** The error for a record that someone else has edited quotes what they typed. */
function othersValue(question: Question): string[] | undefined {
  const { editing, default: stored } = question.field.options;
  return editing !== undefined && typeof stored === "string" ? [stored] : undefined;
}

const asBlock = (content: Content): Content => (typeof content === "string" ? h("p", content) : content);

function valuesToShow(question: Question): readonly string[] {
  const { kind, options } = question.field;
  if (options.private) return [];
  if (options.default !== undefined && !question.wasAsked) return kind.format(options.default, question);
  if (!kind.read || question.typedIn.lang === question.source.locale.lang || question.isBlank)
    return question.values;
  const value = kind.read(question.values, question.typedIn);
  return value === undefined ? question.values : kind.format(value, question);
}

function withBeneath(control: ControlView, { revealed }: Question, { place }: Placing): ControlView {
  if (!revealed || control.type !== "boxes") return control;
  const boxes = control.boxes.map((box, index) => {
    const reveal = revealed[index]?.map((question) => describeField(question, place(question)));
    return reveal?.length ? { ...box, reveal } : box;
  });
  return { ...control, boxes };
}

function describeKept(question: Question, { id, error, removeName }: Placing): FieldView["kept"] {
  const { source, name, field } = question;
  const uploads = takesFiles(question) ? uploadsOf(question) : [];
  if (uploads.length === 0 && (!field.options.private || error !== undefined || question.isBlank))
    return undefined;

  const box = (value: string, label: string, index = 0): BoxView => ({
    attributes: {
      type: "checkbox",
      id: `${id}--remove${index ? `-${index + 1}` : ""}`,
      name: removeName,
      value,
    },
    label,
  });
  if (uploads.length === 0) {
    const remove = field.options.optional ? [box(name, question.say("privateRemove"))] : [];
    return { id: `${id}--kept`, text: question.say("privateKept"), remove };
  }

  const { maxBytes } = permitOf(question);
  const facts = uploads.map(([, { name, size }]) => ({ name, size: source.locale.bytes(size, maxBytes) }));
  const names = facts.map((file) => `${file.name} (${file.size})`).join(", ");
  return {
    id: `${id}--kept`,
    text:
      field.kind.name === "files"
        ? question.say("filesKept", { count: uploads.length, names })
        : question.say("fileKept", facts[0]),
    remove: uploads.map(([slot], index) => box(slot, question.say("fileRemove", facts[index]), index)),
  };
}
