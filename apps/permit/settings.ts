import type { PermitOptions } from "./app.ts";

export function readSettings(env: NodeJS.ProcessEnv): PermitOptions {
  return {
    database: env.DATABASE_URL || "sqlite:.screenapp/permit.db",
    store: env.STORE_URL || env.SCREENAPP_STORE || "file:.screenapp/store",
    trustProxy: env.TRUST_PROXY === "1",
    // Not taken from a request, whose Host header would let anyone put their own site into our mail.
    publicUrl: env.PERMIT_URL || `http://127.0.0.1:${env.PORT || 3000}/permit`,
    mail: {
      smtpUrl: env.SMTP_URL || undefined,
      outbox: env.OUTBOX || ".screenapp/outbox",
      mailFrom: env.PERMIT_MAIL_FROM || "Exampleton Council <permits@council.example>",
      log: console.log,
    },
  };
}
