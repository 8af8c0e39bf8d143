import { createCipheriv, createDecipheriv, createHmac, hkdfSync, randomBytes } from "node:crypto";
import { type ClientStore, ValueTooLargeError } from "../store.ts";

/**
 * The settings of `cookieStore()`.
 *
 * @example
 * cookieStore({ secret: [newSecret, oldSecret] });
 */
export interface CookieStoreOptions {
  /** At least 32 characters. In a list the first seals and all open, so a new secret goes in front. */
  secret: string | readonly string[];
}

const PREFIX = "1.";
const SALT_BYTES = 24;
const TAG_BYTES = 16;
/** Browsers drop a cookie whose name and value pass 4,096 bytes, and a name may take 96. */
const MOST_BYTES = 4000;
/** Each token has a key of its own, so a fixed nonce is safe, however many a secret seals. */
const NONCE = Buffer.alloc(12);

/**
 * Keeps each session in its cookie, encrypted and authenticated with AES-256-GCM. Nothing is on the server,
 * so a session cannot be listed or revoked, and of two overlapping requests the last one wins.
 *
 * @example
 * app.use(sessions({ store: cookieStore({ secret: [newSecret, oldSecret] }) }));
 */
export function cookieStore({ secret }: CookieStoreOptions): ClientStore {
  const secrets = [secret].flat();
  if (secrets.length === 0 || secrets.some((one) => typeof one !== "string" || one.length < 32)) {
    throw new TypeError("The cookie store needs a secret of at least 32 characters: openssl rand -base64 32");
  }
  const keys = secrets.map((one) => Buffer.from(hkdfSync("sha256", one, "", "screenapp cookie store 1", 32)));

  return {
    seal(text) {
      const token = PREFIX + encrypt(keys[0] as Buffer, text).toString("base64url");
      if (token.length <= MOST_BYTES) return token;
      throw new ValueTooLargeError(
        `The session needs a cookie of ${token.length} bytes, and the limit is ${MOST_BYTES}. ` +
          "Store less in it, or use a server-side store.",
      );
    },
    unseal(token) {
      if (!token.startsWith(PREFIX) || token.length > MOST_BYTES) return undefined;
      const sealed = Buffer.from(token.slice(PREFIX.length), "base64url");
      // Node's decoder skips stray characters, which would give one token many spellings.
      if (PREFIX + sealed.toString("base64url") !== token) return undefined;
      for (const [index, key] of keys.entries()) {
        const text = decrypt(key, sealed);
        if (text !== undefined) return { text, isStale: index > 0 };
      }
      return undefined;
    },
  };
}

function tokenKey(key: Buffer, salt: Buffer): Buffer {
  return createHmac("sha256", key).update(salt).digest();
}

function encrypt(key: Buffer, text: string): Buffer {
  const salt = randomBytes(SALT_BYTES);
  const cipher = createCipheriv("aes-256-gcm", tokenKey(key, salt), NONCE);
  return Buffer.concat([salt, cipher.update(text, "utf8"), cipher.final(), cipher.getAuthTag()]);
}

function decrypt(key: Buffer, sealed: Buffer): string | undefined {
  if (sealed.length < SALT_BYTES + TAG_BYTES) return undefined;
  const decipher = createDecipheriv("aes-256-gcm", tokenKey(key, sealed.subarray(0, SALT_BYTES)), NONCE);
  decipher.setAuthTag(sealed.subarray(-TAG_BYTES));
  try {
    return Buffer.concat([
      decipher.update(sealed.subarray(SALT_BYTES, -TAG_BYTES)),
      decipher.final(),
    ]).toString();
  } catch {
    return undefined;
  }
}
