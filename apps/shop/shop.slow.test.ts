import { execFile } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { explore } from "screenapp/testing";
import { describe, expect, it, vi } from "vitest";
import { readSettings } from "./settings.ts";
import { openShop, scratchFolder } from "./test/open-shop.ts";
import { ADA, buy, PASSWORD, register } from "./test/steps.ts";

// A file field takes no `example`, and the explorer's own files hold no products.
vi.mock("../../packages/testing/src/explorer/sample-files.ts", async (original) => {
  const real = await original();
  const list = new File(["Name,Description,Price,Sizes,Colours\nRope,Long.,12.50,S,Red"], "products.csv");
  return { ...real, sampleFiles: (accept) => (accept ? real.sampleFiles(accept) : [list]) };
});

describe("the shop", () => {
  // Each has a shop of its own, since the admin's explorer deletes what the shopper's has put into its cart.
  it.each([
    ["/", () => ({ user: ADA.Email, password: PASSWORD }), ["/admin refused the credentials"]],
    ["/admin", (shop) => ({ user: "admin", password: shop.adminPassword }), []],
  ])(
    "lets the explorer reach every screen at %s, and find no fault",
    { timeout: 180_000 },
    async (url, loginTo, gaps) => {
      const shop = await openShop();
      const page = await shop.visit();
      await register(page);
      await buy(page);
      // The explorer goes on with cookies from before a login, and each such request is warned of.
      vi.spyOn(console, "warn").mockImplementation(() => {});
      const report = await explore(shop.app, { url, actions: true, credentials: loginTo(shop), limit: 1000 });
      // Past the limit lie only more sizes and colours, each of which makes a new product to explore.
      expect(report.gaps).toEqual([...gaps, "limit of 1000"].map((gap) => expect.stringContaining(gap)));
      expect(report.faults).toEqual([]);
      const own = report.places.filter(({ id }) => id.startsWith("/admin") === (url === "/admin"));
      expect(own.length).toBeGreaterThan(10);
      expect(own.filter((place) => !place.reached).map((place) => place.id)).toEqual([]);
    },
  );

  it("gets a new admin password from a script, which ends the old one and its logins", async () => {
    const folder = scratchFolder();
    const env = {
      DATABASE_URL: `sqlite:${join(folder, "shop.db")}`,
      STORE_URL: `file:${join(folder, "store")}`,
    };
    const shop = await openShop({ databaseUrl: env.DATABASE_URL, storeUrl: env.STORE_URL });
    const page = await shop.visitAdmin();

    const cwd = fileURLToPath(new URL("../..", import.meta.url));
    const script = ["--import", "tsx", "apps/shop/new-admin-password.ts"];
    const { stdout } = await promisify(execFile)(process.execPath, script, { cwd, env });
    await page.reload();
    expect([page.screen, (await shop.visitAdmin()).screen]).toEqual(["login", "login"]);
    expect((await shop.visitAdmin(/password (\S+)/.exec(stdout)[1])).screen).toBe("main");
  });

  it("reads its settings, and names one that is wrong", async () => {
    const env = { STORE_URL: "redis://a", SCREENAPP_STORE: "file:b", SHOP_COOKIES: "off", TRUST_PROXY: "1" };
    expect(readSettings(env)).toMatchObject({ storeUrl: "redis://a", cookies: false, trustProxy: 1 });
    expect(() => readSettings({ TRUST_PROXY: "yes" })).toThrow("TRUST_PROXY");
    expect(() => readSettings({ SHOP_COOKIES: "no" })).toThrow("SHOP_COOKIES");
    await expect(openShop({ smtpUrl: "mail.example.com" })).rejects.toThrow("SMTP_URL");
    await expect(openShop({ databaseUrl: "shop.db" })).rejects.toThrow("DATABASE_URL");
  });
});
