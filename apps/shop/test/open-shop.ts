import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { visit } from "screenapp/testing";
import { onTestFinished } from "vitest";
import { useCheapPasswords } from "../../common/test/cheap-passwords.ts";
import { createShop } from "../shop.ts";

/** Where a test's shop keeps its data. postgres.slow.test.ts replaces it, to run the same tests there. */
export const databases = { create: async () => "sqlite::memory:" };

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "screenapp-shop-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A shop on a throw-away database, store, uploads folder and outbox, until the test ends. */
export async function openShop(settings = {}) {
  useCheapPasswords();
  const folder = scratchFolder();
  const logged: string[] = [];
  const outbox = join(folder, "outbox");
  const shop = await createShop({
    databaseUrl: settings.databaseUrl ?? (await databases.create()),
    storeUrl: "memory:",
    secret: "a secret that only the shop's tests ever use",
    uploads: join(folder, "uploads"),
    outbox,
    mailFrom: "Shop <orders@shop.example>",
    cookies: true,
    log: (message) => logged.push(message),
    ...settings,
  });
  onTestFinished(() => shop.close());

  const adminPassword = /password (\S+)/.exec(logged.join("\n"))?.[1];
  return {
    ...shop,
    logged,
    outbox,
    adminPassword,
    visit: (options = {}) => visit(shop.app, options),
    async visitAdmin(password = adminPassword) {
      const page = await visit(shop.app, { url: "/admin" });
      page.fill("User name", "admin");
      page.fill("Password", password);
      await page.press("Log in");
      return page;
    },
    orders: () => shop.db.selectFrom("shopOrders").selectAll().execute(),
    setStock: (sku, quantity) =>
      shop.db.updateTable("shopStock").set({ quantity }).where("sku", "=", sku).execute(),
    async stockOf(sku) {
      const shelf = shop.db.selectFrom("shopStock").select("quantity").where("sku", "=", sku);
      return (await shelf.executeTakeFirstOrThrow()).quantity;
    },
  };
}
