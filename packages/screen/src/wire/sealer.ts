import { hkdfSync, randomBytes } from "node:crypto";
import { DAY_MS } from "../journey/time.ts";
import { decrypt, encrypt } from "./cipher.ts";

const SHORTEST_SECRET = 32;
const REMEDY = "Pass `secret` to app() or set SCREENAPP_SECRET; `openssl rand -base64 32` makes one.";

type Purpose = "page" | "upload";

/** A sealer for one scope: what it seals opens nowhere else. */
export interface Seals {
  seal(purpose: Purpose, text: string): string;
  open(purpose: Purpose, sealed: string): string | undefined;
}

let secretOfThisProcess: string | undefined;

/** Encrypts and authenticates what travels with a page, for a day. The first secret seals; any of them opens. */
export class Sealer {
  readonly #secrets: readonly string[];
  readonly #keys = new Map<Purpose, Uint8Array[]>();

  constructor(secrets: readonly string[]) {
    this.#secrets = secrets;
  }

  within(scope: string): Seals {
    return {
      seal: (purpose, text) => this.seal(purpose, scope, text),
      open: (purpose, sealed) => this.open(purpose, scope, sealed),
    };
  }

  seal(purpose: Purpose, scope: string, text: string): string {
    const [key] = this.#keysFor(purpose);
    if (!key)
      throw new Error(`Production needs a secret to seal state, private fields and uploads. ${REMEDY}`);
    return encrypt(key, `${Date.now() + DAY_MS}.${text}`, scope);
  }

  open(purpose: Purpose, scope: string, sealed: string): string | undefined {
    for (const key of this.#keysFor(purpose)) {
      const opened = decrypt(key, sealed, scope);
      if (opened === undefined) continue;
      const dot = opened.indexOf(".");
      return Number(opened.slice(0, dot)) > Date.now() ? opened.slice(dot + 1) : undefined;
    }
    return undefined;
  }

  #keysFor(purpose: Purpose): Uint8Array[] {
    let keys = this.#keys.get(purpose);
    if (!keys) {
      const secrets = this.#secrets.length > 0 || isProduction() ? this.#secrets : [temporarySecret()];
      keys = secrets.map(
        (secret) => new Uint8Array(hkdfSync("sha256", secret, "screenapp seal", purpose, 32)),
      );
      this.#keys.set(purpose, keys);
    }
    return keys;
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

function isProduction(): boolean {
  return process.env.NODE_ENV === "production";
}

function temporarySecret(): string {
  if (secretOfThisProcess === undefined && process.env.NODE_ENV !== "test") {
    console.warn(`screenapp: there is no secret, so sealed values will not outlive this process. ${REMEDY}`);
  }
  secretOfThisProcess ??= randomBytes(32).toString("base64url");
  return secretOfThisProcess;
}
