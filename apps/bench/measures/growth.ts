import { equal } from "node:assert/strict";
import { Hono } from "hono";
import { ScreenApp, type ScreenResult } from "screenapp";
import { table, td, tr } from "screenapp/html";
import { type Sessions, sessions } from "screenapp/session";
import { memoryStore } from "screenapp/stores/memory";
import { against, figure, printTable, timeEach } from "../tools/report.ts";
import { FORM } from "../tools/wrk.ts";

const count = (length: number): number[] => Array.from({ length }, (_, n) => n);

class Growing extends ScreenApp {
  mainScreen(): ScreenResult {
    return [
      table(count(Number(this.param("rows"))).map((n) => tr([td(`Item <${n}>`), td("Café & crème")]))),
      count(Number(this.param("links"))).map((id) => this.linkToScreen("main", `Link ${id}`, { id })),
    ];
  }
}

const app = Growing.app();

function page({ params = 0, rows = 0, links = 0 }): () => Promise<void> {
  const body = `rows=${rows}&links=${links}&${new URLSearchParams(count(params).map((n): [string, string] => [`p${n}`, `Zoë & ${n}`]))}`;
  return async () => {
    const response = await app.request("/", { method: "POST", headers: FORM, body });
    equal(response.status, 200);
    await response.arrayBuffer();
  };
}

async function filled(size: number): Promise<{ read(): Promise<void>; walk(): Promise<void> }> {
  const all: Sessions = sessions({ store: memoryStore({ maxRecords: size }) });
  const reader = new Hono().use(all).get("/", async (c) => c.text(String((await c.var.session()).get("n"))));
  const tokens: unknown[] = [];
  for (const n of count(size)) {
    const session = await all.findOrCreate();
    session.set("n", n);
    await session.flush();
    tokens.push(session.token);
  }
  let n = 0;
  return {
    async read() {
      n = (n + 7919) % size;
      equal(
        await (await reader.request("/", { headers: { cookie: `session=${tokens[n]}` } })).text(),
        String(n),
      );
    },
    async walk() {
      let seen = 0;
      for await (const _ of all.all()) seen++;
      equal(seen, size);
    },
  };
}

export async function measureGrowth(): Promise<void> {
  const rows: string[][] = [];
  const compare = async (
    name: string,
    steps: (() => unknown)[],
    repeats: number,
    target: number,
  ): Promise<void> => {
    const [small = 0, large = 0] = await timeEach(steps, repeats);
    rows.push([
      name,
      `${figure(small, 3)} ms`,
      `${figure(large, 3)} ms`,
      ...against(large / small, "≤", target),
    ]);
  };

  await compare("Params: 500 and 5,000", [page({ params: 500 }), page({ params: 5000 })], 30, 12);
  await compare("Rows: 200 and 2,000", [page({ rows: 200 }), page({ rows: 2000 })], 30, 12);
  await compare(
    "Links, with 30 params: 100 and 1,000",
    [page({ params: 30, links: 100 }), page({ params: 30, links: 1000 })],
    20,
    12,
  );
  const [plain = 0, linked = 0] = await timeEach(
    [page({ params: 200 }), page({ params: 200, links: 100 })],
    50,
  );
  rows.push(["200 params: no links, and 100 links", `${figure(plain, 3)} ms`, `${figure(linked, 3)} ms`]);

  const stores = [await filled(10_000), await filled(100_000)];
  await compare(
    "Walking all sessions: 10,000 and 100,000",
    stores.map(({ walk }) => walk),
    1,
    12,
  );
  // The target is "no more"; a tenth is allowed for noise.
  await compare(
    "Reading one session of 10,000 and 100,000",
    stores.map(({ read }) => read),
    3000,
    1.1,
  );
  printTable("Growth", ["", "Small", "Large", "Ratio", "Target"], rows);
}
