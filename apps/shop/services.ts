import { resolveStore, type SessionOptions, type Sessions, type Store, sessions } from "screenapp/session";
import { prefixed } from "screenapp/stores/prefixed";
import type { MailWorker } from "../common/mail/worker.ts";
import type { Database } from "./data/tables.ts";
import type { Settings } from "./settings.ts";

/** What screens get as `this.services`. */
export interface Services {
  db: Database;
  mail: Pick<MailWorker, "wake">;
  /** The app's own sessions, to list and to end. */
  sessions: Sessions;
}

interface Area {
  store: Store;
  session: SessionOptions;
  sessions: Sessions;
  urls: "paths" | "query";
}

/** Shoppers and staff each have their own keys in the store and their own cookie, so no login crosses over. */
export function openAreas({ storeUrl, cookies }: Settings): { store: Store; shoppers: Area; staff: Area } {
  const store = resolveStore(storeUrl);
  const area = (prefix: string, session: SessionOptions): Area => {
    const own = prefixed(store, prefix);
    // Paths set a cookie, to tie what a URL carries to one browser.
    const urls = session.transport === "param" ? "query" : "paths";
    return { store: own, session, sessions: sessions({ ...session, store: own }), urls };
  };
  return {
    store,
    shoppers: area(
      "shop:",
      cookies
        ? { idle: "30d", cookie: { name: "shop", lifetime: "30d" } }
        : { idle: "1h", transport: "param" },
    ),
    staff: area("shop-admin:", { idle: "1h", lifetime: "12h", cookie: { name: "shop-admin" } }),
  };
}
