import { deepEqual, equal, ok } from "node:assert/strict";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { scratch, serverFile, startNode, startRedis } from "../tools/processes.ts";
import { fillStep, visitRemote } from "../tools/remote.ts";
import { figure, printTable } from "../tools/report.ts";
import { wrk } from "../tools/wrk.ts";

const MINUTES = Number(process.env.BENCH_SOAK_MINUTES ?? 10);
/** For each server. */
const VISITORS = 8;
let nextId = 0;

export interface Vitals {
  heap: number;
  handles: number;
}

export const vitalsOf = async (url: string): Promise<Vitals> =>
  (await fetch(`${url}vitals`)).json() as Promise<Vitals>;

/** Errors, a parked link, an upload, a double click, a wrong and a right login, and a logout. */
async function throughScreens(url: string, id: number): Promise<void> {
  const page = await visitRemote(url);
  await page.press("Continue");
  equal(page.status, 422);
  fillStep(page, "é".repeat(id % 2 ? 10 : 1000));
  await page.press("Continue");
  await page.press("Continue");
  page.attach("Proof", new File([new Uint8Array(20_000)], "proof.bin"));
  await page.press("Continue");
  await page.follow("Change Name");
  await page.press("Continue");
  const twin = await page.newTab();
  await Promise.all([page.press("Order"), twin.press("Order")]);
  ok(page.text.includes("Orders: 1") && twin.text.includes("Orders: 1"), page.text + twin.text);
  await page.follow("Account");
  for (const password of ["wrong", "right"]) {
    page.fill("User name", `user ${id}`);
    page.fill("Password", password);
    await page.press("Log in");
  }
  await page.press("Log out");
  ok(page.text.includes("Orders: 0"), page.text);
  equal((await visitRemote(`${url}?screen_sealed=broken&screen_function${id}=`)).status, 400);
}

/** An exit page and Back, a look-up, a task list, an error, a list, a Change link and a double click. */
async function throughFlow(url: string, id: number): Promise<void> {
  const page = await visitRemote(`${url}?screen_functionapply=`);
  const answer = (label: string, text: string): Promise<unknown> => {
    page.fill(label, text);
    return page.press("Continue");
  };
  const choose = (label: string): Promise<unknown> => {
    page.tick(label);
    return page.press("Continue");
  };
  await answer("Postcode", "none");
  ok(page.text.includes("You cannot apply"), page.text);
  await page.press("Back");
  await answer("Postcode", "AB1");
  await choose("High Street");
  await page.follow("Your cars");
  await answer("Plate", "");
  equal(page.status, 422);
  await answer("Plate", "OLD");
  await choose("Electric");
  await page.press("Continue");
  await page.follow("About you");
  fillStep(page, "é".repeat(id % 2 ? 10 : 1000));
  await page.press("Continue");
  await page.press("Continue");
  await page.follow("Change Postcode");
  await answer("Postcode", `AB${id}`);
  const twin = await page.newTab();
  await Promise.all([page.press("Send"), twin.press("Send")]);
  deepEqual([page.screen, twin.screen], ["done", "done"]);
  ok([...page.notices, ...twin.notices].includes("OLD may park in High Street"), page.text);
}

/** A server for each kind of URL. On Redis, so that the heap holds only what the framework itself keeps. */
export async function measureSoak(): Promise<void> {
  const redis = await startRedis();
  const results = await Promise.all(["query", "paths"].map((urls) => soak(urls, redis.url)));
  await redis.stop();
  for (const { urls, rows } of results)
    printTable(
      `Soak, with urls: "${urls}"`,
      ["Minute", "Journeys", "Heap after a collection", "Open handles"],
      rows,
    );
  for (const { urls, heaps, errors } of results) {
    equal(errors, "");
    ok(
      (heaps.at(-1) ?? 0) < (heaps[1] ?? 0) * 1.1,
      `With urls: "${urls}", the heap grew by more than a tenth`,
    );
  }
}

async function soak(urls: string, store: string) {
  const env = { BENCH_URLS: urls, SCREENAPP_STORE: store, SCREENAPP_UPLOADS: join(scratch, `soak-${urls}`) };
  const server = await startNode(["--expose-gc", "--max-old-space-size=256", serverFile("mixed")], env);
  const end = Date.now() + MINUTES * 60_000;
  let journeys = 0;

  const visitor = async (): Promise<void> => {
    while (Date.now() < end) {
      // Both servers use one Redis, where a user's failed logins are counted, so no id is used twice.
      const id = nextId++;
      await throughScreens(server.url, id);
      await throughFlow(server.url, id);
      journeys += 2;
    }
  };
  const rows: string[][] = [];
  const heaps: number[] = [];
  const watch = async (): Promise<void> => {
    for (let tenth = 1; tenth <= 10; tenth++) {
      await sleep(MINUTES * 6000 - 100);
      const { heap, handles } = await vitalsOf(server.url);
      heaps.push(heap);
      rows.push([
        figure((tenth * MINUTES) / 10, 1),
        figure(journeys),
        `${figure(heap / 2 ** 20, 1)} MiB`,
        String(handles),
      ]);
    }
  };
  await Promise.all([watch(), ...Array.from({ length: VISITORS }, visitor)]);
  await server.stop();
  return { urls, rows, heaps, errors: server.errors() };
}

export async function measureCookieless(): Promise<void> {
  const server = await startNode(["--expose-gc", serverFile("mixed")]);
  let requests = 0;
  // The bound on rounds ends the load on a machine too slow to reach a million.
  for (let round = 0; round < 120 && requests < 1_000_000; round++) {
    requests += (await wrk({ url: `${server.url}?screen_functiondone=` }, 5)).requests;
  }
  const stored = await (await fetch(`${server.url}stored`)).json();
  const { heap } = await vitalsOf(server.url);
  console.log(
    `\n${figure(requests)} cookieless requests that read the session: ${stored} records stored, heap ${figure(heap / 2 ** 20, 1)} MiB`,
  );
  deepEqual([stored, server.errors()], [0, ""]);
  await server.stop();
}
