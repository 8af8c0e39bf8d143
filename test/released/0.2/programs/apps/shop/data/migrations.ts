import { sql } from "kysely";
import type { Database } from "./tables.ts";

/** Each entry takes the schema up one version. Add to the end, and never change one that has been released. */
const MIGRATIONS: ((types: { bytes: string }) => string[])[] = [
  ({ bytes }) => [
    `create table shop_products (
      id text primary key, name text not null, description text not null,
      price_cents integer not null check (price_cents >= 0),
      sizes text not null, colours text not null, search_text text not null,
      drawing text not null, picture_hash text)`,
    `create table shop_pictures (
      product_id text primary key references shop_products (id) on delete cascade,
      type text not null, bytes ${bytes} not null)`,
    `create table shop_stock (
      sku text primary key, product_id text not null references shop_products (id) on delete cascade,
      colour text not null, size text not null, quantity integer not null check (quantity >= 0))`,
    "create index shop_stock_by_product on shop_stock (product_id)",
    "create table shop_members (email text primary key, name text not null, password_hash text not null)",
    "create table shop_admins (name text primary key, password_hash text not null)",
    `create table shop_orders (
      reference text primary key, receipt_key text not null unique,
      action_key text not null unique, cart_revision text not null unique,
      placed_at text not null, member text references shop_members (email),
      name text not null, email text not null, street text not null, postcode text not null, city text not null,
      delivery text not null, delivery_cents integer not null, note text not null, referrer text not null)`,
    "create index shop_orders_by_time on shop_orders (placed_at, reference)",
    "create index shop_orders_by_member on shop_orders (member, placed_at)",
    `create table shop_order_lines (
      reference text not null references shop_orders (reference), sku text not null, title text not null,
      price_cents integer not null, quantity integer not null check (quantity > 0),
      primary key (reference, sku))`,
    `create table shop_mail (
      reference text primary key references shop_orders (reference),
      to_name text not null, to_address text not null, subject text not null, body text not null,
      attempts integer not null, due_at text, sent_at text, last_error text)`,
    "create index shop_mail_by_due on shop_mail (due_at)",
  ],
];

/** Runs the migrations that are due, in the caller's transaction, and gives the version that it found. */
export async function migrate(tx: Database, isPostgres: boolean): Promise<number> {
  // Servers that start together take turns. On SQLite, the transaction holds the lock already.
  if (isPostgres) await sql`select pg_advisory_xact_lock(hashtext('shop_migrations'))`.execute(tx);
  await sql`create table if not exists shop_migrations (version integer primary key)`.execute(tx);

  const found = (await tx.selectFrom("shopMigrations").select("version").execute()).length;
  if (found > MIGRATIONS.length)
    throw new Error(`The shop's database is at version ${found}; this release knows ${MIGRATIONS.length}.`);

  for (const [index, migration] of MIGRATIONS.slice(found).entries()) {
    for (const statement of migration({ bytes: isPostgres ? "bytea" : "blob" }))
      await sql.raw(statement).execute(tx);
    await tx
      .insertInto("shopMigrations")
      .values({ version: found + index + 1 })
      .execute();
  }
  return found;
}
