import { sql } from "kysely";
import { openDatabase } from "screenapp/stores/sql";
import { afterAll, beforeAll } from "vitest";
import { installed, startPostgres } from "../../packages/stores/test/servers.ts";
import { needs } from "../../test/needs.ts";
import { databases } from "./test/open-shop.ts";

needs(
  installed.postgres,
  "the shop on PostgreSQL",
  "postgresql",
)(async () => {
  let server;
  let admin;
  beforeAll(async () => {
    server = await startPostgres();
    admin = await openDatabase(server.url);
    let made = 0;
    databases.create = async () => {
      const name = `shop${++made}`;
      await sql`create database ${sql.id(name)}`.execute(admin);
      return server.url.replace(/postgres$/, name);
    };
  });
  afterAll(async () => {
    await admin.destroy();
    await server.stop();
  });

  await import("./storefront/catalogue.test.ts");
  await import("./storefront/cart.test.ts");
  await import("./storefront/details.test.ts");
  await import("./storefront/checkout.test.ts");
  await import("./storefront/members.test.ts");
  await import("./admin/admin.test.ts");
  await import("./admin/products.test.ts");
  await import("./admin/import/import.test.ts");
  await import("./mail/mail.slow.test.ts");
});
