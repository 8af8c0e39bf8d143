// What long journeys cost the store, in bytes written and in reads. STORE_COST=1 prints the counts.
import { visit } from "screenapp/testing";
import { describe, expect, it } from "vitest";
import { countingStore, LONG_JOURNEYS, noise } from "../../test/long-journeys.ts";
import { MOST_BASES } from "./deltas.ts";

/** Gives `count` answers from the first that is parked on, and notes the bytes written so far after each. */
async function walk(name, urls, length, count) {
  const store = countingStore();
  const { counts } = store;
  const app = LONG_JOURNEYS[name].app({ urls, store, secret: "a secret for counting what is stored" });
  let reads = 0;
  const page = await visit({
    async fetch(request, env) {
      counts.reads = 0;
      const response = await app.fetch(request, env);
      reads = Math.max(reads, counts.reads);
      return response;
    },
  });
  const written = [];
  for (let step = 0; written.length < count && step < count + 100; step++) {
    page.fill("Answer", noise(step, length));
    await page.press("Continue");
    if (name === "a list") await page.press("Add another");
    if (counts.bytes > 0) written.push(counts.bytes);
  }
  const [tenth, all] = [written[count / 10 - 1], written[count - 1]];
  if (process.env.STORE_COST) console.log(name, urls, length, { tenth, all, ratio: all / tenth, reads });
  return { tenth, all, reads, largest: counts.largest };
}

describe("ten times the steps write at most 20 times the bytes", () => {
  it.each([
    ...Object.keys(LONG_JOURNEYS).flatMap((name) => [
      [name, "paths", 100],
      [name, "paths", 1000],
    ]),
    ["a flow with a link on each page", "query", 100],
    ["a flow with a link on each page", "query", 1000],
    ["a flow", "paths", 10_000],
  ])("in %s, with urls: %s and answers of %i characters", async (name, urls, length) => {
    const { tenth, all, reads, largest } = await walk(name, urls, length, 100);
    expect(all / tenth).toBeLessThanOrEqual(20);
    expect(reads).toBeLessThanOrEqual(MOST_BASES + 1);
    expect(largest, "memcached takes 1 MiB").toBeLessThan(2 ** 19);
  });
});
