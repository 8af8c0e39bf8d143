import { type Content, h } from "screenapp/html";
import { isAccepted } from "../accept.ts";
import type { Bounds, Kind, Parsed, Question } from "../field.ts";
import { slotName } from "../file-slots.ts";
import type { Upload, UploadFault } from "../value-source.ts";
import { withinCount } from "./choices.ts";

export interface FileOptions {
  /** Endings and media types, such as `[".pdf", "image/*"]`. Both are the browser's claim. */
  accept?: readonly string[];
  /** In bytes. At most `limits.fileBytes`, which is the default. */
  max?: number;
}

/** `min` and `max` count the files. */
export interface FilesOptions extends Bounds, Pick<FileOptions, "accept"> {
  /** For each file. At most `limits.fileBytes`, which is the default. */
  maxBytes?: number;
}

/** What one file field takes. */
export interface Permit {
  name: string;
  maxBytes: number;
  accept: readonly string[];
  /** Whether the files are added to those that the field has. */
  several?: true;
}

const MOST_FILES = 100;

export function takesFiles({ field }: Question): boolean {
  return field.kind === file || field.kind === files;
}

export function permitOf({ source, field, name }: Question): Permit {
  const { fileBytes } = source;
  const options = field.options as FileOptions & FilesOptions;
  const several = field.kind === files;
  const maxBytes = (several ? options.maxBytes : options.max) ?? fileBytes;
  if (maxBytes > fileBytes) {
    throw new RangeError(
      `The file "${name}" has a max of ${maxBytes} bytes. Raise limits.fileBytes (${fileBytes}) to match.`,
    );
  }
  return { name, maxBytes, accept: options.accept ?? [], ...(several && { several }) };
}

export function checkFilesOptions(label: string, { max = 0 }: FilesOptions = {}): void {
  if (max > MOST_FILES)
    throw new RangeError(
      `The max of "${label}" counts files, up to ${MOST_FILES}. For their size, use maxBytes.`,
    );
}

/** The uploads that a question holds, each with the name that removes it. */
export function uploadsOf({ source, field, name }: Question): [name: string, upload: Upload][] {
  const held: [string, Upload][] = [];
  for (let number = 1; number === 1 || field.kind === files; number++) {
    const slot = field.kind === files ? slotName(name, number) : name;
    const upload = source.upload(slot);
    if (!upload) break;
    held.push([slot, upload]);
  }
  return held;
}

function explain(fault: UploadFault, question: Question): string {
  const { accept, maxBytes } = permitOf(question);
  return question.say(fault, { max: question.source.locale.bytes(maxBytes), accept: accept.join(", ") });
}

/** Why a file that was just sent was not kept. */
export function uploadError(question: Question): string | undefined {
  const fault = question.source.uploadFault(question.name);
  if (!fault) return undefined;
  const reason = explain(fault, question);
  return question.field.kind === files ? question.say("fileRefused", { reason }) : reason;
}

function readUploads(question: Question): Parsed<Upload[]> {
  const error = uploadError(question);
  if (error) return { error };
  const { accept, maxBytes } = permitOf(question);
  const uploads = uploadsOf(question).map(([, upload]) => upload);
  // A reference may have been made for another field of the same name.
  if (uploads.some((upload) => !isAccepted(accept, upload)))
    return { error: explain("fileWrongType", question) };
  if (uploads.some(({ size }) => size > maxBytes)) return { error: explain("fileTooLarge", question) };
  return { value: uploads };
}

async function open({ id, name, type }: Upload, { source }: Question): Promise<File | undefined> {
  const blob = await source.openUpload(id);
  return blob && new File([blob], name, { type });
}

/** A right-to-left page would show "1 a.png" as "a.png 1". */
function nameOf({ name }: Upload, { source }: Question): Content {
  return source.locale.dir === "rtl" ? h("bdi", name) : name;
}

const common: Pick<Kind<unknown>, "required" | "isBlank" | "control" | "format"> = {
  required: "requiredFile",
  isBlank: (question) => uploadsOf(question).length === 0 && !question.source.uploadFault(question.name),
  control(question, _, attributes) {
    const { accept, several } = permitOf(question);
    const own = { accept: accept.join(",") || undefined, multiple: several };
    return { type: "input", attributes: { ...own, ...attributes, type: "file" } };
  },
  format: () => [],
};

export const file: Kind<Upload, File> = {
  name: "file",
  ...common,

  parse(question) {
    const read = readUploads(question);
    if ("error" in read) return read;
    const [value] = read.value;
    return value ? { value } : question.refuse("requiredFile");
  },

  async resolve(upload, question) {
    const value = await open(upload, question);
    return value ? { value } : question.refuse("fileGone");
  },

  display: (upload, question) => ({ type: "text", content: nameOf(upload, question) }),
};

export const files: Kind<Upload[], File[]> = {
  name: "files",
  ...common,
  blank: () => [],

  parse(question) {
    const read = readUploads(question);
    if ("error" in read) return read;
    const counted = withinCount(read.value, question);
    return "value" in counted && read.value.length > MOST_FILES
      ? question.refuse("tooMany", { max: MOST_FILES })
      : counted;
  },

  async resolve(uploads, question) {
    const opened = await Promise.all(uploads.map((upload) => open(upload, question)));
    if (opened.every((one) => one !== undefined)) return { value: opened };
    return question.refuse("filesGone", { name: uploads[opened.indexOf(undefined)]?.name ?? "" });
  },

  display: (uploads, question) => ({
    type: "lines",
    content: uploads.map((upload, index) => [index > 0 && "\n", nameOf(upload, question)]),
  }),
};
