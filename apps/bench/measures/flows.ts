import { equal, ok } from "node:assert/strict";
import { field, flow, ScreenApp, type ScreenResult } from "screenapp";
import { memoryStore } from "screenapp/stores/memory";
import { serverFile, startNode } from "../tools/processes.ts";
import { type Sent, visitRemote, visitThrough } from "../tools/remote.ts";
import { against, figure, printTable, timeEach } from "../tools/report.ts";
import { FORM, SECONDS, wrk } from "../tools/wrk.ts";
import { vitalsOf } from "./soak.ts";

const REQUESTS = Number(process.env.BENCH_REQUESTS ?? 100_000);
/** A flow that was kept would hold kilobytes. */
const BYTES_A_REQUEST = 20;

class Long extends ScreenApp {
  mainFields() {
    return flow(async (ask) => {
      for (let n = 1; n <= 201; n++) await ask(`q${n}`, field.text(`Question ${n}`, { max: 80 }));
    });
  }
  mainScreen(): ScreenResult {
    return [this.ask(this.mainFields()), this.goToScreen("done", "Continue"), this.backButton()];
  }
  doneScreen(): ScreenResult {
    return "Done";
  }
}

/** For each step, a function that sends its answer again and reads the next page, after a redirect if there is one. */
async function recordSteps(urls: "query" | "paths"): Promise<Map<number, () => Promise<void>>> {
  const { request } = Long.app({ urls, secret: "b".repeat(32), store: memoryStore() });
  const sent: Sent[] = [];
  const page = await visitThrough(request, "/", (one) => sent.push(one));
  const steps = new Map<number, () => Promise<void>>();
  for (let n = 1; n <= 200; n++) {
    sent.length = 0;
    page.fill(`Question ${n}`, `Zoë & Søn's answer ${n}`);
    await page.press("Continue");
    const [post, get] = sent;
    ok(post);
    steps.set(n, async () => {
      let response = await request(post.url, post);
      if (get) response = await request(new URL(response.headers.get("location") ?? "", post.url).href, get);
      ok((await response.text()).includes(`>Question ${n + 1}<`));
    });
  }
  return steps;
}

/** In process. A flow is replayed from the top, so a late step may cost more, but only in proportion. */
export async function measureDepth(): Promise<void> {
  const rows: string[][] = [];
  for (const urls of ["query", "paths"] as const) {
    const steps = await recordSteps(urls);
    const [early = 0, late = 0] = await timeEach(
      [20, 200].flatMap((n) => steps.get(n) ?? []),
      15 * SECONDS,
    );
    rows.push([urls, `${figure(early, 3)} ms`, `${figure(late, 3)} ms`, ...against(late / early, "≤", 12)]);
  }
  printTable("A step of a long flow", ["URLs", "Step 20", "Step 200", "Ratio", "Target"], rows);
}

/** Each request leaves a flow on a promise that never settles. Nothing may keep it from being collected. */
export async function measureWaiting(): Promise<void> {
  const server = await startNode(["--expose-gc", serverFile("mixed")]);
  const sent: Sent[] = [];
  const page = await visitRemote(`${server.url}?screen_functionapply=`, (one) => sent.push(one));
  page.fill("Postcode", "AB1");
  await page.press("Continue");
  const { url, body } = sent.at(-1) ?? { url: server.url };
  ok((await (await fetch(url, { method: "POST", headers: FORM, body })).text()).includes("Which street?"));

  async function send(wanted: number): Promise<number> {
    let requests = 0;
    for (let second = 0; requests < wanted; second++) {
      ok(second < 300, `The machine is too slow to take ${wanted} requests in five minutes`);
      requests += (await wrk({ url, body }, 1)).requests;
    }
    return requests;
  }
  await send(REQUESTS / 5);
  const before = await vitalsOf(server.url);
  const requests = await send(REQUESTS);
  const after = await vitalsOf(server.url);
  await server.stop();

  const each = (after.heap - before.heap) / requests;
  const heaps = [before, after].map(({ heap }) => `${figure(heap / 2 ** 20, 2)} MiB`);
  printTable(
    "The heap, with flows left waiting",
    ["Requests", "After a warm-up", "At the end", "Bytes a request"],
    [[figure(requests), ...heaps, figure(each, 1)]],
  );
  equal(server.errors(), "");
  ok(each < BYTES_A_REQUEST, `The heap grew by more than ${BYTES_A_REQUEST} bytes a request`);
}
