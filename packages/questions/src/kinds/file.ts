import { acceptAttribute, acceptedType } from "../accept.ts";
import type { Bounds, Kind, Parsed, Question } from "../field.ts";
import { slotName } from "../file-slots.ts";
import { FILE_HASHES } from "../hash.ts";
import { factsOf, type Permit, type RefusedFile, refuseFile } from "../upload-fault.ts";
import type { Upload } from "../value-source.ts";
import { verbatim } from "../verbatim.ts";
import { withinCount } from "./count.ts";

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
  const lone = source.upload(name);
  if (lone && field.kind === file) return [[name, lone]];
  for (let upload = source.upload(slotName(name, 1)); upload; ) {
    held.push([slotName(name, held.length + 1), upload]);
    upload = source.upload(slotName(name, held.length + 1));
  }
  // The field may have taken one file, or several, when they were sent.
  if (lone && !held.some(([, { id }]) => id === lone.id)) held.unshift([name, lone]);
  return field.kind === file && held.length > 1 ? [] : held;
}

function explain(refused: readonly RefusedFile[], question: Question): string {
  const { locale } = question.source;
  const messages = refused.map((one) => question.say(one.reason, factsOf(one, permitOf(question), locale)));
  return locale.inSequence([...new Set(messages)]);
}

/** Why the files that were just sent were not kept. */
export function uploadError(question: Question): string | undefined {
  const fault = question.source.uploadFault(question.name);
  if (!fault) return undefined;
  const reason = explain(fault.refused, question);
  return question.field.kind === files ? question.say("fileRefused", { reason }) : reason;
}

function readUploads(question: Question): Parsed<Upload[]> {
  const error = uploadError(question);
  return error ? { error } : { value: uploadsOf(question).map(([, upload]) => upload) };
}

/** A reference may have been made for another field of the same name, so its type and size are checked again. */
async function open(
  upload: Upload,
  question: Question,
  gone: "fileGone" | "filesGone",
): Promise<Parsed<File>> {
  const { id, name, size } = upload;
  const permit = permitOf(question);
  const type = await acceptedType(permit.accept, upload);
  if (type === undefined || size > permit.maxBytes) {
    const refused = await refuseFile(name, type === undefined ? "fileWrongType" : "fileTooLarge", permit);
    return { error: explain([refused], question) };
  }
  const blob = await question.source.openUpload(id);
  if (!blob) return question.refuse(gone, { name });
  const value = new File([blob], name, { type });
  FILE_HASHES.set(value, upload.sha256);
  return { value };
}

const common: Pick<Kind<unknown>, "required" | "isBlank" | "control" | "format" | "quoted"> = {
  required: "requiredFile",
  isBlank: (question) => uploadsOf(question).length === 0 && !question.source.uploadFault(question.name),
  control(question, _, attributes) {
    const { accept, several } = permitOf(question);
    const own = { accept: acceptAttribute(accept), multiple: several };
    return { type: "input", attributes: { ...own, ...attributes, type: "file" } };
  },
  format: () => [],
  quoted(question) {
    const refused = question.source.uploadFault(question.name)?.refused ?? [];
    return [...uploadsOf(question).map(([, upload]) => upload), ...refused].map(({ name }) => name);
  },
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

  resolve: (upload, question) => open(upload, question, "fileGone"),

  display: (upload) => ({ type: "text", content: verbatim(upload.name) }),
};

export const files: Kind<Upload[], File[]> = {
  name: "files",
  ...common,
  blank: () => [],

  parse(question) {
    const read = readUploads(question);
    return "error" in read ? read : withinCount(read.value, question, "files", MOST_FILES);
  },

  async resolve(uploads, question) {
    const opened = await Promise.all(uploads.map((upload) => open(upload, question, "filesGone")));
    return (
      opened.find((one) => "error" in one) ?? {
        value: opened.flatMap((one) => ("value" in one ? one.value : [])),
      }
    );
  },

  /** A file that is one too many, or that the error names, is mended by its Remove box. */
  culprits(question, error) {
    if (question.source.uploadFault(question.name)) return [];
    const { max = MOST_FILES } = question.field.options as FilesOptions;
    const names = uploadsOf(question).map(([, { name }]) => name);
    if (names.length > max) return [...names.keys()].slice(max);
    const named = names
      .filter((name) => error.includes(name))
      .sort((one, other) => other.length - one.length);
    return named.slice(0, 1).map((name) => names.indexOf(name));
  },

  display: (uploads) => ({
    type: "lines",
    content: uploads.map((upload, index) => [index > 0 && "\n", verbatim(upload.name)]),
  }),
};
