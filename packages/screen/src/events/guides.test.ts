import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { SpanStatusCode, trace as tracing } from "@opentelemetry/api";
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from "@opentelemetry/sdk-trace-base";
import { ScreenApp, whenIdle } from "screenapp";
import { visit } from "screenapp/testing";
import { afterAll, describe, expect, it, onTestFinished, vi } from "vitest";

const root = join(import.meta.dirname, "../../../..");
// Inside the repository, so that the examples find their imports, and where git does not look.
mkdirSync(join(root, ".screenapp"), { recursive: true });
const folder = mkdtempSync(join(root, ".screenapp/guides-"));
afterAll(() => rmSync(folder, { recursive: true }));

function load(guide, title) {
  const text = readFileSync(join(root, "docs", guide), "utf8");
  writeFileSync(join(folder, title), text.split(`title="${title}"\n`)[1].split("```")[0]);
  return import(join(folder, title));
}

async function greet(page, name) {
  page.fill("Your name", name);
  await page.press("Continue");
}

describe("the manual's listeners", () => {
  it("logs a line of JSON for each event, with no answer", async () => {
    const log = vi.spyOn(console, "log").mockImplementation(() => {});
    await greet(await visit((await load("guides/deployment.md", "logged.ts")).default), "Zebedee");
    expect(log.mock.calls.map(([line]) => JSON.parse(line)).at(-1)).toMatchObject({
      type: "request",
      app: "Hello",
      screen: "greet",
    });
    expect(String(log.mock.calls)).not.toContain("Zebedee");
  });

  it("makes spans of requests and actions, with no answer", async () => {
    const exporter = new InMemorySpanExporter();
    const provider = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
    tracing.setGlobalTracerProvider(provider);
    onTestFinished(() => tracing.disable());
    const errors = vi.spyOn(console, "error").mockImplementation(() => {});
    class Till extends ScreenApp {
      mainScreen() {
        return this.goToScreen("pay", "Pay");
      }
      payAction() {
        throw new Error(`No such card: ${this.param("card")}`);
      }
    }
    const { trace } = await load("reference/events.md", "spans.ts");
    await (await visit(Till, { onEvent: trace, url: "/?card=4111" })).press("Pay");
    await provider.forceFlush();

    expect(
      exporter.getFinishedSpans().map(({ name, status, attributes }) => [name, status.code, attributes]),
    ).toEqual([
      ["GET main", SpanStatusCode.UNSET, { app: "Till", screen: "main", method: "GET", status: 200 }],
      ["action pay", SpanStatusCode.ERROR, { app: "Till", action: "pay" }],
      ["POST pay", SpanStatusCode.ERROR, { app: "Till", screen: "pay", method: "POST", status: 500 }],
    ]);
    expect(errors).toHaveBeenCalledOnce();
  });

  it("counts where visitors give up", async () => {
    const { Hello } = await load("guides/deployment.md", "logged.ts");
    const { count, views, refusals } = await load("reference/events.md", "funnel.ts");
    for (const name of ["Ada", "", ""]) await greet(await visit(Hello, { onEvent: count }), name);
    expect([Object.fromEntries(views), Object.fromEntries(refusals)]).toEqual([
      { main: 3, greet: 1 },
      { name: 2 },
    ]);
  });
});

it("docs/guides/long-work.md sends its newsletter", async () => {
  const sent = vi.spyOn(console, "log").mockImplementation(() => {});
  const page = await visit((await load("guides/long-work.md", "newsletter.ts")).default);
  page.fill("This month's news", "None");
  await page.press("Send");
  await whenIdle();
  await page.reload();
  expect([page.text, sent.mock.calls.length]).toEqual([expect.stringContaining("Sent to 3 readers."), 3]);
});
