import { equal } from "node:assert/strict";
import { join } from "node:path";
import { Hono } from "hono";
import { visit } from "screenapp/testing";
import { createPermitApp } from "../../permit/app.ts";
import { apply } from "../../permit/test/journey.ts";
import { scratch, serverFile, startNode } from "../tools/processes.ts";
import { fillStep, visitRemote } from "../tools/remote.ts";
import { figure, median } from "../tools/report.ts";
import { race } from "../tools/wrk.ts";

export async function measureStep(): Promise<void> {
  const server = await startNode([serverFile("mixed")]);
  let body = "";
  const page = await visitRemote(server.url, (sent) => {
    body = sent;
  });
  fillStep(page);
  await page.press("Continue");
  equal(page.text.includes("1250 each"), true);

  const [speed = 0] = await race([{ url: server.url, body }]);
  console.log(
    `\nA validated step of ten fields, which opens a seal and makes one: ${figure(speed)} requests a second`,
  );
  await server.stop();
}

/** In process, on SQLite and the memory store. Only the time inside the app counts, not the visitor's. */
export async function measurePermit(): Promise<void> {
  const { app, db } = await createPermitApp({
    database: `sqlite:${join(scratch, "permit.db")}`,
    secret: "p".repeat(32),
    uploads: join(scratch, "permit"),
  });
  let [time, requests] = [0, 0];
  const timed = new Hono().all("*", async ({ req }) => {
    const started = performance.now();
    const response = await app.fetch(req.raw);
    time += performance.now() - started;
    requests++;
    return response;
  });

  const times: number[] = [];
  for (let journey = 0; journey < 400; journey++) {
    [time, requests] = [0, 0];
    await apply(await visit(timed));
    times.push(time);
  }
  console.log(`\nA whole permit journey, of ${requests} requests: ${figure(median(times.slice(100)), 1)} ms`);
  await db.destroy();
}
