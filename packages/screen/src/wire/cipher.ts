import { createCipheriv, createDecipheriv, randomBytes } from "node:crypto";

const VERSION = "1.";
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

let unused: Buffer = Buffer.alloc(0);

/** A call for random bytes costs as much as encrypting a URL, so one call serves many. */
function newNonce(): Buffer {
  if (unused.length === 0) unused = randomBytes(64 * NONCE_BYTES);
  const nonce = unused.subarray(0, NONCE_BYTES);
  unused = unused.subarray(NONCE_BYTES);
  return nonce;
}

/** AES-256-GCM, as `1.` and base64url(nonce, ciphertext, tag). It opens only in the same `scope`. */
export function encrypt(key: Uint8Array, plain: Uint8Array, scope = ""): string {
  const nonce = newNonce();
  const cipher = createCipheriv("aes-256-gcm", key, nonce).setAAD(Buffer.from(VERSION + scope));
  const bytes = Buffer.concat([nonce, cipher.update(plain), cipher.final(), cipher.getAuthTag()]);
  return VERSION + bytes.toString("base64url");
}

export function decrypt(key: Uint8Array, sealed: string, scope = ""): Buffer | undefined {
  const bytes = Buffer.from(sealed.slice(VERSION.length), "base64url");
  // Node's decoder skips characters that it does not know, so compare to refuse every other spelling.
  if (bytes.length < NONCE_BYTES + TAG_BYTES || VERSION + bytes.toString("base64url") !== sealed)
    return undefined;

  const decipher = createDecipheriv("aes-256-gcm", key, bytes.subarray(0, NONCE_BYTES));
  decipher.setAAD(Buffer.from(VERSION + scope)).setAuthTag(bytes.subarray(-TAG_BYTES));
  const plain = decipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES));
  try {
    decipher.final();
    return plain;
  } catch {
    return undefined;
  }
}
