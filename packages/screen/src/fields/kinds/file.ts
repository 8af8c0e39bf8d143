import { input } from "screenapp/html";
import { isAccepted, type Permit } from "../../uploads/permit.ts";
import type { Upload } from "../../uploads/upload-store.ts";
import type { Kind } from "../field.ts";
import type { Question } from "../question.ts";

export interface FileOptions {
  /** Endings and media types, such as `[".pdf", "image/*"]`. Both are as the browser gave them. */
  accept?: readonly string[];
  /** In bytes. At most `limits.fileBytes`, which is the default. */
  max?: number;
}

export function permitOf({ exchange, field, name }: Question): Permit {
  const { fileBytes } = exchange.site.limits;
  const { accept = [], max = fileBytes } = field.options as FileOptions;
  if (max > fileBytes) {
    throw new RangeError(
      `The file "${name}" has a max of ${max} bytes. Raise limits.fileBytes (${fileBytes}) to match.`,
    );
  }
  return { name, maxBytes: max, accept };
}

export const file: Kind<Upload, File> = {
  name: "file",
  required: "requiredFile",
  isBlank: ({ exchange, name }) =>
    !exchange.journey.params.files.has(name) && !exchange.refusedUploads.has(name),

  control: (question, _, attributes) =>
    input({ accept: permitOf(question).accept.join(",") || undefined, ...attributes, type: "file" }),

  parse(question) {
    const { exchange, name } = question;
    const { accept, maxBytes } = permitOf(question);
    const upload = exchange.journey.params.files.get(name);
    let fault = exchange.refusedUploads.get(name);
    // The reference may have been made for another field of the same name.
    if (upload && !isAccepted(accept, upload)) fault ??= "fileWrongType";
    if (upload && upload.size > maxBytes) fault ??= "fileTooLarge";
    if (upload && !fault) return { value: upload };
    return question.refuse(fault ?? "requiredFile", {
      max: exchange.locale.bytes(maxBytes),
      accept: accept.join(", "),
    });
  },

  async resolve({ id, name, type }, question) {
    const blob = await question.exchange.site.uploads.get(id);
    return blob ? { value: new File([blob], name, { type }) } : question.refuse("fileGone");
  },

  format: () => [],
  display: ({ name }) => name,
};
