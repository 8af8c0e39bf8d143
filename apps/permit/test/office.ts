import { visit } from "screenapp/testing";
import { hashPassword } from "../../common/passwords.ts";
import { useCheapPasswords } from "../../common/test/cheap-passwords.ts";
import { newApiKey } from "../database/api-keys.ts";
import { asJson } from "./journey.ts";
import { startService } from "./service.ts";

export const PASSWORD = "a password for tests";

export async function logIn(app, name, password = PASSWORD) {
  const page = await visit(app, { url: "/office" });
  page.fill("User name", name);
  page.fill("Password", password);
  await page.press("Log in");
  return page;
}

export async function post(app, path, data, headers = {}) {
  const init = { method: "POST", body: JSON.stringify(data) };
  const response = await app.request(path, {
    ...init,
    headers: { "Content-Type": "application/json", ...headers },
  });
  return { status: response.status, body: await response.json() };
}

/** The service with the caseworkers `first` and `second`, and a key to the API. */
export async function startOffice(options = {}) {
  const service = await startService(options);
  const { app, db } = service;
  useCheapPasswords();
  const password_hash = await hashPassword(PASSWORD);
  const accounts = ["first", "second"].map((name) => ({ name, password_hash }));
  await db.insertInto("permit_caseworkers").values(accounts).execute();
  const withKey = { Authorization: `Bearer ${await newApiKey(db, "partner")}` };
  return {
    ...service,
    withKey,
    /** Files an application the quick way, and gives its `reference` and `url`. */
    file: async (answers = {}, lang = "en") =>
      (await post(app, `/api?lang=${lang}`, asJson(answers), withKey)).body,
    async open(reference, name = "first") {
      const page = await logIn(app, name);
      await page.follow(reference);
      return page;
    },
  };
}

/** From a case in the office to the page that sends the decision. `comments` go by the answers' labels. */
export async function prepare(page, choice, { reason = "", comments = {} } = {}) {
  await page.press("Decide");
  page.tick(choice);
  await page.press("Continue");
  if (reason) page.fill("Why is it refused?", reason);
  for (const label of Object.keys(comments)) page.tick(label);
  if (page.screen === "decide") await page.press("Continue");
  for (const [label, text] of Object.entries(comments)) {
    page.fill(`Comment on “${label}”`, text);
    await page.press("Continue");
  }
}

export async function decideAs(page, choice, details = {}) {
  await prepare(page, choice, details);
  await page.press("Send decision");
}
