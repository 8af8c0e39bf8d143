import { type Kysely, type RawBuilder, sql } from "kysely";

type Dialect = "sqlite" | "postgres";

/** Add a step for each change. One that has been released is never edited. */
const stepsFor = (dialect: Dialect): Record<string, RawBuilder<unknown>[]> => ({
  "001-tables": [
    sql`create table permit_zones (id text not null primary key, name text not null)`,
    sql`create table permit_applications (
      reference text not null primary key,
      action_key text not null unique,
      receipt_key text not null unique,
      received_at text not null,
      lang text not null,
      zone text not null references permit_zones,
      name text not null,
      born text not null,
      street text not null,
      postcode text not null,
      email text not null,
      starts text not null)`,
    sql`create table permit_vehicles (
      reference text not null references permit_applications on delete cascade,
      position integer not null,
      plate text not null,
      model text not null,
      primary key (reference, position))`,
    sql`create table permit_proofs (
      reference text not null primary key references permit_applications on delete cascade,
      name text not null,
      type text not null,
      content ${sql.raw(dialect === "postgres" ? "bytea" : "blob")} not null)`,
  ],
  "002-sample-zones": [
    sql`insert into permit_zones (id, name) values ('A', 'Abbey Green'), ('B', 'Bridge End'), ('C', 'Cornmarket')`,
  ],
  "003-phones-co-applicants-and-several-proofs": [
    sql`alter table permit_applications add column phone text`,
    sql`create table permit_co_applicants (
      reference text not null primary key references permit_applications on delete cascade,
      name text not null,
      street text not null,
      postcode text not null)`,
    // SQLite cannot change a table's primary key.
    sql`create table permit_proofs_003 (
      reference text not null references permit_applications on delete cascade,
      position integer not null default 1,
      name text not null,
      type text not null,
      content ${sql.raw(dialect === "postgres" ? "bytea" : "blob")} not null,
      primary key (reference, position))`,
    sql`insert into permit_proofs_003 select reference, 1, name, type, content from permit_proofs`,
    sql`drop table permit_proofs`,
    sql`alter table permit_proofs_003 rename to permit_proofs`,
  ],
  "004-cases": [
    sql`alter table permit_applications add column status text not null default 'sent'`,
    sql`alter table permit_applications add column renews text references permit_applications`,
    sql`alter table permit_applications add column search_text text`,
    sql`create index permit_applications_by_text on permit_applications (search_text)`,
    sql`create table permit_events (
      reference text not null references permit_applications on delete cascade,
      number integer not null,
      at text not null,
      action_key text not null unique,
      detail text not null,
      primary key (reference, number))`,
    sql`create table permit_mail (
      reference text not null primary key,
      to_name text not null,
      to_address text not null,
      subject text not null,
      body text not null,
      attempts integer not null,
      due_at text,
      sent_at text,
      last_error text)`,
    sql`create index permit_mail_by_due on permit_mail (due_at)`,
    sql`create table permit_caseworkers (name text not null primary key, password_hash text not null)`,
    sql`create table permit_api_keys (name text not null primary key, key_hash text not null unique)`,
    sql`create table permit_streets (
      zone text not null references permit_zones on delete cascade,
      name text not null,
      primary key (zone, name))`,
  ],
  "005-sample-streets": [
    sql`insert into permit_streets (zone, name)
      select column1, column2 from (values
        ('A', 'Abbey Road'), ('A', 'Abbey Walk'), ('A', 'Monks’ Close'), ('A', 'St Anne’s Road'),
        ('B', 'Bridge Street'), ('B', 'Mill Lane'), ('B', 'Mill Race'), ('B', 'Quay Side'),
        ('C', 'Corn Street'), ('C', 'Market Place'), ('C', 'Market Row'), ('C', 'Sheep Street')) as sample
      where column1 in (select id from permit_zones)`,
  ],
});

/** Runs the missing steps, all or none. Servers that start together take turns. */
export function migrate<Tables>(db: Kysely<Tables>, dialect: Dialect): Promise<void> {
  return db.transaction().execute(async (tx) => {
    // On SQLite the transaction is the lock.
    if (dialect === "postgres")
      await sql`select pg_advisory_xact_lock(hashtext('permit_migrations'))`.execute(tx);
    await sql`create table if not exists permit_migrations (step text not null primary key)`.execute(tx);
    const { rows } = await sql<{ step: string }>`select step from permit_migrations`.execute(tx);

    for (const [step, statements] of Object.entries(stepsFor(dialect))) {
      if (rows.some((row) => row.step === step)) continue;
      for (const statement of statements) await statement.execute(tx);
      await sql`insert into permit_migrations (step) values (${step})`.execute(tx);
    }
  });
}
