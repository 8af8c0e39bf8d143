import { hash } from "node:crypto";

/** Twelve hex digits, which are safe in a step's name and in a path. */
export function shortHash(text: string): string {
  return hash("sha256", text, "hex").slice(0, 12);
}

/** Plain data as text that is the same whatever order its keys were set in. `what` names it in an error. */
export function canonical(data: unknown, what: string): string {
  const within = new Set<unknown>();
  const write = (value: unknown): string => {
    if (typeof value === "function" || typeof value === "symbol" || value instanceof Promise)
      throw new TypeError(`${what} must be plain data, with no function, symbol or promise in it.`);
    if (typeof value !== "object" || value === null)
      return typeof value === "string" ? JSON.stringify(value) : String(value);
    if (within.has(value)) throw new TypeError(`${what} must be plain data, and it holds itself.`);
    within.add(value);
    const text = writeObject(value);
    within.delete(value);
    return text;
  };
  const writeObject = (value: object): string => {
    if (Array.isArray(value)) return `[${value.map(write)}]`;
    if (value instanceof File)
      return `File${write([value.name, value.type, value.size, FILE_HASHES.get(value)])}`;
    if (value instanceof Map || value instanceof Set) return `(${[...value].map(write).sort()})`;
    if ("toJSON" in value && typeof value.toJSON === "function") return write(value.toJSON());
    // An optional field that a deploy adds and nobody fills in changes nothing.
    const entries = Object.entries(value).filter(([, inner]) => inner !== undefined);
    return `{${entries.map(write).sort()}}`;
  };
  return write(data);
}

/** The SHA-256 of each file that was opened as an answer, since reading it again would have to wait. */
export const FILE_HASHES = new WeakMap<File, string>();
