// A draft's link while release 0.2 and today's code serve on one store.
import { memoryStore } from "screenapp/stores/memory";
import { visit } from "screenapp/testing";
import { describe, expect, it } from "vitest";
import { Census } from "./0.2/programs/census.ts";
import { Census as KeptCensus } from "./0.2/programs/census.ts?kept";

describe.each(["query", "paths"])("with urls: %s", (urls) => {
  async function start() {
    const options = {
      urls,
      store: memoryStore(),
      secret: "a secret that both releases are given",
      services: {},
    };
    const servers = { kept: KeptCensus.app(options), today: Census.app(options) };
    let server = "kept";
    const proxy = { fetch: (request, env) => servers[server].fetch(request, env) };
    const page = await visit(proxy);
    return {
      /** Saves, and goes on from the link. */
      async saveOn(name) {
        server = name;
        await page.press("Save");
        const [link] = page.text.match(/http\S+/);
        await page.open(link);
        return link;
      },
      async noticesOn(name, url) {
        const other = await visit(servers[name], { url });
        expect([other.status, other.screen]).toEqual([200, page.screen]);
        return other.notices;
      },
    };
  }

  it("a link of 0.2 says that today's code has saved since, and 0.2 opens a link that was saved twice", async () => {
    const { saveOn, noticesOn } = await start();
    const [old, first, second] = [await saveOn("kept"), await saveOn("today"), await saveOn("today")];
    expect([first === old, second === first]).toEqual([false, true]);
    expect(await noticesOn("today", old)).toEqual([expect.stringContaining("not your latest")]);
    expect(await noticesOn("kept", second)).toEqual([]);
  });

  it("a save by 0.2 is not called old, and keeps the journey's own link for the next", async () => {
    const { saveOn, noticesOn } = await start();
    const [first, between] = [await saveOn("today"), await saveOn("kept")];
    expect(await noticesOn("today", between)).toEqual([]);
    expect(await saveOn("today")).toBe(first);
  });
});
