import { createHmac, hash, hkdfSync, randomBytes } from "node:crypto";
import type { Reporter } from "../events/reporter.ts";
import { DAY_MS } from "../journey/time.ts";
import { decrypt, encrypt } from "./cipher.ts";
import { deflate, inflate } from "./deflate.ts";

const SHORTEST_SECRET = 32;
const REMEDY = "Pass `secret` to app() or set SCREENAPP_SECRET; `openssl rand -base64 32` makes one.";
export const LIFETIMES = { page: DAY_MS, upload: DAY_MS, url: 30 * DAY_MS };

type Purpose = keyof typeof LIFETIMES;

/** A sealer for one scope: what it seals opens nowhere else. */
export interface Seals {
  /** Makes short digests under the secret that `secretId` names. Nothing if that is not listed. */
  digesterFor(secretId: string): ((text: string) => string) | undefined;
  /** Names the newest secret without giving it away. It is empty if the app has none. */
  readonly secretId: string;
  /** Whether answers can be kept out of a URL. In production without a secret they cannot, and it warns of that. */
  canConceal(): boolean;
  /** A seal that travels inside another lasts as long as that one. */
  seal(purpose: Purpose, text: string, inside?: Purpose): string;
  open(purpose: Purpose, sealed: string): string | undefined;
  /** The HMAC under the secret that a journey began with. Nothing once that secret is no longer listed. */
  hmacFor(secretId: string | undefined): Hmac | undefined;
}

/** Makes stand-ins for private texts. */
export interface Hmac {
  /** It is empty if the app has no secret, and a text then stands for itself. */
  readonly secretId: string;
  of(text: string): string;
}

export const NO_HMAC: Hmac = { secretId: "", of: (text) => text };

let secretOfThisProcess: string | undefined;

/** Encrypts and authenticates what travels with a page. The first secret seals; any of them opens. */
export class Sealer {
  readonly #secrets: readonly string[];
  readonly #ids: readonly string[];
  readonly #reporter: Reporter | undefined;
  #digestKeys: string[] | undefined;
  /** Most apps are mounted once, and so have one scope. */
  #last: { scope: string; seals: Seals } | undefined;
  readonly #keys = new Map<Purpose, Uint8Array[]>();

  constructor(secrets: readonly string[], reporter?: Reporter) {
    this.#secrets = secrets;
    this.#ids = secrets.map((secret) => Buffer.from(derive(secret, "id")).toString("hex", 0, 2));
    this.#reporter = reporter;
  }

  within(scope: string): Seals {
    if (this.#last?.scope !== scope) this.#last = { scope, seals: this.#sealsOf(scope) };
    return this.#last.seals;
  }

  #sealsOf(scope: string): Seals {
    return {
      secretId: this.#ids[0] ?? "",
      digesterFor: (secretId) => this.#digesterFor(secretId),
      canConceal: () => this.#canConceal(),
      seal: (purpose, text, inside) => this.seal(purpose, scope, text, inside),
      open: (purpose, sealed) => this.open(purpose, scope, sealed),
      hmacFor: (secretId) => this.#hmacFor(secretId),
    };
  }

  #digesterFor(secretId: string): ((text: string) => string) | undefined {
    const at = this.#ids.indexOf(secretId);
    // An app with no secret has the empty id. In production it can hold nothing private for a digest to give away.
    if (at < 0 && (secretId !== "" || this.#secrets.length > 0)) return undefined;
    this.#digestKeys ??= this.#secrets.map((secret) => Buffer.from(derive(secret, "stamp")).toString("hex"));
    const key = this.#digestKeys[at] ?? "";
    // Only a small part of the hash shows, so it cannot be extended, and needs no HMAC.
    return (text) => hash("sha256", key + text, "base64url").slice(0, 7);
  }

  #canConceal(): boolean {
    if (this.#keysFor("url").length > 0) return true;
    this.#reporter?.warnOnce(`there is no secret, so answers stand in URLs, and reach logs. ${REMEDY}`);
    return false;
  }

  seal(purpose: Purpose, scope: string, text: string, inside = purpose): string {
    const [key] = this.#keysFor(purpose);
    if (!key)
      throw new Error(`Production needs a secret to seal state, private fields and uploads. ${REMEDY}`);
    const dated = `${Date.now() + LIFETIMES[inside]}.${text}`;
    return encrypt(key, purpose === "url" ? deflate(dated) : Buffer.from(dated), scope);
  }

  open(purpose: Purpose, scope: string, sealed: string): string | undefined {
    for (const key of this.#keysFor(purpose)) {
      const bytes = decrypt(key, sealed, scope);
      if (bytes === undefined) continue;
      const opened = inflate(bytes);
      const dot = opened.indexOf(".");
      return Number(opened.slice(0, dot)) > Date.now() ? opened.slice(dot + 1) : undefined;
    }
    return undefined;
  }

  #hmacFor(wanted: string | undefined): Hmac | undefined {
    // The oldest is the one that a journey from before the app had a secret can count on for longest.
    const secretId = wanted || this.#ids.at(-1);
    if (secretId === undefined) return NO_HMAC;
    const secret = this.#secrets[this.#ids.indexOf(secretId)];
    if (secret === undefined) return undefined;
    return { secretId, of: (text) => createHmac("sha256", derive(secret, "key")).update(text).digest("hex") };
  }

  #keysFor(purpose: Purpose): Uint8Array[] {
    let keys = this.#keys.get(purpose);
    if (!keys) {
      const secrets = this.#secrets.length > 0 || isProduction() ? this.#secrets : [this.#temporarySecret()];
      keys = secrets.map((secret) => derive(secret, purpose));
      this.#keys.set(purpose, keys);
    }
    return keys;
  }

  #temporarySecret(): string {
    if (secretOfThisProcess === undefined && process.env.NODE_ENV !== "test")
      this.#reporter?.warn(`there is no secret, so sealed values will not outlive this process. ${REMEDY}`);
    secretOfThisProcess ??= randomBytes(32).toString("base64url");
    return secretOfThisProcess;
  }
}

/** The `secret` option as a list, refused at start-up if it is too weak for production. */
export function readSecrets(secret: string | readonly string[] | undefined): readonly string[] {
  const secrets = (typeof secret === "string" ? [secret] : (secret ?? [])).filter((one) => one !== "");
  if (isProduction() && secrets.some((one) => one.length < SHORTEST_SECRET)) {
    throw new Error(`A secret needs at least ${SHORTEST_SECRET} characters in production. ${REMEDY}`);
  }
  return secrets;
}

function derive(secret: string, purpose: string): Uint8Array {
  return new Uint8Array(hkdfSync("sha256", secret, "screenapp seal", purpose, 32));
}

function isProduction(): boolean {
  return process.env.NODE_ENV === "production";
}
