import { hashPassword, verifyPassword } from "../../common/passwords.ts";
import type { Database, Tables } from "./tables.ts";

export type Member = Tables["shopMembers"];

export const ADMIN = "admin";

const canonical = (email: string): string => email.normalize("NFKC").toLowerCase();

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
