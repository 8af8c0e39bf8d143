import { randomBytes } from "node:crypto";
import type { Store } from "screenapp/session";
import { decrypt, encrypt } from "./cipher.ts";
import { deflate, inflate } from "./deflate.ts";
import { digest } from "./digest.ts";

export const newTicket = (): string => randomBytes(24).toString("base64url");

/**
 * One record in the store, found and encrypted by a ticket that only the visitor holds.
 * Whoever reads the store learns neither the ticket nor the text.
 */
export class EncryptedRecord {
  /** Names the record without opening it. */
  readonly id: string;
  readonly #store: Store;
  readonly #name: string;
  readonly #key: Buffer;

  constructor(store: Store, kind: "parked" | "notice" | "draft" | "action" | "progress", ticket: string) {
    this.id = digest(`${kind} name`, ticket).toString("hex");
    this.#store = store;
    this.#name = `${kind}:${this.id}`;
    this.#key = digest(`${kind} key`, ticket);
  }

  /** `text` is absent if the record is damaged. */
  async read(): Promise<{ text: string | undefined; version: string } | undefined> {
    const entry = await this.#store.read(this.#name);
    const bytes = entry && decrypt(this.#key, entry.value);
    return entry && { text: bytes && inflate(bytes), version: entry.version };
  }

  /** It takes text, or what `deflate` made of it. */
  write(content: string | Buffer, expiresAt: number, expected?: string): Promise<boolean> {
    const value = encrypt(this.#key, typeof content === "string" ? deflate(content) : content);
    return this.#store.write(this.#name, value, { expected, expiresAt });
  }

  delete(): Promise<void> {
    return this.#store.delete(this.#name);
  }
}
