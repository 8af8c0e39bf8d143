import type { AppOptions } from "screenapp";

export interface Settings extends Pick<AppOptions, "secret" | "uploads" | "trustProxy"> {
  databaseUrl: string;
  storeUrl: string;
  /** Without it, mail is written to the folder `outbox`. */
  smtpUrl?: string | undefined;
  outbox: string;
  mailFrom: string;
  /** False carries the shoppers' session ids in links and forms instead. */
  cookies: boolean;
  /** Hears the admin's first password, and of mail that could not be sent. */
  log(message: string): void;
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
