// Records the data of a release, from its build, into the folder that is named. It replaces no file.
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { mock } from "node:test";
import { memoryStore } from "screenapp/stores/memory";
import { visit } from "screenapp/testing";
import { createPermitApp } from "./0.1/programs/apps/permit/app.ts";
import { answerUpTo } from "./0.1/programs/apps/permit/test/journey.ts";
import { Depot } from "./0.1/programs/depot.ts";

const secret = "the secret of the released fixtures";
// In the past, since a file that a test uploads gets its age from the real clock.
const madeAt = Date.parse("2025-06-02T10:00Z");
mock.timers.enable({ apis: ["Date"], now: madeAt });

function watchedStore(records) {
  const store = memoryStore();
  return {
    read: (key) => store.read(key),
    async write(key, value, options) {
      const isWritten = await store.write(key, value, options);
      if (isWritten) records[key] = { value, expiresAt: options.expiresAt };
      return isWritten;
    },
    async delete(key) {
      delete records[key];
      await store.delete(key);
    },
  };
}

/** The file system does not know of the stopped clock. */
function backdate(folder) {
  for (const name of readdirSync(folder).filter((name) => !name.endsWith(".keep"))) {
    utimesSync(join(folder, name), new Date(), new Date());
  }
}

function filesIn(folder) {
  const fileAt = (path) => ({
    base64: readFileSync(path, "base64"),
    modifiedAt: Math.round(statSync(path).mtimeMs),
  });
  return Object.fromEntries(readdirSync(folder).map((name) => [name, fileAt(join(folder, name))]));
}

/** Plays a journey, and keeps what the server and the browser hold at its end, and what it returns. */
async function record(name, makeApp, journey) {
  const [records, cookies] = [{}, new Map()];
  const uploads = mkdtempSync(join(tmpdir(), "screenapp-record-"));
  const app = await makeApp({ secret, store: watchedStore(records), uploads });
  const page = await visit({
    async fetch(request, env) {
      const response = await app.fetch(request, env);
      for (const cookie of response.headers.getSetCookie()) cookies.set(cookie.split("=")[0], cookie);
      backdate(uploads);
      return response;
    },
  });
  const facts = await journey(page);
  const tab = { url: page.url, html: page.html, cookies: [...cookies.values()] };
  const fixture = { madeAt, secret, records, uploads: filesIn(uploads), tab, ...facts };
  writeFileSync(join(process.argv[2], `${name}.json`), `${JSON.stringify(fixture, null, 2)}\n`, {
    flag: "wx",
  });
  rmSync(uploads, { recursive: true });
}

const depot = (send) => (options) => Depot.app({ ...options, services: { send } });
const plainDepot = depot(() => "the first run");
const permit = async (options) => (await createPermitApp({ ...options, database: "sqlite::memory:" })).app;

async function fillIn(page, notes = "") {
  page.fill("Name", "Zoë");
  page.fill("Pin", "1234");
  page.attach("Proof", new File(["paid"], "bill.txt", { type: "text/plain" }));
  page.fill("Notes", notes);
  await page.press("Continue");
  for (const [button, plate] of [
    ["Add", "AB1"],
    ["Add another", "CD2"],
  ]) {
    await page.press(button);
    page.fill("Plate", plate);
    page.fill("Code", `code-${plate}`);
    await page.press("Continue");
  }
  await page.press("Continue");
}

async function changeFirstCar(page) {
  await fillIn(page);
  await page.press("Back");
  await page.press("Change AB1");
}

async function logIn(page, password = "ada's password") {
  await page.open("/?screen_functionaccount=Account&locker=7");
  page.fill("User name", "ada");
  page.fill("Password", password);
  await page.press("Log in");
}

async function save(page, button = "Save") {
  await page.press(button);
  return { draft: page.text.match(/http\S+/)[0] };
}

await record("page", plainDepot, fillIn);
await record("list-item", plainDepot, changeFirstCar);
await record("parked-link", plainDepot, (page) => fillIn(page, "n".repeat(9000)));
await record("draft", plainDepot, (page) => fillIn(page).then(() => save(page)));
await record("draft-list-item", plainDepot, async (page) => {
  await changeFirstCar(page);
  page.fill("Plate", "EF3");
  return save(page);
});
await record("session", plainDepot, logIn);
await record("lock-out", plainDepot, async (page) => {
  for (const guess of ["one", "two"]) await logIn(page, guess);
});

for (const who of ["guest", "user"]) {
  async function sendAndGoBack(page) {
    if (who === "user") await logIn(page).then(() => page.open("/"));
    await fillIn(page);
    await page.press("Send");
    const { url } = page;
    await page.back();
    return url;
  }
  await record(`action-finished-${who}`, plainDepot, async (page) => ({
    redirect: await sendAndGoBack(page),
  }));

  let actionKey;
  const failing = depot(({ key }) => {
    actionKey = key;
    throw new Error("This try is meant to fail.");
  });
  await record(`action-threw-${who}`, failing, (page) => sendAndGoBack(page).then(() => ({ actionKey })));
}

for (const [name, screen] of [
  ["half-way", "starts"],
  ["complete", "check"],
]) {
  await record(`permit-draft-${name}`, permit, async (page) =>
    save(await answerUpTo(page, screen), "Save and come back later"),
  );
}
