import { copyFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { sql } from "kysely";
import { openDatabase } from "screenapp/stores/sql";
import { visit } from "screenapp/testing";
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { installed, startPostgres } from "../../../packages/stores/test/servers.ts";
import { needs } from "../../../test/needs.ts";
import { today } from "../dates.ts";
import { caseworkSuite } from "../test/casework-suite.ts";
import { answerUpTo, apply, BILL } from "../test/journey.ts";
import { logIn, post, startOffice } from "../test/office.ts";
import { scratchFolder, startService } from "../test/service.ts";

function databaseSuite(newDatabase) {
  caseworkSuite(newDatabase);

  it("stores the answers, the vehicles and the proof, and has them after a restart", async () => {
    const database = await newDatabase();
    const first = await startService({ database });
    const page = await visit(first.app);
    const reference = await apply(page);

    const { app, rows } = await startService({ database });
    expect(await rows("applications")).toEqual([
      {
        reference,
        action_key: expect.stringMatching(/^[\da-f]{64}$/),
        receipt_key: new URL(page.url).searchParams.get("key"),
        received_at: expect.stringMatching(/Z$/),
        lang: "en",
        zone: "B",
        name: "Zoë Example",
        born: "1985-03-27",
        street: "12 Mill Lane",
        postcode: "EX1 2AB",
        email: "zoe@example.com",
        starts: today(7),
        phone: "+442079460000",
        status: "sent",
        renews: null,
        search_text: expect.stringMatching(/^zoeexample pp.* ab12cde$/),
      },
    ]);
    const [{ detail }] = await rows("events");
    expect(JSON.parse(detail).answers.tasks.other).toMatchObject({
      name: "Sam Sample",
      address: { line1: "3 Quay Side", postcode: "EX3 4DD" },
    });
    expect(await rows("vehicles")).toEqual([
      { reference, position: 1, plate: "AB12CDE", model: "blue Fiat" },
    ]);
    const [proof] = await rows("proofs");
    expect({ ...proof, content: Buffer.from(proof.content) }).toEqual({
      reference,
      position: 1,
      name: "bill.pdf",
      type: "application/pdf",
      content: BILL,
    });
    expect((await visit(app, { url: String(page.url) })).text).toContain(reference);
  });

  it("migrates once when servers start together", async () => {
    const database = await newDatabase();
    const servers = await Promise.all([1, 2, 3].map(() => startService({ database })));
    expect(await servers[0].rows("zones")).toHaveLength(3);
  });

  it("files once even when the servers share no store", async () => {
    const shared = { database: await newDatabase(), uploads: scratchFolder() };
    const servers = [await startService(shared), await startService(shared)];
    let turn = 0;
    const roundRobin = {
      fetch: (request, env) => servers[request.method === "POST" ? turn++ % 2 : 0].app.fetch(request, env),
    };
    const page = await answerUpTo(await visit(roundRobin), "check");

    const references = await Promise.all([page, await page.newTab()].map(apply));
    expect(references[0]).toBe(references[1]);
    for (const table of ["applications", "vehicles", "proofs", "events", "mail"])
      expect(await servers[0].rows(table)).toHaveLength(1);
  });

  it("files all or nothing, and lets the applicant try again", async () => {
    vi.spyOn(console, "error").mockImplementation(() => {});
    const { app, db, rows } = await startService({ database: await newDatabase() });
    const page = await answerUpTo(await visit(app), "check");
    await sql`alter table permit_proofs rename to away`.execute(db);
    await page.press("Accept and send");
    expect([page.status, await rows("applications"), await rows("vehicles")]).toEqual([500, [], []]);

    await sql`alter table away rename to permit_proofs`.execute(db);
    await page.back();
    await apply(page);
    expect(await rows("proofs")).toHaveLength(1);
  });

  it("keeps awkward text as text", async () => {
    const { app, rows } = await startService({ database: await newDatabase() });
    const page = await answerUpTo(await visit(app), "you.name");
    const name = '<b>O\'Neil</b> "😀"; -- \\';
    page.fill("Your full name", name);
    await page.press("Continue");
    expect((await answerUpTo(page, "check")).text).toContain(name);
    await apply(page);
    expect(await rows("applications")).toMatchObject([{ name }]);
  });

  it("does not fail on a NUL, which PostgreSQL cannot store", async () => {
    const { app, rows } = await startService({ database: await newDatabase() });
    const page = await answerUpTo(await visit(app), "check");
    await page.follow("Change Your full name");
    page.fill("Your full name", "Zo\0ë");
    await page.press("Continue");
    expect((await visit(app, { url: "/?screen_functiondone=x&key=%00" })).status).toBe(200);
    await apply(page);
    expect(await rows("applications")).toMatchObject([{ name: "Zo\ufffdë" }]);
  });
}

it("shows in the office what release 0.2 stored", async () => {
  const path = join(scratchFolder(), "permit.db");
  copyFileSync(new URL("../../../test/released/0.2/data/permit.sqlite", import.meta.url), path);
  const { open, rows } = await startOffice({ database: `sqlite:${path}` });
  const [{ reference }] = await rows("applications");
  expect((await open(reference)).text).toMatch(
    /Zoë Example.*ZZ1 2AB.*\+442079460000.*Sam Sample.*ZZ3 4CD.*AB12CDE.*bill\.pdf/s,
  );
});

it("keeps its data where DATABASE_URL and STORE_URL say, and prints the first logins", async () => {
  const folder = scratchFolder();
  vi.stubEnv("DATABASE_URL", `sqlite:${folder}/permit.db`);
  vi.stubEnv("STORE_URL", `file:${folder}/store`);
  vi.stubEnv("SCREENAPP_UPLOADS", `${folder}/uploads`);
  vi.stubEnv("SCREENAPP_SECRET", "a secret for this one test and no other");
  vi.stubEnv("OUTBOX", `${folder}/outbox`);
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  const { default: app } = await import("../index.ts");
  const reference = await apply(await visit(app));
  const [, password, key] = /password (\S+).*key (\S+)/s.exec(log.mock.calls.join("\n"));
  expect((await logIn(app, "caseworker", password)).text).toContain(reference);
  expect((await post(app, "/api", {}, { Authorization: `Bearer ${key}` })).status).toBe(422);
  await expect.poll(() => readdirSync(`${folder}/outbox`)).toEqual([`${reference}-1.eml`]);

  const { rows } = await startService({ database: process.env.DATABASE_URL });
  expect(await rows("applications")).toMatchObject([{ reference }]);
  expect(readdirSync(`${folder}/store`)).toContain("action");
});

describe("on SQLite", () => databaseSuite(() => `sqlite:${join(scratchFolder(), "permit.db")}`));

needs(
  installed.postgres,
  "on PostgreSQL",
  "PostgreSQL (apt-get install postgresql)",
)(() => {
  let server;
  let count = 0;
  beforeAll(async () => {
    server = await startPostgres();
  });
  afterAll(() => server?.stop());

  databaseSuite(async () => {
    const name = `permit_${++count}`;
    const admin = await openDatabase(server.url);
    await sql`create database ${sql.id(name)}`.execute(admin);
    await admin.destroy();
    return new URL(name, server.url).href;
  });
});
