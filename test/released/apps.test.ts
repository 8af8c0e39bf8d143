import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { sql } from "kysely";
import { openDatabase } from "screenapp/stores/sql";
import { visit } from "screenapp/testing";
import { describe, expect, it, onTestFinished } from "vitest";
import { DAY, MINUTE, reopen, restore } from "./restore.ts";

const load = (apps, path) => import(join(import.meta.dirname, apps, path));
const TODAY = "../../apps";
const { scratchFolder } = await load(TODAY, "permit/test/service.ts");

/** The URL of a copy of a released database. */
function copyOf(name) {
  const path = join(scratchFolder(), name);
  copyFileSync(join(import.meta.dirname, "0.2/data", name), path);
  return `sqlite:${path}`;
}

async function rowsOf(url) {
  const db = await openDatabase(url);
  onTestFinished(() => db.destroy());
  const { rows: tables } = await sql`select name from sqlite_master where type = 'table'`.execute(db);
  const plain = (row) =>
    Object.fromEntries(
      Object.entries(row).map(([name, value]) => [
        name,
        value instanceof Object ? Buffer.from(value).toString("base64") : value,
      ]),
    );
  const read = async ({ name }) => [name, (await db.selectFrom(name).selectAll().execute()).map(plain)];
  return Object.fromEntries(await Promise.all(tables.map(read)));
}

/** A migration may add tables, columns and rows. */
async function expectEveryRowOf(name, url) {
  const [released, now] = [await rowsOf(copyOf(name)), await rowsOf(url)];
  expect(Object.values(released).flat().length).toBeGreaterThan(3);
  for (const [table, rows] of Object.entries(released))
    for (const row of rows) expect(now[table], table).toContainEqual(expect.objectContaining(row));
}

it.each([
  ["0.1", "half-way", "0.1/programs/apps", "starts"],
  ["0.1", "complete", "0.1/programs/apps", "check"],
  ["0.2", "half-way", "0.2/programs/apps", "tasks.permit.starts"],
  ["0.2", "complete", "0.2/programs/apps", "check"],
  ["0.2", "half-way", TODAY, "tasks"],
  ["0.2", "complete", TODAY, "tasks.you.address"],
])("files the permit draft of %s that is %s, with the app in %s", async (release, name, apps, place) => {
  const { apply, BILL } = await load(apps, "permit/test/journey.ts");
  const { startService } = await load(apps, "permit/test/service.ts");
  const { options, draft } = await restore(`permit-draft-${name}`, 2 * DAY, `${release}/data`);
  const { app, rows } = await startService(options);
  const page = await visit(app, { url: draft });
  expect(page.step ?? page.screen).toBe(place);

  await apply(page);
  expect(await rows("applications")).toMatchObject([{ zone: "B", name: "Zoë Example", born: "1985-03-27" }]);
  expect(await rows("vehicles")).toMatchObject([{ plate: "AB12CDE", model: "blue Fiat" }]);
  expect((await rows("proofs")).map(({ content }) => Buffer.from(content))).toEqual([BILL]);
});

describe.each(["0.2/programs/apps", TODAY])("the databases of 0.2, with the apps in %s", (apps) => {
  it("keep the permit that was filed, and do not file it again", async () => {
    const { startService } = await load(apps, "permit/test/service.ts");
    const { options, tab, reference } = await restore("permit-filed", MINUTE, "0.2/data");
    const database = copyOf("permit.sqlite");
    const { app, rows } = await startService({ ...options, database });
    await expectEveryRowOf("permit.sqlite", database);

    const page = await reopen(app, tab);
    await page.press("Accept and send");
    expect(page.text).toContain(reference);
    expect(await rows("applications")).toHaveLength(1);
  });

  it("keep the shop's rows, and its member's login and cart", async () => {
    const { createShop } = await load(apps, "shop/shop.ts");
    const { checkOut, referenceOn } = await load(apps, "shop/test/steps.ts");
    const { options, tab, reference, adminPassword } = await restore("shop-member", DAY / 2, "0.2/data");
    const databaseUrl = copyOf("shop.sqlite");
    const settings = { outbox: scratchFolder(), mailFrom: "orders@shop.example", cookies: true, log() {} };
    const shop = await createShop({ ...options, ...settings, databaseUrl, storeUrl: options.store });
    onTestFinished(() => shop.close());
    await expectEveryRowOf("shop.sqlite", databaseUrl);

    const page = await reopen(shop.app, tab);
    await checkOut(page);
    await page.press("Place order");
    const second = referenceOn(page);
    const lines = shop.db.selectFrom("shopOrderLines").select("quantity").orderBy("quantity");
    expect(await lines.execute()).toEqual([{ quantity: 1 }, { quantity: 2 }]);
    await page.open("/account");
    expect(page.text.match(/SW-\w{4}-\w{4}/g)).toEqual([second, reference]);

    const admin = await visit(shop.app, { url: "/admin" });
    admin.fill("User name", "admin");
    admin.fill("Password", adminPassword);
    await admin.press("Log in");
    expect(admin.text).toContain("12 products");
  });
});
