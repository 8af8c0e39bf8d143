import { constants } from "node:fs";
import { open } from "node:fs/promises";
import { decodeExpiry, encodeExpiry, type RecordStat } from "../record.ts";
import { warn } from "../warnings.ts";
import { patiently } from "./errno.ts";

const FORMAT = 1;
const MAX_HEADER_BYTES = 1024;
// O_NONBLOCK, so that a named pipe in a record's place cannot hold a thread for ever.
const READ_FLAGS = constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK;

export interface FileRecord extends RecordStat {
  key: string;
  value: string;
}

/** One line of JSON, then the value as UTF-8. */
export function encodeRecord({ key, version, expiresAt, value }: FileRecord): string {
  const bytes = Buffer.byteLength(value);
  const header = { format: FORMAT, key, version, expiresAt: encodeExpiry(expiresAt), bytes };
  return `${JSON.stringify(header)}\n${value}`;
}

/** Reads a record, or with `"header"` all but its value. A link or a damaged file counts as absent. */
export async function readRecord(path: string, part: "whole" | "header"): Promise<FileRecord | undefined> {
  const file = await patiently(["ENOENT", "ELOOP"], () => open(path, READ_FLAGS));
  if (!file) return undefined;
  try {
    const stats = await file.stat();
    if (!stats.isFile()) return undefined;
    const content =
      part === "whole" ? await file.readFile() : (await file.read(Buffer.alloc(MAX_HEADER_BYTES))).buffer;
    const start = content.indexOf("\n") + 1;
    const header = parseHeader(content.toString("utf8", 0, start));
    if (header && Number(header.format) > FORMAT) {
      throw new Error(`${path} has format ${header.format}, which needs a newer version of screenapp.`);
    }
    const { key, version, expiresAt, bytes } = header ?? {};
    if (typeof key !== "string" || typeof version !== "string" || bytes !== stats.size - start) {
      if (part === "whole") warn(`The record ${path} is damaged, and is treated as absent.`);
      return undefined;
    }
    const value = part === "whole" ? content.toString("utf8", start) : "";
    return { key, version, expiresAt: decodeExpiry(expiresAt), value };
  } finally {
    await file.close();
  }
}

function parseHeader(line: string): Record<string, unknown> | undefined {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}
