import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { sql } from "kysely";
import { createPermitApp } from "../0.2/programs/apps/permit/app.ts";
import { answerUpTo, apply } from "../0.2/programs/apps/permit/test/journey.ts";
import { savePicture } from "../0.2/programs/apps/shop/data/pictures.ts";
import { createShop } from "../0.2/programs/apps/shop/shop.ts";
import { addToCart, buy, PNG, register } from "../0.2/programs/apps/shop/test/steps.ts";
import { pathFor, record, save } from "./recorder.ts";

const keep = (db, name) => sql`vacuum into ${sql.lit(pathFor(name))}`.execute(db);

export async function recordPermit() {
  const open = (options) => createPermitApp({ ...options, database: "sqlite::memory:" });
  for (const [name, place] of [
    ["half-way", "permit.starts"],
    ["complete", "check"],
  ]) {
    await record(
      `permit-draft-${name}`,
      async (options) => (await open(options)).app,
      async (page) => save(await answerUpTo(page, place), "Save and come back later"),
    );
  }

  let service;
  await record(
    "permit-filed",
    async (options) => {
      service = await open(options);
      return service.app;
    },
    async (page) => {
      const reference = await apply(page);
      await page.back();
      return { reference };
    },
  );
  await keep(service.db, "permit.sqlite");
}

/** A member has bought one thing, and has another in the cart. */
export async function recordShop() {
  const outbox = mkdtempSync(join(tmpdir(), "screenapp-record-"));
  let shop;
  let adminPassword;
  const log = (message) => (adminPassword ??= /password (\S+)/.exec(message)?.[1]);
  const settings = {
    databaseUrl: "sqlite::memory:",
    outbox,
    mailFrom: "orders@shop.example",
    cookies: true,
    log,
  };
  await record(
    "shop-member",
    async ({ store, ...options }) => {
      shop = await createShop({ ...options, ...settings, storeUrl: store });
      return shop.app;
    },
    async (page) => {
      await register(page);
      const reference = await buy(page);
      await addToCart(page, "basketball", 2);
      return { reference, adminPassword };
    },
  );
  await savePicture(shop.db, "cap", { type: "image/png", bytes: PNG });
  await shop.mail.wake();
  await keep(shop.db, "shop.sqlite");
  await shop.close();
  rmSync(outbox, { recursive: true });
}
