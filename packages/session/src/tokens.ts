import { createHmac, hkdfSync, timingSafeEqual } from "node:crypto";
import type { Ids } from "./ids.ts";

/** What a client presents. `created` ties a signed token to one session, should its id come round again. */
export interface Claim {
  id: string;
  created?: number;
}

export interface Tokens {
  make(id: string, created: number): string;
  parse(token: string): Claim | undefined;
}

/** An id that cannot be guessed is its own token. */
export function plainTokens(ids: Ids): Tokens {
  return { make: (id) => id, parse: (id) => (ids.validate(id) ? { id } : undefined) };
}

export function signedTokens(ids: Ids, secret: string | readonly string[] | undefined): Tokens {
  const secrets = [secret ?? []].flat();
  if (secrets.length === 0 || secrets.some((one) => one.length < 32)) {
    throw new TypeError("Guessable session ids must be signed. Give a secret of at least 32 characters.");
  }
  const keys = secrets.map((one) => Buffer.from(hkdfSync("sha256", one, "", "screenapp session id 1", 32)));
  const sign = (key: Buffer, text: string): string =>
    createHmac("sha256", key).update(text).digest("base64url");

  return {
    make: (id, created) => `${id}.${created}.${sign(keys[0] as Buffer, `${id}.${created}`)}`,
    parse(token) {
      const [, id, created, signature] = /^(.{1,256})\.(\d{1,16})\.([\w-]{43})$/.exec(token) ?? [];
      if (!id || !signature || !ids.validate(id)) return undefined;
      const given = Buffer.from(signature);
      const isSigned = keys.some((key) => timingSafeEqual(given, Buffer.from(sign(key, `${id}.${created}`))));
      return isSigned ? { id, created: Number(created) } : undefined;
    },
  };
}
