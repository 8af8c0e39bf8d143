import { deepEqual, equal, ok } from "node:assert/strict";
import { Hono } from "hono";
import { type Store, sessions } from "screenapp/session";
import { memoryStore } from "screenapp/stores/memory";
import { serverFile, startNode, startRedis } from "../tools/processes.ts";
import { against, figure, printTable } from "../tools/report.ts";
import { race } from "../tools/wrk.ts";

const SESSIONS = 10_000;

export async function measureSessions(): Promise<void> {
  const redis = await startRedis();
  const rows: string[][] = [];
  for (const [store, args] of [
    ["Memory", []],
    ["Redis", [redis.url]],
  ] as const) {
    const servers = await Promise.all(
      ["screenapp", "express", "fastify"].map((name) => startNode([serverFile(`session-${name}`), ...args])),
    );
    const jars = await Promise.all(servers.map(({ url }) => createSessions(url)));
    for (const path of ["read", "change"]) {
      const speeds = await race(servers.map(({ url }, index) => ({ url: url + path, cookies: jars[index] })));
      const [own = 0, ...peers] = speeds;
      rows.push([
        `${store}, ${path}`,
        ...speeds.map((speed) => figure(speed)),
        ...against(own / Math.max(...peers), "≥", 1.1),
      ]);
    }
    for (const [index, { url }] of servers.entries()) {
      const visits = await (
        await fetch(`${url}read`, { headers: { cookie: jars[index]?.[10] ?? "" } })
      ).text();
      ok(Number(visits) > 1, `The load did not reach the sessions of ${url}`);
    }
    await Promise.all(servers.map((server) => server.stop()));
  }
  await redis.stop();
  printTable(
    "Sessions",
    ["Requests a second", "ScreenApp", "express-session", "@fastify/session", "Against the faster", "Target"],
    rows,
  );

  const trips = await countTrips();
  console.log(`\nCalls to the store when untouched, read and changed: ${trips.join(", ")}`);
  deepEqual(trips, [0, 1, 2]);
}

async function createSessions(url: string): Promise<string[]> {
  const cookies: string[] = [];
  const create = async (): Promise<void> => {
    const response = await fetch(`${url}change`);
    equal(await response.text(), "1");
    cookies.push(response.headers.get("set-cookie")?.split(";")[0] ?? "");
  };
  while (cookies.length < SESSIONS) await Promise.all(Array.from({ length: 20 }, create));
  return cookies;
}

async function countTrips(): Promise<number[]> {
  const inner = memoryStore();
  let calls = 0;
  const counted = <Result>(result: Result): Result => {
    calls++;
    return result;
  };
  const store: Store = {
    read: (key) => counted(inner.read(key)),
    write: (key, value, options) => counted(inner.write(key, value, options)),
    delete: (key) => counted(inner.delete(key)),
  };
  const app = new Hono().use(sessions({ store })).get("/:use", async (c) => {
    const session = c.req.param("use") === "untouched" ? undefined : await c.var.session();
    if (c.req.param("use") === "change") session?.set("at", performance.now());
    return c.text(String(session?.get("at")));
  });

  const cookie = (await app.request("/change")).headers.get("set-cookie")?.split(";")[0] ?? "";
  const trips: number[] = [];
  for (const use of ["untouched", "read", "change"]) {
    calls = 0;
    await app.request(`/${use}`, { headers: { cookie } });
    trips.push(calls);
  }
  return trips;
}
