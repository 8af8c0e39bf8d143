import { join } from "node:path";
import { Hono } from "hono";
import { visit } from "screenapp/testing";
import { createPermitApp } from "../../permit/app.ts";
import { apply } from "../../permit/test/journey.ts";
import { scratch } from "../tools/processes.ts";
import { figure, median } from "../tools/report.ts";

/** In process, on SQLite and the memory store. Only the time inside the app counts, not the visitor's. */
export async function measurePermit(): Promise<void> {
  const { app, close } = await createPermitApp({
    database: `sqlite:${join(scratch, "permit.db")}`,
    secret: "p".repeat(32),
    uploads: join(scratch, "permit"),
    publicUrl: "http://localhost",
    mail: { outbox: join(scratch, "permit-outbox"), mailFrom: "permits@council.example", log: console.error },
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
  await close();
}
