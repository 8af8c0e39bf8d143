import { setTimeout as sleep } from "node:timers/promises";
import { Hono } from "hono";
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { CACHE_MODES } from "../../../../test/back-forward-cache.ts";
import { describeBrowser, listen } from "../../../../test/browser.ts";
import { driveChromium } from "../../../../test/tabs.ts";
import { SECRET } from "../../test/checkout.ts";
import { Stall } from "../../test/stall.ts";
import { Dice } from "../../test/walks/dice.ts";
import { Model, START } from "../../test/walks/model.ts";

// CHROMIUM_SEED=7 takes other walks.
const SEED = Number(process.env.CHROMIUM_SEED ?? 1);
const STEPS = 30;
const NOTICES = { done: "done already", differs: "later changes were not included" };
const USE_FOR_NEW = "Use these answers for a new one";

/** The stall behind a slow network. Each page says which copy it is, so that a walk can tell what Back shows. */
async function slowStall(urls, dice) {
  const site = { runs: [], copies: [], posts: 0, holdsUntilPost: 0 };
  const app = new Hono()
    .use(async (context, next) => {
      const { method, url } = context.req;
      if (method === "POST") site.posts++;
      await sleep(dice.below(40));
      await next();
      await vi.waitUntil(() => site.posts >= site.holdsUntilPost, { timeout: 30_000, interval: 10 });
      await sleep(dice.below(40));
      if (!context.res.headers.get("content-type")?.startsWith("text/html")) return;
      const mark = `<p>Copy ${site.copies.push({ method, url }) - 1}.</p></main>`;
      context.res = new Response((await context.res.text()).replace("</main>", mark), context.res);
    })
    .get("/bank", (c) => c.html(`<main>Bank ${c.req.query("ref")}.</main>`))
    .route("/", Stall.app({ urls, secret: SECRET, services: site }));
  const server = await listen(app);
  onTestFinished(() => server.close());
  return Object.assign(site, { url: server.url });
}

describeBrowser("a seeded walk in Chromium", () => {
  describe.each(CACHE_MODES)("with the back/forward cache %s", (mode) => {
    let browser;
    const seen = new Set();
    beforeAll(async () => {
      browser = await driveChromium(mode);
    });
    afterAll(() => browser?.close());

    it.each([
      ["plain", "query", 0],
      ["final", "paths", 1],
      ["repeatable", mode === "on" ? "query" : "paths", 2],
    ])(
      "agrees with the model for a %s button and urls: %s",
      { timeout: 180_000 },
      async (button, urls, index) => {
        const dice = new Dice(SEED * 10 + index);
        const site = await slowStall(urls, new Dice(SEED));
        const model = new Model({ button, login: "optional", carry: "nothing" });
        const sender = { browser: {}, user: undefined, now: Date.now() };
        vi.spyOn(Date, "now").mockImplementation(() => sender.now);
        const formUrl = `${site.url}${urls === "paths" ? "/form?" : "/?screen_functionform=&"}kind=${button}`;
        const tabs = [{ ...(await browser.open(formUrl)), at: 0, length: 1 }];
        let [tab] = tabs;
        onTestFinished(() => tab.close());
        /** What each copy's form or offer stands for, and each URL that holds a journey. */
        const places = new Map();
        const diary = [];

        async function look() {
          const text = await tab.text();
          const copy = Number(/Copy (\d+)\./.exec(text)[1]);
          return { text, copy, ...site.copies[copy] };
        }
        const moved = () => Object.assign(tab, { at: tab.at + 1, length: tab.at + 2 });

        async function doubleClick(name) {
          const { page } = tab;
          const { x, y } = await page.getByRole("button", { name, exact: true }).boundingBox();
          const before = site.posts;
          site.holdsUntilPost = before + 2;
          const loaded = page.waitForEvent("load");
          await page.mouse.click(x + 5, y + 5);
          await vi.waitUntil(() => site.posts > before, { timeout: 30_000, interval: 10 });
          await page.mouse.click(x + 5, y + 5);
          await loaded;
        }

        async function press(name, from) {
          const due = model.due(from, sender);
          const isDouble = dice.oneIn(3);
          diary.push(
            `${isDouble ? "double-clicks" : "presses"} ${name} with ${from.answers.name}: ${due.kind}`,
          );
          await (isDouble ? doubleClick(name) : tab.press(name));
          moved();
          const next = String(model.runs.length + 1);
          const run =
            due.kind === "run"
              ? model.record(next, { ...from, after: due.after ?? from.after }, sender, false)
              : due.run;
          const { text, copy } = await look();
          expect(site.runs.map((one) => one.name)).toEqual(model.runs.map((one) => one.from.answers.name));
          expect(new Set(site.runs.map(({ key }) => key)).size).toBe(site.runs.length);
          places.set(copy, due.to ?? due.offered);
          seen.add(due.notice ?? due.kind);

          const isAbroad = run.from.answers.name === "Abroad";
          if (due.kind === "ask") expect(text).toContain("Send as new");
          else if (!isAbroad) expect(text).toContain(`Receipt ${run.ref}.`);
          else if (due.notice !== "differs") return expect(text).toContain(`Bank ${run.ref}.`);
          for (const [notice, words] of Object.entries(NOTICES))
            expect(text.includes(words)).toBe(due.notice === notice);
        }

        async function send({ copy, url }) {
          let name = await tab.value();
          if (name === "" || dice.oneIn(2)) {
            name = dice.weigh([
              [5, "Ann"],
              [3, "Bob"],
              [1, "Abroad"],
            ]);
            await tab.type(name);
          }
          if (!places.has(copy))
            places.set(copy, places.get(url) ?? { ...START, journey: {}, address: url, isFilledStart: true });
          await press("Send", { ...places.get(copy), answers: { ...START.answers, name } });
        }

        async function useForNew({ copy, text }) {
          await (text.includes("Receipt") ? tab.follow(USE_FOR_NEW) : tab.press(USE_FOR_NEW));
          moved();
          const form = await look();
          expect(await tab.value()).toBe(places.get(copy).answers.name);
          places.set(form.method === "GET" ? form.url : form.copy, places.get(copy));
        }

        async function traverse(by) {
          await (by < 0 ? tab.back() : tab.forward());
          tab.at += by;
        }

        async function openTab() {
          tab = { ...(await tab.newTab(formUrl)), at: 0, length: 1 };
          tabs.push(tab);
        }

        async function turn() {
          tab = dice.pick(tabs);
          await tab.page.bringToFront();
        }

        try {
          for (let step = 0; step < STEPS && model.runs.length < 10; step++) {
            sender.now += dice.oneIn(6) ? 1500 : 2500;
            const shown = await look();
            const offer = /Do it again|Send as new/.exec(shown.text)?.[0];
            const [what, take] = dice.weigh([
              [shown.text.includes("Leave") ? 14 : 0, ["sends", () => send(shown)]],
              [offer ? 6 : 0, ["accepts", () => press(offer, places.get(shown.copy))]],
              [shown.text.includes(USE_FOR_NEW) ? 8 : 0, ["starts anew", () => useForNew(shown)]],
              [tab.at > 0 ? 10 : 0, ["goes back", () => traverse(-1)]],
              [tab.at < tab.length - 1 ? 2 : 0, ["goes forward", () => traverse(1)]],
              [shown.method === "GET" ? 2 : 0, ["reloads", () => tab.reload()]],
              [tabs.length < 3 ? 2 : 0, ["opens a tab", openTab]],
              [tabs.length > 1 ? 3 : 0, ["turns to a tab", turn]],
            ]);
            diary.push(`tab ${tabs.indexOf(tab)}, copy ${shown.copy}: ${what}`);
            seen.add(what);
            await take();
          }
        } catch (error) {
          error.message += `\n  ${diary.join("\n  ")}`;
          throw error;
        }
      },
    );

    it.runIf(SEED === 1)("has met each kind of step and of reply", () => {
      const steps = [
        "accepts",
        "starts anew",
        "goes back",
        "goes forward",
        "reloads",
        "opens a tab",
        "turns to a tab",
      ];
      expect([...steps, "run", "ask", "done", "differs"].filter((what) => !seen.has(what))).toEqual([]);
    });
  });
});
