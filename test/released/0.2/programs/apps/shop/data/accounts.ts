import { randomBytes } from "node:crypto";
import { hashPassword, verifyPassword } from "./passwords.ts";
import type { Database, Tables } from "./tables.ts";

export type Member = Tables["shopMembers"];

export const ADMIN = "admin";

const canonical = (email: string): string => email.normalize("NFKC").toLowerCase();
const newPassword = (): string => randomBytes(18).toString("base64url");

export function findMember(db: Database, email: string): Promise<Member | undefined> {
  return db.selectFrom("shopMembers").selectAll().where("email", "=", canonical(email)).executeTakeFirst();
}

/** Undefined if the address has an account already. */
export async function addMember(
  db: Database,
  { name, email, password }: { name: string; email: string; password: string },
): Promise<Member | undefined> {
  return db
    .insertInto("shopMembers")
    .values({ email: canonical(email), name, passwordHash: await hashPassword(password) })
    .onConflict((conflict) => conflict.doNothing())
    .returningAll()
    .executeTakeFirst();
}

export async function checkMember(
  db: Database,
  email: string,
  password: string,
): Promise<Member | undefined> {
  const member = await findMember(db, email);
  return (await verifyPassword(password, member?.passwordHash)) ? member : undefined;
}

function findAdmin(db: Database, name: string): Promise<Tables["shopAdmins"] | undefined> {
  return db.selectFrom("shopAdmins").selectAll().where("name", "=", name).executeTakeFirst();
}

export async function checkAdmin(db: Database, name: string, password: string): Promise<boolean> {
  return verifyPassword(password, (await findAdmin(db, name))?.passwordHash);
}

/** Makes the admin if there is none. Of servers that start together, only one gets a password to print. */
export async function createAdmin(db: Database): Promise<string | undefined> {
  if (await findAdmin(db, ADMIN)) return undefined;
  const password = newPassword();
  const { numInsertedOrUpdatedRows } = await db
    .insertInto("shopAdmins")
    .values({ name: ADMIN, passwordHash: await hashPassword(password) })
    .onConflict((conflict) => conflict.doNothing())
    .executeTakeFirst();
  return numInsertedOrUpdatedRows ? password : undefined;
}

export async function resetAdmin(db: Database): Promise<string> {
  const password = newPassword();
  const passwordHash = await hashPassword(password);
  await db
    .insertInto("shopAdmins")
    .values({ name: ADMIN, passwordHash })
    .onConflict((conflict) => conflict.column("name").doUpdateSet({ passwordHash }))
    .execute();
  return password;
}
