import { encodeIfSettled } from "@screenapp/html/internal";
import { type Content, raw, render, settle } from "screenapp/html";

/** A whole page, in UTF-8. */
export type Document = Buffer;

const DOCTYPE = "<!doctype html>";
const START = raw(DOCTYPE);
const MOST_LEADING_SPACE = 200;

export function toDocument(content: Content): Document | Promise<Document> {
  const bytes = encodeIfSettled([START, content]);
  if (bytes) return withOneDoctype(bytes);
  return settle(content).then((settled) => withOneDoctype(Buffer.from(render([START, settled]))));
}

/** A layout that was written for Hono may have its own. */
function withOneDoctype(bytes: Buffer): Document {
  const beginning = bytes.toString("latin1", DOCTYPE.length, DOCTYPE.length + MOST_LEADING_SPACE);
  return /^\s*<!doctype/i.test(beginning) ? bytes.subarray(DOCTYPE.length) : bytes;
}
