import { Readable } from "node:stream";
import { isRecord, type Permit } from "@screenapp/questions";
import type { Intake } from "../uploads/intake.ts";

/** A file in answer data: a `File`, or `{ name, type, base64 }`. Nothing for any other value. */
export function toFile(value: unknown): File | undefined {
  if (value instanceof File) return value;
  if (!isRecord(value)) return undefined;
  const { name, type = "", base64, ...rest } = value;
  if (typeof name !== "string" || typeof type !== "string" || typeof base64 !== "string") return undefined;
  // Node's decoder would skip what is not base64, and so pass a damaged file.
  const text = base64.replace(/[\r\n]/g, "").replace(/={1,2}$/, "");
  if (/[^\w+/-]/.test(text) || text.length % 4 === 1 || Object.keys(rest).length > 0) return undefined;
  return new File([Buffer.from(text, "base64")], name, { type });
}

/** Takes a file in as the website does one of a form, with the same refusals. */
export function takeIn(intake: Intake, permit: Permit, file: File): Promise<void> {
  const name = file.name.slice(Math.max(file.name.lastIndexOf("/"), file.name.lastIndexOf("\\")) + 1);
  return intake.take(permit, Readable.from(file.stream()), name, file.type);
}
