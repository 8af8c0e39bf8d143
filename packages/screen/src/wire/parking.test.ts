import { field, flow, ScreenApp } from "screenapp";
import { p } from "screenapp/html";
import { StoreUnavailableError, ValueTooLargeError } from "screenapp/session";
import { visit } from "screenapp/testing";
import { describe, expect, it, vi } from "vitest";
import * as released from "../../../../test/released/0.2/build/index.js";
import { countingStore, noise } from "../../test/long-journeys.ts";
import { captureErrors } from "../../test/requests.ts";
import { Dice } from "../../test/walks/dice.ts";

const HOUR = 3_600_000;
const DAY = 24 * HOUR;
const EXPIRED = "This link has expired";

/** An endless flow, on today's code or a release's. Each page lists the answers that it was brought. */
function diaryOn(framework) {
  const entries = framework.flow(async (ask) => {
    for (let step = 0; ; step++)
      await ask(`entry${step}`, framework.field.text("Entry", { maxLength: 9000 }));
  });
  return class Diary extends framework.ScreenApp {
    mainFields() {
      return entries;
    }
    mainScreen() {
      const held = [];
      while (this.param(`entry${held.length}`)) held.push(this.param(`entry${held.length}`));
      return [
        `Holds ${fingerprint(held)}.`,
        this.ask(entries),
        this.goToScreen("main", "Continue"),
        this.linkToScreen("main", "This page"),
      ];
    }
  };
}

const Diary = diaryOn({ ScreenApp, field, flow });
const fingerprint = (answers) => `${answers.length} answers, ${noise(answers.join(), 8)}`;

/** Each request goes to a server that has just started, of whichever class `pick` gives. */
async function open(options = {}, pick = () => Diary) {
  const store = countingStore();
  const settings = { urls: "paths", store, secret: "a secret for the tests of parked URLs", ...options };
  const page = await visit({ fetch: (request, env) => pick().app(settings).fetch(request, env) });
  const clock = { now: Date.now() };
  vi.spyOn(Date, "now").mockImplementation(() => clock.now);
  return { page, store, clock };
}

/** Adds to `answers`, and gives the longer list. */
async function write(page, answers, ...lengths) {
  const all = [...answers];
  for (const length of lengths) {
    all.push(noise(`${all.length} ${length}`, length));
    page.fill("Entry", all.at(-1));
    await page.press("Continue");
  }
  return all;
}

function expectWhole(page, answers) {
  expect([page.status, page.step]).toEqual([200, `entry${answers.length}`]);
  expect(page.text).toContain(`Holds ${fingerprint(answers)}.`);
}

function expectExpired(page) {
  expect([page.status, page.text]).toEqual([400, expect.stringContaining(EXPIRED)]);
}

async function keysOf(store) {
  const keys = [];
  for await (const { key } of store.scan("parked:")) keys.push(key);
  return keys;
}

describe("a parked journey", () => {
  it.each([
    ["30 days", {}, 30 * DAY],
    ["as long as limits.parkedLifetime says", { parkedLifetime: "2h" }, 2 * HOUR],
  ])("lasts %s, and no longer for being built on", async (_, limits, lifetime) => {
    const { page, clock, store } = await open({ limits });
    const answers = await write(page, [], 8000, 1000);
    const { url } = page;
    clock.now += lifetime - 1;
    await page.reload();
    expectWhole(page, answers);
    const longer = await write(page, answers, 100);

    clock.now += 1;
    expectExpired(await page.newTab(url));
    clock.now += lifetime - 2;
    await page.reload();
    expectWhole(page, longer);

    clock.now += (lifetime * 31) / 30 + 1;
    expect(await keysOf(store)).toEqual([]);
  });

  it.each(["31d", 0, "soon"])("cannot be given a lifetime of %j", (parkedLifetime) => {
    expect(() => Diary.app({ limits: { parkedLifetime } })).toThrow(/at most 30 days|not a duration/);
  });

  it("writes old answers again at most once a day to keep them", async () => {
    const { page, clock, store } = await open();
    let answers = await write(page, [], 9000);
    const costs = [];
    for (let steps = 0; steps < 6; steps++) {
      clock.now += 7 * HOUR;
      store.counts.bytes = 0;
      answers = await write(page, answers, 10);
      costs.push(Math.floor(store.counts.bytes / 9000));
    }
    expect(costs).toEqual([0, 0, 0, 1, 0, 0]);
  });

  it("stores next to nothing for a reload, or for a step after a wrong answer", async () => {
    const { page, store } = await open();
    const answers = await write(page, [], 8000, 4000, 2000, 1000);
    store.counts.bytes = 0;
    await page.reload();
    await page.press("Continue");
    expect(page.status).toBe(422);
    expectWhole(page, await write(page, answers, 10));
    expect(store.counts.bytes).toBeLessThan(4000);
  });

  it("goes on from an open page, whichever record the store has dropped", async () => {
    for (let dropped = 0; dropped < 6; dropped++) {
      const { page, store } = await open();
      const answers = await write(page, [], 8000, 4000, 2000);
      await store.delete((await keysOf(store))[dropped]);
      expectWhole(page, await write(page, answers, 10));
    }
  });

  it("shows a wrong answer's error while the store is down", async () => {
    const { page, store } = await open({ urls: "query" });
    await write(page, [], 8000);
    const read = vi.spyOn(store, "read").mockRejectedValue(new StoreUnavailableError("Down"));
    await page.press("Continue");
    expect([read.mock.calls.length, page.errors.length]).toEqual([1, 1]);
  });

  it.each([
    [new StoreUnavailableError("Down"), 503],
    [new ValueTooLargeError("Too large"), 500],
  ])("keeps its answers when a write fails with %s", async (error, status) => {
    captureErrors();
    const { page, store } = await open();
    let answers = await write(page, [], 8000);
    vi.spyOn(store, "write").mockRejectedValueOnce(error);
    answers = await write(page, answers, 3000);
    expect(page.status).toBe(status);
    await page.press("Continue");
    expect(page.text).toContain(`Holds ${fingerprint(answers)}.`);
  });

  it("leaves its ticket out of a page that no longer holds it", async () => {
    class Leaving extends Diary {
      mainScreen() {
        return [super.mainScreen(), this.goToScreen("end", "Leave", { carry: false })];
      }
      endScreen() {
        return [p("Goodbye"), this.goToScreen("main", "Again")];
      }
    }
    const { page } = await open({ urls: "query" }, () => Leaving);
    await write(page, [], 8000);
    expect(page.html).toContain("screen_base");
    page.fill("Entry", "The last");
    await page.press("Leave");
    expect([page.screen, page.html.includes("screen_base")]).toEqual(["end", false]);
  });
});

describe.each(["paths", "query"])("beside release 0.2, with urls: %s", (urls) => {
  const ReleasedDiary = diaryOn(released);

  it.each([1, 2, 3])("either server opens and builds on what the other parked (seed %i)", async (seed) => {
    const dice = new Dice(seed);
    const { page, clock } = await open({ urls }, () => dice.pick([Diary, Diary, ReleasedDiary]));
    let answers = [];
    while (answers.length < 20) {
      answers = await write(page, answers, dice.pick([20, 600, 2000]));
      clock.now += dice.pick([0, HOUR]);
      await page.follow("This page");
      expectWhole(page, answers);
    }
  });

  it("gives a new URL its 30 days, although 0.2 has cut a base's to one", async () => {
    let Server = Diary;
    const { page, clock } = await open({ urls }, () => Server);
    const answers = await write(page, [], 8000);
    for (Server of [ReleasedDiary, Diary, Diary]) await page.follow("This page");
    clock.now += 29 * DAY;
    await page.reload();
    expectWhole(page, answers);
  });
});

describe("random journeys with Back, tabs, jumps of the clock and dropped records", () => {
  // PARKING_WALKS=200 takes more seeds.
  const seeds = Array.from({ length: Number(process.env.PARKING_WALKS ?? 4) }, (_, index) => index + 1);

  it.each(seeds)("open each URL whole, or say that it has expired (seed %i)", async (seed) => {
    const dice = new Dice(seed);
    const dropsRecords = seed % 2 === 0;
    const { page: first, store, clock } = await open();
    const tabs = [{ page: first, answers: await write(first, [], 3000) }];
    /** What each URL held, and when it was made. */
    const urls = new Map();
    const note = ({ page, answers }) => {
      expectWhole(page, answers);
      urls.set(page.url, { answers, madeAt: clock.now });
    };
    note(tabs[0]);

    const seen = new Set();
    const moves = {
      async answer(tab) {
        tab.answers = await write(tab.page, tab.answers, dice.pick([5, 300, 700, 4000]));
        note(tab);
      },
      async back(tab) {
        await moves.answer(tab);
        await tab.page.back();
        tab.answers = tab.answers.slice(0, -1);
      },
      async branch() {
        const [url, { answers, madeAt }] = dice.pick([...urls]);
        const page = await first.newTab(url);
        const isOld = clock.now - madeAt >= 30 * DAY;
        const isGone = isOld || (dropsRecords && page.status !== 200);
        seen.add(isGone ? "expired" : "whole");
        if (isGone) return expectExpired(page);
        expectWhole(page, answers);
        tabs.push({ page, answers });
      },
      wait() {
        clock.now += dice.pick([HOUR, 23 * HOUR, 2 * DAY, 14 * DAY]);
      },
      async drop() {
        const keys = await keysOf(store);
        if (dropsRecords && keys.length > 0) await store.delete(dice.pick(keys));
      },
    };
    const odds = ["answer", "answer", "answer", "back", "branch", "branch", "branch", "wait", "drop"];
    for (let count = 0; count < 80; count++) await moves[dice.pick(odds)](dice.pick(tabs.slice(-2)));
    expect(seen).toContain("whole");
  });
});
