import { createHash, randomBytes } from "node:crypto";
import type { Store } from "screenapp/session";
import { decrypt, encrypt } from "./cipher.ts";

export const digest = (purpose: string, text: string): Buffer =>
  createHash("sha256").update(`${purpose}\n`).update(text).digest();

export const newTicket = (): string => randomBytes(24).toString("base64url");

/**
 * One record in the store, found and encrypted by a ticket that only the visitor holds.
 * Whoever reads the store learns neither the ticket nor the text.
 */
export class Locker {
  /** Names the record without opening it. */
  readonly id: string;
  readonly #store: Store;
  readonly #name: string;
  readonly #key: Buffer;

  constructor(store: Store, kind: "parked" | "notice" | "draft" | "action", ticket: string) {
    this.id = digest(`${kind} name`, ticket).toString("hex");
    this.#store = store;
    this.#name = `${kind}:${this.id}`;
    this.#key = digest(`${kind} key`, ticket);
  }

  /** `text` is absent if the record is damaged. */
  async read(): Promise<{ text: string | undefined; version: string } | undefined> {
    const entry = await this.#store.read(this.#name);
    return entry && { text: decrypt(this.#key, entry.value), version: entry.version };
  }

  write(text: string, expiresAt: number, expected?: string): Promise<boolean> {
    return this.#store.write(this.#name, encrypt(this.#key, text), { expected, expiresAt });
  }

  delete(): Promise<void> {
    return this.#store.delete(this.#name);
  }
}
