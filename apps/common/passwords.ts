import { randomBytes, scrypt, timingSafeEqual } from "node:crypto";

/** 32 MiB and three passes. A hash names its own cost, so raising this leaves the old ones valid. */
const COST = { N: 2 ** 15, r: 8, p: 3 };
type Cost = typeof COST;

function derive(password: string, salt: Buffer, cost: Cost): Promise<Buffer> {
  const options = { ...cost, maxmem: 256 * cost.N * cost.r };
  return new Promise((resolve, reject) =>
    scrypt(password.normalize("NFKC"), salt, 32, options, (error, key) =>
      error ? reject(error) : resolve(key),
    ),
  );
}

const write = (salt: Buffer, key: Buffer, { N, r, p }: Cost): string =>
  ["scrypt", N, r, p, salt.toString("base64url"), key.toString("base64url")].join("$");

const NOBODY = write(randomBytes(16), randomBytes(32), COST);

export async function hashPassword(password: string, cost: Cost = COST): Promise<string> {
  const salt = randomBytes(16);
  return write(salt, await derive(password, salt, cost), cost);
}

/** Without a hash it does the same work, so the time taken does not tell whether an account exists. */
export async function verifyPassword(password: string, hash: string = NOBODY): Promise<boolean> {
  const [, N, r, p, salt = "", key = ""] = hash.split("$");
  const cost = { N: Number(N), r: Number(r), p: Number(p) };
  return timingSafeEqual(
    await derive(password, Buffer.from(salt, "base64url"), cost),
    Buffer.from(key, "base64url"),
  );
}
