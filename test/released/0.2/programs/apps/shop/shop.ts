import { Hono } from "hono";
import { bootstrap } from "screenapp/themes/bootstrap";
import { Admin } from "./admin/orders.tsx";
import { ADMIN, createAdmin } from "./data/accounts.ts";
import { openShopDatabase } from "./data/database.ts";
import type { Database } from "./data/tables.ts";
import { outboxSender, smtpSender } from "./mail/senders.ts";
import { MailWorker } from "./mail/worker.ts";
import { openAreas } from "./services.ts";
import type { Settings } from "./settings.ts";
import { Shop } from "./storefront/account.ts";

export interface RunningShop {
  /** The storefront at `/`, and the admin area at `/admin`. */
  app: Hono;
  db: Database;
  mail: MailWorker;
  close(): Promise<void>;
}

/** Opens the database, starts the mail worker, and mounts the two apps. */
export async function createShop(settings: Settings): Promise<RunningShop> {
  const { secret, uploads, trustProxy, smtpUrl, log } = settings;
  const send = smtpUrl ? smtpSender(smtpUrl) : outboxSender(settings.outbox);
  const db = await openShopDatabase(settings.databaseUrl);

  const password = await createAdmin(db);
  if (password) log(`Shop admin (shown only once): user ${ADMIN}, password ${password}`);

  const mail = new MailWorker({ db, send, from: settings.mailFrom, log });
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
