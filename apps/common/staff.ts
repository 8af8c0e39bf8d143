import { randomBytes } from "node:crypto";
import type { Kysely } from "kysely";
import { hashPassword, verifyPassword } from "./passwords.ts";

interface Account {
  name: string;
  password_hash: string;
}

/** The accounts of an app's staff, in a table that the app's migrations make. Passwords are generated. */
export class Staff<Tables> {
  readonly #db: Kysely<Record<string, Account>>;
  readonly #table: string;

  constructor(db: Kysely<Tables>, table: string) {
    this.#db = db.withoutPlugins() as unknown as Kysely<Record<string, Account>>;
    this.#table = table;
  }

  async check(name: string, password: string): Promise<boolean> {
    return verifyPassword(password, (await this.#find(name))?.password_hash);
  }

  /** Makes the account if there is none. Of servers that start together, only one gets a password to print. */
  async create(name: string): Promise<string | undefined> {
    if (await this.#find(name)) return undefined;
    const { password, password_hash } = await newPassword();
    const { numInsertedOrUpdatedRows } = await this.#db
      .insertInto(this.#table)
      .values({ name, password_hash })
      .onConflict((conflict) => conflict.doNothing())
      .executeTakeFirst();
    return numInsertedOrUpdatedRows ? password : undefined;
  }

  /** Gives the account a new password, and makes it if there is none. */
  async reset(name: string): Promise<string> {
    const { password, password_hash } = await newPassword();
    await this.#db
      .insertInto(this.#table)
      .values({ name, password_hash })
      .onConflict((conflict) => conflict.column("name").doUpdateSet({ password_hash }))
      .execute();
    return password;
  }

  #find(name: string): Promise<Account | undefined> {
    return this.#db.selectFrom(this.#table).selectAll().where("name", "=", name).executeTakeFirst();
  }
}

async function newPassword(): Promise<{ password: string; password_hash: string }> {
  const password = randomBytes(18).toString("base64url");
  return { password, password_hash: await hashPassword(password) };
}
