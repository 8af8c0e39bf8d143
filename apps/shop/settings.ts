import type { AppOptions } from "screenapp";
import type { MailSettings } from "../common/mail/worker.ts";

export interface Settings extends MailSettings, Pick<AppOptions, "secret" | "uploads" | "trustProxy"> {
  databaseUrl: string;
  storeUrl: string;
  /** False carries the shoppers' session ids in links and forms instead. */
  cookies: boolean;
}

export function readSettings(env: NodeJS.ProcessEnv): Settings {
  const { TRUST_PROXY, SHOP_COOKIES } = env;
  if (TRUST_PROXY && !/^\d+$/.test(TRUST_PROXY))
    throw new TypeError(`TRUST_PROXY is the number of proxies in front, such as 1, not "${TRUST_PROXY}".`);
  if (SHOP_COOKIES && SHOP_COOKIES !== "on" && SHOP_COOKIES !== "off")
    throw new TypeError(`SHOP_COOKIES is "on" or "off", not "${SHOP_COOKIES}".`);

  return {
    databaseUrl: env.DATABASE_URL || "sqlite:.screenapp/shop.db",
    storeUrl: env.STORE_URL || env.SCREENAPP_STORE || "file:.screenapp/store",
    smtpUrl: env.SMTP_URL || undefined,
    outbox: ".screenapp/outbox",
    mailFrom: env.MAIL_FROM || "Second Wind <orders@shop.example>",
    cookies: SHOP_COOKIES !== "off",
    trustProxy: Number(TRUST_PROXY || 0),
    log: console.log,
  };
}
