// Bundles the README's example and runs it on each runtime. .ci/runtimes runs this in a project that has
// only the packed `screenapp`, with the folder that holds esbuild and the runtimes as its argument.
import assert from "node:assert/strict";
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync } from "node:fs";
import { createRequire } from "node:module";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { visit } from "screenapp/testing";

const tools = join(process.argv[2], "node_modules");
const require = createRequire(`${tools}/`);
// As in docs/reference/runtimes.md.
const BANNER =
  'import { createRequire as __cr } from "node:module"; const require = __cr(import.meta.url ?? "/");';
const LISTEN = '{ fetch: app.fetch, hostname: "127.0.0.1", port: 0 }';

/** The bundle lies outside the project, so it can find no package. */
function bundle(start, nodePaths = []) {
  const outfile = join(mkdtempSync(join(tmpdir(), "bundle-")), "app.mjs");
  const { warnings } = require("esbuild").buildSync({
    stdin: { contents: `import app from "./post-room.ts"; ${start}`, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    keepNames: true,
    platform: "node",
    format: "esm",
    banner: { js: BANNER },
    outfile,
    nodePaths,
  });
  assert.deepEqual(warnings, []);
  return outfile;
}

async function until(condition, describe) {
  for (let tries = 0; tries < 600 && !condition(); tries++) await sleep(50);
  assert.ok(condition(), describe());
}

async function asProcess(t, [program, ...args], start) {
  const file = bundle(start);
  const env = {
    TEST_STORE: "file:store",
    TEST_UPLOADS: "uploads",
    NO_COLOR: "1",
    DENO_NO_UPDATE_CHECK: "1",
    DO_NOT_TRACK: "1",
  };
  const cwd = join(file, "..");
  const child = spawn(program, [...args, file], { cwd, env: { ...env, HOME: cwd, PATH: process.env.PATH } });
  const ended = once(child, "close");
  t.after(() => child.kill("SIGKILL") && ended);
  let log = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (log += text));
  await until(
    () => /port \d+/.test(log),
    () => log,
  );
  return { url: `http://127.0.0.1:${/port (\d+)/.exec(log)[1]}`, log: () => log };
}

async function inWorkerd(t) {
  const { Miniflare } = require("miniflare");
  const path = bundle("export default app;");
  let log = "";
  const worker = new Miniflare({
    modules: [{ type: "ESModule", path }],
    modulesRoot: join(path, ".."),
    compatibilityDate: "2026-04-01",
    compatibilityFlags: ["nodejs_compat"],
    host: "127.0.0.1",
    // Nothing is fetched: neither Cloudflare's sample of `request.cf`, nor anything by the worker.
    cf: false,
    telemetry: { enabled: false },
    outboundService: () => new Response(null, { status: 502 }),
    handleRuntimeStdio(...streams) {
      for (const stream of streams) stream.on("data", (text) => (log += text));
    },
  });
  t.after(() => worker.dispose());
  const { origin } = await worker.ready.catch((error) => assert.fail(`${error}\n${log}`));
  return { url: origin, log: () => log };
}

const runtimes = {
  Node: (t) =>
    asProcess(
      t,
      [process.execPath],
      `import { serve } from "@hono/node-server"; serve(${LISTEN}, ({ port }) => console.log("port", port));`,
    ),
  Bun: (t) =>
    asProcess(t, [`${tools}/.bin/bun`, "--no-install"], `console.log("port", Bun.serve(${LISTEN}).port);`),
  Deno: (t) =>
    asProcess(
      t,
      [
        `${tools}/deno/deno`,
        "run",
        "--no-remote",
        "--no-npm",
        "--allow-net=127.0.0.1",
        "--allow-env",
        "--allow-read",
        "--allow-write",
      ],
      `console.log("port", Deno.serve(${LISTEN}, app.fetch).addr.port);`,
    ),
  workerd: inWorkerd,
};

const site = { fetch: (request) => fetch(request, { redirect: "manual" }) };

const journeys = {
  async "runs the README's example, and books once"({ url, log }) {
    const page = await visit(site, { url: `${url}/tickets` });
    page.fill("Your name", "Zoë");
    page.fill("Seats", "9");
    await page.press("Continue");
    assert.equal(page.errors.length, 1);
    page.fill("Seats", "2");
    await page.press("Continue");
    await page.press("Book");
    assert.match(page.text, /Seats booked: 2/);
    await page.back();
    await page.press("Book");
    assert.match(page.text, /Seats booked: 2/);
    await until(() => log().includes("Booking"), log);
    assert.deepEqual(log().match(/Booking.*/g), ["Booking 2 for Zoë"]);
  },

  async "logs in, seals an answer, takes an upload, saves a draft and shows an error"({ url }) {
    const page = await visit(site, { url: `${url}/post` });
    for (const password of ["wrong", "hunter2"]) {
      page.fill("User name", "zoë");
      page.fill("Password", password);
      await page.press("Log in");
    }
    page.fill("PIN", "ü123");
    page.attach("Parcel", new File(["x".repeat(300_000)], "parcel.txt"));
    await page.press("Continue");
    await page.press("Send");
    const [, draft] = /zoë ü123 300000 (http\S+)/.exec(page.text) ?? assert.fail(page.text);
    await page.open(draft);
    await page.press("Fail");
    assert.equal(page.status, 500);
    assert.match(page.text, /Out of stamps/);
  },

  async "keeps sessions in a cookie, and under signed ids"({ url }) {
    for (const path of ["cookie", "counter"]) {
      const page = await visit(site, { url: `${url}/${path}` });
      await page.reload();
      assert.equal(page.text, "Visit 2");
    }
  },

  async "keeps every write of requests that overlap"({ url }) {
    const [cookie] = (await fetch(`${url}/counter`)).headers.get("set-cookie").split(";");
    const count = async () => (await fetch(`${url}/counter`, { headers: { cookie } })).text();
    await Promise.all(Array.from({ length: 20 }, count));
    assert.match(await count(), /Visit 22/);
  },

  async "names a driver that is not in the bundle"({ url }) {
    assert.match((await visit(site, { url: `${url}/sql` })).text, /needs the package "kysely"/);
  },
};

for (const [name, start] of Object.entries(runtimes)) {
  test(name, async (t) => {
    const server = await start(t);
    for (const [title, journey] of Object.entries(journeys)) {
      await t.test(title, () =>
        journey(server).catch((cause) => assert.fail(`${cause.stack}\n${server.log()}`)),
      );
    }
  });
}

test("a driver that is installed goes into the bundle, where its URL finds it", async (t) => {
  let calls = 0;
  const database = createServer((socket) => {
    calls += 1;
    socket.destroy();
  }).listen(0, "127.0.0.1");
  t.after(() => database.close());
  await once(database, "listening");
  const file = bundle('console.log(await (await app.request("/counter")).text());', [tools]);
  const env = { TEST_STORE: `postgres://shop@127.0.0.1:${database.address().port}/shop` };
  const { stdout } = await promisify(execFile)(process.execPath, [file], { env });
  assert.ok(calls > 0, stdout);
});
