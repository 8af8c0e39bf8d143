import { Hono } from "hono";
import type { AppOptions } from "screenapp";
import { resolveStore } from "screenapp/session";
import { govuk } from "screenapp/themes/govuk";
import { type MailSettings, MailWorker } from "../common/mail/worker.ts";
import { permitApi } from "./api.ts";
import { adoptOldApplications } from "./database/old-applications.ts";
import { type Database, MAIL, openPermitDatabase } from "./database/schema.ts";
import { Office } from "./office/office.ts";
import { Permit } from "./permit.ts";
import { langFor, textFor } from "./text/index.ts";

export interface PermitOptions extends Pick<AppOptions, "secret" | "store" | "trustProxy" | "uploads"> {
  /** A `sqlite:` or `postgres:` URL. */
  database: string;
  /** Where residents reach the app, for links in mail. */
  publicUrl: string;
  mail: MailSettings;
}

export interface RunningPermit {
  /** The residents' site at `/`, the office at `/office` and the API at `/api`. */
  app: Hono;
  db: Database;
  mail: Pick<MailWorker, "wake">;
  close(): Promise<void>;
}

/** Opens and migrates the database, starts the mail worker, and mounts the three apps. */
export async function createPermitApp(options: PermitOptions): Promise<RunningPermit> {
  const { database, publicUrl, mail: mailSettings, ...given } = options;
  const db = await openPermitDatabase(database);
  await adoptOldApplications(db);
  const mail = new MailWorker(db, MAIL, mailSettings);
  const services = { db, mail, publicUrl: publicUrl.replace(/\/$/, "") };
  const store = resolveStore(given.store ?? "memory:");
  const theme = govuk({ organisation: (lang) => textFor(lang).council });
  const shared = { ...given, store, services, theme, urls: "paths" as const };

  const residents = Permit.app({
    ...shared,
    lang: (context, param) => langFor(param("lang") ?? context.req.header("Accept-Language")),
  });
  const office = Office.app({
    ...shared,
    session: { idle: "1h", lifetime: "12h", cookie: { name: "permit-office" } },
  });
  return {
    app: new Hono({ strict: false })
      .route("/api", permitApi(services, store))
      .route("/office", office)
      .route("/", residents),
    db,
    mail,
    async close() {
      await mail.stop();
      await db.destroy();
    },
  };
}
