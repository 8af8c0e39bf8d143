import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, it } from "vitest";
import { logIn, post, startOffice } from "./test/office.ts";
import { scratchFolder } from "./test/service.ts";

it("replaces a caseworker's password and a caller's key, and ends what the old ones opened", async () => {
  const folder = scratchFolder();
  const [database, store] = [`sqlite:${folder}/permit.db`, `file:${folder}/store`];
  const { app, withKey } = await startOffice({ database, store });
  const page = await logIn(app, "first");
  expect(page.title).toContain("Applications");

  async function newLogin(...words) {
    const env = { ...process.env, DATABASE_URL: database, STORE_URL: store };
    const script = ["--import", "tsx", "apps/permit/new-login.ts", ...words];
    return (await promisify(execFile)(process.execPath, script, { env })).stdout.trim().split(" ").at(-1);
  }
  const [password, key] = await Promise.all([newLogin("office", "first"), newLogin("api", "partner")]);

  await page.open("/office");
  expect(page.title).toContain("Caseworker login");
  expect((await logIn(app, "first", password)).title).toContain("Applications");
  expect((await post(app, "/api", {}, withKey)).status).toBe(401);
  expect((await post(app, "/api", {}, { Authorization: `Bearer ${key}` })).status).toBe(422);
});
