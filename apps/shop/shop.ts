import { Hono } from "hono";
import { bootstrap } from "screenapp/themes/bootstrap";
import { MailWorker } from "../common/mail/worker.ts";
import { Staff } from "../common/staff.ts";
import { Admin } from "./admin/orders.tsx";
import { ADMIN } from "./data/accounts.ts";
import { openShopDatabase } from "./data/database.ts";
import { ADMINS, type Database, MAIL } from "./data/tables.ts";
import { openAreas } from "./services.ts";
import type { Settings } from "./settings.ts";
import { Shop } from "./storefront/account.ts";

export interface RunningShop {
  /** The storefront at `/`, and the admin area at `/admin`. */
  app: Hono;
  db: Database;
  mail: Pick<MailWorker, "wake" | "stop">;
  close(): Promise<void>;
}

/** Opens the database, starts the mail worker, and mounts the two apps. */
export async function createShop(settings: Settings): Promise<RunningShop> {
  const { secret, uploads, trustProxy, log } = settings;
  const db = await openShopDatabase(settings.databaseUrl);

  const password = await new Staff(db, ADMINS).create(ADMIN);
  if (password) log(`Shop admin (shown only once): user ${ADMIN}, password ${password}`);

  const mail = new MailWorker(db, MAIL, settings);
  const { store, shoppers, staff } = openAreas(settings);
  const optionsFor = ({ sessions, ...area }: typeof staff) => ({
    ...area,
    secret,
    uploads,
    trustProxy,
    services: { db, mail, sessions },
  });

  return {
    app: new Hono({ strict: false })
      .route("/", Shop.app(optionsFor(shoppers)))
      .route("/admin", Admin.app({ ...optionsFor(staff), theme: bootstrap() })),
    db,
    mail,
    async close() {
      await mail.stop();
      await Promise.all([db.destroy(), store.close?.()]);
    },
  };
}
