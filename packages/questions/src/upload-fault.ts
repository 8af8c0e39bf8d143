import { formatsIn } from "./accept.ts";
import type { MessageKey } from "./messages/en.ts";
import type { Locale, MessageValues } from "./messages/locale.ts";

/** What one file field takes. */
export interface Permit {
  name: string;
  maxBytes: number;
  accept: readonly string[];
  /** Whether the files are added to those that the field has. */
  several?: true;
}

type Reason = "fileTooLarge" | "fileWrongType" | "fileEmpty" | "fileSeveral";

/** A file that was sent and not kept. */
export interface RefusedFile {
  name: string;
  reason: Reason;
  /** For a file of the wrong type: the formats that would do. */
  formats?: readonly string[];
}

/** The files that one field was sent and did not keep. */
export interface UploadFault {
  permit: Permit;
  refused: readonly RefusedFile[];
}

export const isFault = (sent: object | undefined): sent is UploadFault => !!sent && "refused" in sent;

export async function refuseFile(name: string, reason: Reason, { accept }: Permit): Promise<RefusedFile> {
  return reason === "fileWrongType" ? { name, reason, formats: await formatsIn(accept) } : { name, reason };
}

const FAMILIES: Readonly<Record<string, MessageKey>> = {
  "image/*": "anyImage",
  "audio/*": "anyAudio",
  "video/*": "anyVideo",
  "text/*": "anyText",
};

/** What the messages about a refused file fill in. */
export function factsOf({ name, formats = [] }: RefusedFile, permit: Permit, locale: Locale): MessageValues {
  const words = formats.map((format) => (FAMILIES[format] ? locale.say(FAMILIES[format]) : format));
  return { name, max: locale.bytes(permit.maxBytes), accept: locale.eitherOf(words) };
}

const WITHOUT_FIELD: Readonly<Record<Reason, MessageKey>> = {
  fileTooLarge: "notKeptTooLarge",
  fileWrongType: "notKeptWrongType",
  fileEmpty: "notKeptEmpty",
  fileSeveral: "notKeptSeveral",
};

/** For a page that does not show the field: what became of each file, as in "a.png was not kept. It is empty." */
export function explainUploadFault({ permit, refused }: UploadFault, locale: Locale): string[] {
  return refused.map((file) => {
    const reason = locale.say(WITHOUT_FIELD[file.reason], factsOf(file, permit, locale));
    return locale.say("fileNotKept", { name: file.name, reason });
  });
}
