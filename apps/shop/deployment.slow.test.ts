import { setTimeout as sleep } from "node:timers/promises";
import { sql } from "kysely";
import { visit } from "screenapp/testing";
import { expect, it, onTestFinished, vi } from "vitest";
import { programs } from "../../packages/stores/test/programs.ts";
import { installed } from "../../packages/stores/test/servers.ts";
import { findProgram, needs } from "../../test/needs.ts";
import { openShopDatabase } from "./data/database.ts";
import { startCluster } from "./test/cluster.ts";
import { ADA, fillIn, PNG, productUrl, referenceOn } from "./test/steps.ts";

const SHOPPERS = 200;
const SCARCE = "kettlebell-slate-one-size";
const PLENTY = ["basketball", "backpack", "cap", "bottle"];
const PATIENTLY = { timeout: 60_000, interval: 50 };

const wishOf = (n) =>
  n % 5 === 0 ? { id: "kettlebell", quantity: 1 } : { id: PLENTY[n % 4], quantity: 1 + (n % 3) };

function gate() {
  let open;
  const opened = new Promise((resolve) => {
    open = resolve;
  });
  return { open, opened };
}

/** Takes a step as a person would, who reloads after a server error. */
async function step(page, moving) {
  await moving;
  for (let tries = 0; page.status >= 500 && tries < 20; tries++) {
    await sleep(250);
    await page.reload();
  }
}

/** Gives the receipt's reference, or undefined if the item has sold out. It pauses at the address until `ready`. */
async function shop({ siteFor, url }, n, ready) {
  const page = await visit(siteFor(n), { url });
  await step(page);
  const press = (text) => step(page, page.press(text));
  for (let tries = 0; tries < 4; tries++) {
    // After an unknown outcome, the cart shows how things stand.
    if (tries > 0) await step(page, page.open("?screen_functioncart="));
    if (page.screen === "main" || page.text.includes("Your cart is empty")) {
      await step(page, page.open(productUrl(wishOf(n).id)));
      page.fill("Quantity", String(wishOf(n).quantity));
      await press("Add to cart");
    }
    if (page.screen === "cart" && page.errors.length === 0) await press("Check out");
    if (page.screen === "address") {
      await ready;
      fillIn(page, { ...ADA, Email: `shopper${n}@example.com` });
      await press("Continue");
      await press("Continue");
      await press("Place order");
    }
    if (page.screen === "receipt") return referenceOn(page);
    if (page.errors.some((error) => error.includes("sold out"))) return undefined;
    expect(page.text, `status ${page.status}`).toContain("do not know whether it went through");
  }
  throw new Error(`Shopper ${n} never finished.`);
}

/** Holds orders back until both servers are in the middle of some, so that the kill is sure to hit an action. */
function killMidOrder(db, server, letShoppersOn) {
  return db.transaction().execute(async (tx) => {
    await sql`lock table shop_stock in exclusive mode`.execute(tx);
    letShoppersOn();
    await vi.waitFor(async () => {
      const waiting = sql`select distinct application_name from pg_stat_activity where wait_event_type = 'Lock'`;
      expect((await waiting.execute(db)).rows).toHaveLength(2);
    }, PATIENTLY);
    await server.kill();
  });
}

const servers = [installed.postgres, installed.redis, programs.weed, programs.openssl, findProgram("nginx")];
// Other systems have only one loopback address.
const found = process.platform === "linux" && servers.every(Boolean);

needs(
  found,
  "two servers behind nginx",
  "Linux, nginx, postgresql, redis-server, seaweedfs and openssl",
)(() => {
  it("give 200 shoppers one order for each receipt, though one is killed midway", {
    timeout: 180_000,
  }, async () => {
    const [statuses, cookies] = [new Set(), []];
    const cluster = await startCluster(({ status, headers }) => {
      statuses.add(status);
      cookies.push(...headers.getSetCookie());
    });
    const [survivor, victim] = cluster.servers;
    const db = await openShopDatabase(cluster.databaseUrl);
    onTestFinished(() => db.destroy());
    await db.updateTable("shopStock").set({ quantity: 500 }).execute();
    await db.updateTable("shopStock").set({ quantity: 15 }).where("sku", "=", SCARCE).execute();
    const stock = () => db.selectFrom("shopStock").select(["sku", "quantity"]).orderBy("sku").execute();
    const before = await stock();

    // All start at once. A quarter order before the kill, half during it, and a quarter after the restart.
    const [during, after] = [gate(), gate()];
    const receipts = new Map();
    const shoppers = Array.from({ length: SHOPPERS }, async (_, n) => {
      const reference = await shop(cluster, n, n < 50 ? undefined : (n < 150 ? during : after).opened);
      if (reference) receipts.set(`shopper${n}@example.com`, reference);
    });
    const outage = async () => {
      await Promise.all(shoppers.slice(0, 50));
      await killMidOrder(db, victim, during.open);
      const answered = cluster.answeredBy(victim);
      await victim.start();
      await vi.waitFor(async () => {
        await visit(cluster.siteFor(SHOPPERS), { url: cluster.url });
        expect(cluster.answeredBy(victim)).toBeGreaterThan(answered);
      }, PATIENTLY);
      after.open();
      return answered;
    };
    const [answeredBeforeKill] = await Promise.all([outage(), ...shoppers]);

    const orders = await db.selectFrom("shopOrders").select(["email", "reference"]).execute();
    expect(orders.map(({ email, reference }) => [email, reference]).sort()).toEqual([...receipts].sort());
    expect(orders).toHaveLength(160 + 15);

    const lines = await db.selectFrom("shopOrderLines").selectAll().execute();
    const sold = (sku) => lines.reduce((sum, line) => sum + (line.sku === sku ? line.quantity : 0), 0);
    expect((await stock()).map(({ sku, quantity }) => ({ sku, quantity: quantity + sold(sku) }))).toEqual(
      before,
    );
    expect(sold(SCARCE)).toBe(15);
    for (const { email, reference } of orders) {
      const quantities = lines.filter((line) => line.reference === reference).map((line) => line.quantity);
      expect(quantities).toEqual([wishOf(Number(/\d+/.exec(email))).quantity]);
    }
    expect(await db.selectFrom("shopMail").select("reference").execute()).toHaveLength(orders.length);

    // The kill was felt, as a gateway error and as an unknown outcome.
    expect([...statuses]).toEqual(expect.arrayContaining([502, 409]));
    expect(Math.min(answeredBeforeKill, cluster.answeredBy(survivor))).toBeGreaterThan(SHOPPERS);
    expect(cluster.answeredBy(victim) - answeredBeforeKill).toBeGreaterThan(20);

    const output = survivor.output + victim.output;
    expect(output.match(/Shop admin/g)).toHaveLength(1);
    // On a starved machine, the wait for a connection can run out. The shopper then reloads.
    expect(output).not.toMatch(/Error: (?!.*(timeout|within))/);
    expect(new Set(cookies.map((cookie) => cookie.includes("; Secure")))).toEqual(new Set([true]));
  });

  it("finish with an upload whose server was killed before the action, and slow down only a flood", {
    timeout: 180_000,
  }, async () => {
    const cluster = await startCluster();
    const [, password] = /Shop admin.* password (\S+)/.exec(
      cluster.servers.map(({ output }) => output).join(""),
    );
    const page = await visit(cluster.siteFor(0), { url: `${cluster.url}admin` });
    fillIn(page, { "User name": "admin", Password: password });
    await page.press("Log in");
    await page.follow("Edit Basketball");

    await cluster.s3.untilWritable();

    // The missing name holds the action back, so the picture has to wait.
    const picture = Buffer.concat([PNG, Buffer.alloc(1_500_000, "picture")]);
    page.attach("Picture", new File([picture], "ball.png", { type: "image/png" }));
    page.fill("Name", "");
    await page.press("Save");
    expect([page.status, (await cluster.s3.contents("shop/")).objects.length]).toEqual([422, 1]);
    await (await vi.waitUntil(() => cluster.lastToAnswer(422), PATIENTLY)).kill();

    page.fill("Name", "Street ball");
    await step(page, page.press("Save"));
    expect([page.status, page.errors]).toEqual([200, []]);
    const db = await openShopDatabase(cluster.databaseUrl);
    onTestFinished(() => db.destroy());
    const rows = await db.selectFrom("shopPictures").selectAll().execute();
    expect(rows.map(({ bytes }) => picture.equals(bytes))).toEqual([true]);

    const statusFor = async (n) => (await cluster.siteFor(n).fetch(new Request(cluster.url))).status;
    const flood = () => Promise.all(Array.from({ length: 100 }, () => statusFor(1)));
    await expect.poll(flood, PATIENTLY).toContain(429);
    expect(await statusFor(2)).toBe(200);
  });
});
