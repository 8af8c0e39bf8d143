import { CamelCasePlugin } from "kysely";
import { openDatabase } from "screenapp/stores/sql";
import { migrate } from "./migrations.ts";
import { addSamples } from "./samples.ts";
import type { Database, Tables } from "./tables.ts";

/** Opens SQLite or PostgreSQL and brings it up to date. A new database gets the sample products. */
export async function openShopDatabase(url: string): Promise<Database> {
  if (!/^(sqlite|postgres|postgresql):/i.test(url))
    throw new TypeError("The shop's DATABASE_URL starts with sqlite: or postgres:.");
  const db = (await openDatabase<Tables>(url)).withPlugin(new CamelCasePlugin());
  try {
    await db.transaction().execute(async (tx) => {
      const versionBefore = await migrate(tx, /^postgres/i.test(url));
      if (versionBefore === 0) await addSamples(tx);
    });
  } catch (error) {
    await db.destroy();
    throw error;
  }
  return db;
}
