import { createHash, randomBytes } from "node:crypto";
import type { Database } from "./schema.ts";

// A key has 192 random bits, so a fast hash is enough.
const hashOf = (key: string): string => createHash("sha256").update(key).digest("hex");

/** Makes a caller's key. If the caller has one, it gives nothing, unless told to replace it. */
export async function newApiKey(
  db: Database,
  name: string,
  { replace = false } = {},
): Promise<string | undefined> {
  const key = randomBytes(24).toString("base64url");
  const key_hash = hashOf(key);
  const { numInsertedOrUpdatedRows } = await db
    .insertInto("permit_api_keys")
    .values({ name, key_hash })
    .onConflict((conflict) =>
      replace ? conflict.column("name").doUpdateSet({ key_hash }) : conflict.doNothing(),
    )
    .executeTakeFirstOrThrow();
  return numInsertedOrUpdatedRows ? key : undefined;
}

export async function callerWith(db: Database, key: string): Promise<string | undefined> {
  const callers = db.selectFrom("permit_api_keys").select("name");
  return (await callers.where("key_hash", "=", hashOf(key)).executeTakeFirst())?.name;
}
