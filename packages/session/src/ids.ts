import { createHash, hash, randomBytes, randomUUID } from "node:crypto";
import type { Editor } from "./editor.ts";

/**
 * Your own kind of session id.
 *
 * @example
 * const id: IdGenerator = { generate: () => nanoid(32), validate: (id) => /^[\w-]{32}$/.test(id) };
 */
export interface IdGenerator {
  generate(): string | Promise<string>;
  /** Whether text could be one of these ids. Anything else is ignored without asking the store. */
  validate(id: string): boolean;
  /** Guessable ids travel only inside a signed cookie. */
  guessable?: boolean;
}

const DIGEST_LENGTHS = { md5: 32, sha1: 40, sha256: 64, sha512: 128 };

export type IdOption =
  "random" | "uuid" | keyof typeof DIGEST_LENGTHS | "counter" | { fixed: string } | IdGenerator;

export interface Ids extends IdGenerator {
  /** Every visitor has the same id, and so the same session. */
  isFixed?: boolean;
}

/** The name under which a session is stored and listed. It does not give the id away. */
export function handleOf(id: string): string {
  return hash("sha256", id);
}

export function chooseIds(option: IdOption, editor: Editor | undefined): Ids {
  if (typeof option === "object") return "fixed" in option ? fixed(option.fixed) : checked(option);
  if (option === "random") return matching(/^[\w-]{43}$/, () => randomBytes(32).toString("base64url"));
  if (option === "uuid") return matching(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i, () => randomUUID());
  if (option === "counter") {
    if (!editor) throw new TypeError('id: "counter" needs a server-side store to count in.');
    return { ...matching(/^[1-9]\d{0,15}$/, () => count(editor)), guessable: true };
  }
  if (Object.hasOwn(DIGEST_LENGTHS, option)) {
    const shape = new RegExp(`^[\\da-f]{${DIGEST_LENGTHS[option]}}$`);
    return matching(shape, () => createHash(option).update(randomBytes(64)).digest("hex"));
  }
  throw new TypeError(
    `"${option}" is not a kind of id. Use random, uuid, md5, sha1, sha256, sha512, counter or { fixed: "name" }.`,
  );
}

function matching(shape: RegExp, generate: IdGenerator["generate"]): Ids {
  return { generate, validate: (id) => shape.test(id) };
}

function fixed(id: string): Ids {
  if (!isSendable(id))
    throw new TypeError("A fixed id is 1 to 256 printable ASCII characters, without spaces.");
  return { generate: () => id, validate: (other) => other === id, guessable: true, isFixed: true };
}

function checked(own: IdGenerator): Ids {
  const validate = (id: string): boolean => isSendable(id) && own.validate(id);
  async function generate(): Promise<string> {
    const id = await own.generate();
    if (validate(id)) return id;
    throw new TypeError("A generated id must pass validate() and be 1 to 256 printable ASCII characters.");
  }
  return { generate, validate, guessable: own.guessable };
}

function isSendable(id: unknown): boolean {
  return typeof id === "string" && /^[!-~]{1,256}$/.test(id);
}

async function count(editor: Editor): Promise<string> {
  let value = "";
  await editor.edit("counter:session", (current) => {
    value = String((Number.parseInt(current ?? "", 10) || 0) + 1);
    return { value, expiresAt: Infinity };
  });
  return value;
}
