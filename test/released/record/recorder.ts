import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { mock } from "node:test";
import { memoryStore } from "screenapp/stores/memory";
import { visit } from "screenapp/testing";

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

/**
 * Plays a journey, and keeps what the server and the browser hold at its end, and what it returns.
 * `name` is a path under the folder that the command was given. No file is replaced.
 */
export async function record(name, makeApp, journey, options = {}) {
  const [records, cookies] = [{}, new Map()];
  const uploads = mkdtempSync(join(tmpdir(), "screenapp-record-"));
  const app = await makeApp({ ...options, secret, store: watchedStore(records), uploads });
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
  const fixture = { madeAt, secret, ...options, records, uploads: filesIn(uploads), tab, ...facts };
  writeFileSync(pathFor(`${name}.json`), `${JSON.stringify(fixture, null, 2)}\n`, { flag: "wx" });
  rmSync(uploads, { recursive: true });
}

/** Where a new file of the recording goes. */
export function pathFor(name) {
  const path = join(process.argv[2], name);
  if (existsSync(path)) throw new Error(`${path} exists, and recorded data is never made again.`);
  mkdirSync(dirname(path), { recursive: true });
  return path;
}

/** Presses a button that saves a draft, and reads the draft's link from the next page. */
export async function save(page, button = "Save") {
  await page.press(button);
  return { draft: page.text.match(/http\S+/)[0] };
}
