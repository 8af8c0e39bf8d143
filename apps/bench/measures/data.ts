import { equal, ok } from "node:assert/strict";
import { type Field, field, flow, runFlow, ScreenApp, type ScreenResult } from "screenapp";
import { memoryStore } from "screenapp/stores/memory";
import { type Sent, visitThrough } from "../tools/remote.ts";
import { against, figure, printTable, timeEach } from "../tools/report.ts";
import { SECONDS } from "../tools/wrk.ts";

/** The steps take turns among these. `typed` is what a visitor enters, and `data` the same as answer data. */
const KINDS: { make(label: string): Field; typed: string; data: unknown }[] = [
  { make: (label) => field.text(label, { max: 80 }), typed: "Zoë & Søn", data: "Zoë & Søn" },
  { make: (label) => field.radios(label, ["Owner", "Tenant", "Other"]), typed: "Tenant", data: "Tenant" },
  { make: (label) => field.money(label, { currency: "GBP" }), typed: "712.50", data: 71250 },
  { make: (label) => field.date(label), typed: "1990-03-27", data: "1990-03-27" },
  { make: (label) => field.number(label, { decimals: 0 }), typed: "3", data: 3 },
];

function formOf(count: number) {
  const steps = Array.from({ length: count / KINDS.length }, () => KINDS).flat();
  const form = flow(async (ask) => {
    for (const [n, { make }] of steps.entries()) await ask(`q${n}`, make(`Question ${n}`));
  });
  return { steps, form, data: Object.fromEntries(steps.map(({ data }, n) => [`q${n}`, data])) };
}

function running(count: number): () => Promise<void> {
  const { form, data } = formOf(count);
  return async () => equal((await runFlow(form, data)).status, "done");
}

/** Sends the last step's answer again, and reads the page that follows. That takes the answers, and draws no summary. */
async function lastStep(count: number): Promise<() => Promise<void>> {
  const { steps, form } = formOf(count);
  class Long extends ScreenApp {
    mainFields() {
      return form;
    }
    mainScreen(): ScreenResult {
      return [this.ask(form), this.goToScreen("done", "Continue")];
    }
    async doneScreen() {
      await this.answers("main");
      return "Thank you";
    }
  }
  const { request } = Long.app({ secret: "b".repeat(32), store: memoryStore() });
  const sent: Sent[] = [];
  const page = await visitThrough(request, "/", (one) => sent.push(one));
  for (const [n, { typed }] of steps.entries()) {
    if (typed === "Tenant") page.tick(typed);
    else page.fill(`Question ${n}`, typed);
    await page.press("Continue");
  }
  const post = sent.at(-1);
  ok(post);
  return async () => ok((await (await request(post.url, post)).text()).includes("Thank you"));
}

/** In process. A run replays the flow once, as the website's last step does. */
export async function measureData(): Promise<void> {
  const [website = 0, short = 0, long = 0] = await timeEach(
    [await lastStep(50), running(50), running(500)],
    5 * SECONDS,
  );
  printTable(
    "runFlow on answer data",
    ["", "Time", "Ratio", "Target"],
    [
      ["The website's last step of 50", `${figure(website, 3)} ms`],
      ["runFlow, 50 steps", `${figure(short, 3)} ms`, ...against(short / website, "≤", 1.5)],
      ["runFlow, 500 steps, against 50", `${figure(long, 3)} ms`, ...against(long / short, "≤", 12)],
    ],
  );
}
