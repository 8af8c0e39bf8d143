import { readFileSync } from "node:fs";
import { join } from "node:path";
import { sql } from "kysely";
import { openDatabase } from "screenapp/stores/sql";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { installed, startPostgres } from "../../../packages/stores/test/servers.ts";
import { needs } from "../../../test/needs.ts";
import { openShop, scratchFolder } from "../test/open-shop.ts";
import { BALL, buy, logIn, PNG } from "../test/steps.ts";
import { priceCart } from "./cart.ts";
import { openShopDatabase } from "./database.ts";
import { allOrders } from "./orders.ts";
import { pictureOf, setPicture } from "./pictures.ts";
import { placeOrder, quoteOf } from "./place-order.ts";
import { findProducts, searchProducts } from "./products.ts";

const CAP = "cap-yellow-one-size";
const ADDRESS = { name: "A", email: "a@example.com", street: "B", postcode: "1", city: "C", note: "" };

async function order(db, quantities, actionKey, revision = actionKey) {
  const cart = { revision, quantities };
  const details = { ...ADDRESS, delivery: "Post", deliveryCents: 490, member: null, referrer: "", actionKey };
  return placeOrder(db, cart, quoteOf(await priceCart(db, cart), 490), details);
}

const rowsIn = async (db, table) => (await db.selectFrom(table).selectAll().execute()).length;

function suite(newDatabase) {
  const open = async () => openShop({ databaseUrl: await newDatabase() });

  it("is set up once, with one admin password, when servers start together", async () => {
    const databaseUrl = await newDatabase();
    const shops = await Promise.all([1, 2, 3].map(() => openShop({ databaseUrl })));
    const [password, ...more] = shops.flatMap((shop) => shop.adminPassword ?? []);
    expect(more).toEqual([]);
    expect((await shops[0].visitAdmin(password)).text).toContain("12 products");

    await shops[0].db.deleteFrom("shopProducts").execute();
    const restarted = await openShop({ databaseUrl });
    expect([restarted.logged, await rowsIn(restarted.db, "shopProducts")]).toEqual([[], 0]);
  });

  it("is refused by a release that is older than it", async () => {
    const databaseUrl = await newDatabase();
    const { db } = await openShop({ databaseUrl });
    await db.insertInto("shopMigrations").values({ version: 99 }).execute();
    await expect(openShopDatabase(databaseUrl)).rejects.toThrow("this release knows");
  });

  it("sells no more than there is to carts that list their items in opposite orders", async () => {
    const shop = await open();
    await shop.setStock(BALL, 5);
    const carts = Array.from({ length: 12 }, (_, n) =>
      n % 2 ? { [BALL]: 1, [CAP]: 1 } : { [CAP]: 1, [BALL]: 1 },
    );
    const outcomes = await Promise.all(carts.map((cart, n) => order(shop.db, cart, `key ${n}`)));
    expect(outcomes.filter((outcome) => outcome === "outOfStock")).toHaveLength(7);
    expect([await shop.stockOf(BALL), await shop.stockOf(CAP)]).toEqual([0, 20]);
    const tables = ["shopOrders", "shopOrderLines", "shopMail"];
    expect(await Promise.all(tables.map((table) => rowsIn(shop.db, table)))).toEqual([5, 10, 5]);
  });

  it("holds one order for an action key or a cart, whatever the store has forgotten", async () => {
    const shop = await open();
    const cart = { [BALL]: 1 };
    const outcomes = await Promise.all([1, 2, 3].map(() => order(shop.db, cart, "key", "cart")));
    outcomes.push(
      await order(shop.db, cart, "key", "new cart"),
      await order(shop.db, cart, "new key", "cart"),
    );
    outcomes.push(await order(shop.db, {}, "key", "emptied cart"));
    expect(new Set(outcomes.map((outcome) => outcome.order.reference)).size).toBe(1);
    expect([outcomes.filter((outcome) => outcome.isNew).length, await shop.stockOf(BALL)]).toEqual([1, 24]);
  });

  it("keeps no order whose mail cannot be queued", async () => {
    const shop = await open();
    await sql`drop table shop_mail`.execute(shop.db);
    await expect(order(shop.db, { [BALL]: 1 }, "key")).rejects.toThrow("shop_mail");
    expect([await shop.orders(), await shop.stockOf(BALL)]).toEqual([[], 25]);
  });

  it("walks through orders of the same moment in batches, each once", async () => {
    const shop = await open();
    for (const key of "abcde") await order(shop.db, { [BALL]: 1 }, key);
    await shop.db.updateTable("shopOrders").set({ placedAt: "2030-01-01T00:00:00.000Z" }).execute();
    const keys = [];
    for await (const { actionKey } of allOrders(shop.db, 2)) keys.push(actionKey);
    expect(keys.sort().join("")).toBe("abcde");
  });

  it("searches, and shows one server's picture on another", async () => {
    const databaseUrl = await newDatabase();
    const [one, other] = [await openShop({ databaseUrl }), await openShop({ databaseUrl })];
    expect((await searchProducts(one.db, { query: "TENNIS", size: 8 })).total).toBe(2);
    await setPicture(one.db, "cap", { type: "image/png", bytes: PNG });
    const [cap] = await findProducts(other.db, ["cap"]);
    expect(Buffer.from(new Uint8Array((await pictureOf(other.db, cap)).bytes))).toEqual(PNG);
  });
}

describe("the shop's database on SQLite", () => {
  suite(() => `sqlite:${join(scratchFolder(), "shop.db")}`);

  it("opens as the first release left it", async () => {
    const databaseUrl = `sqlite:${join(scratchFolder(), "shop.db")}`;
    const old = await openDatabase(databaseUrl);
    const dump = readFileSync(new URL("../test/fixtures/version-1.sql", import.meta.url), "utf8");
    for (const statement of dump.trim().split(/;\n/)) await sql.raw(statement).execute(old);
    await old.destroy();

    const page = await (await openShop({ databaseUrl })).visit({ url: "?screen_functionaccount=" });
    await logIn(page);
    expect(page.text).toMatch(/Past orders\s+SW-.*€39\.40/s);
    expect(await buy(page)).toMatch(/^SW-/);
  });
});

needs(
  installed.postgres,
  "the shop's database on PostgreSQL",
  "postgresql",
)(() => {
  let server;
  let made = 0;
  beforeAll(async () => {
    server = await startPostgres();
  });
  afterAll(() => server.stop());

  suite(async () => {
    const db = await openDatabase(server.url);
    onTestFinished(() => db.destroy());
    const name = `shop${++made}`;
    await sql`create database ${sql.id(name)}`.execute(db);
    return server.url.replace(/postgres$/, name);
  });
});
