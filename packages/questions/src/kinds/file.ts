import { isAccepted } from "../accept.ts";
import type { Kind, Question } from "../field.ts";
import type { Upload } from "../sheet.ts";

export interface FileOptions {
  /** Endings and media types, such as `[".pdf", "image/*"]`. Both are as the browser gave them. */
  accept?: readonly string[];
  /** In bytes. At most `limits.fileBytes`, which is the default. */
  max?: number;
}

/** What one file field takes. */
export interface Permit {
  name: string;
  maxBytes: number;
  accept: readonly string[];
}

export function permitOf({ sheet, field, name }: Question): Permit {
  const { fileBytes } = sheet;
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
  isBlank: ({ sheet, name }) => !sheet.upload(name) && !sheet.uploadFault(name),

  control: (question, _, attributes) => ({
    type: "input",
    attributes: { accept: permitOf(question).accept.join(",") || undefined, ...attributes, type: "file" },
  }),

  parse(question) {
    const { sheet, name } = question;
    const { accept, maxBytes } = permitOf(question);
    const upload = sheet.upload(name);
    let fault = sheet.uploadFault(name);
    // The reference may have been made for another field of the same name.
    if (upload && !isAccepted(accept, upload)) fault ??= "fileWrongType";
    if (upload && upload.size > maxBytes) fault ??= "fileTooLarge";
    if (upload && !fault) return { value: upload };
    return question.refuse(fault ?? "requiredFile", {
      max: sheet.locale.bytes(maxBytes),
      accept: accept.join(", "),
    });
  },

  async resolve({ id, name, type }, question) {
    const blob = await question.sheet.openUpload(id);
    return blob ? { value: new File([blob], name, { type }) } : question.refuse("fileGone");
  },

  format: () => [],
  display: ({ name }) => ({ type: "text", content: name }),
};
