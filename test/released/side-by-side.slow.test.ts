// During a rolling deploy, each request goes to a server of either release. Both have the same store, upload folder and secret.
import { ScreenApp } from "screenapp";
import { memoryStore } from "screenapp/stores/memory";
import { visit } from "screenapp/testing";
import { describe, expect, it, vi } from "vitest";
import { Dice } from "../../packages/screen/test/walks/dice.ts";
import { scratchFolder } from "./0.1/programs/apps/permit/test/service.ts";
import { ScreenApp as KeptScreenApp } from "./0.2/build/index.js";
import { Census } from "./0.2/programs/census.ts";
import { Census as KeptCensus } from "./0.2/programs/census.ts?kept";
import { Club } from "./0.2/programs/club.ts";
import { Club as KeptClub } from "./0.2/programs/club.ts?kept";
import { CENSUS_ANSWERS, enterGuest, findStreets, joinClubTo, takeCensusStep } from "./steps.ts";

// SIDE_BY_SIDE=200 takes more seeds.
const SEEDS = Array.from({ length: Number(process.env.SIDE_BY_SIDE ?? 6) }, (_, index) => index + 1);

/** Two servers behind a proxy that picks one by the seed, and a visitor who now and then does something else first. */
class Deployment {
  send = vi.fn(() => "the one run");
  answered = { kept: 0, today: 0 };

  constructor(Kept, Today, urls, seed) {
    const options = {
      urls,
      store: memoryStore(),
      uploads: scratchFolder(),
      secret: "a secret that both releases are given",
      services: { findStreets, send: this.send },
    };
    this.servers = { kept: Kept.app(options), today: Today.app(options) };
    this.dice = new Dice(seed);
  }

  fetch = (request, env) => {
    const name = this.dice.pick(["kept", "today"]);
    this.answered[name]++;
    return this.servers[name].fetch(request, env);
  };

  /** Saves a draft, and resumes it in another browser. */
  async resume(page) {
    await page.press("Save");
    return visit(this, { url: page.text.match(/http\S+/)[0] });
  }

  /** Reloads, resumes a draft or does nothing. Either way, it gives a page at the same place. */
  async wander(page) {
    const place = [page.screen, page.step];
    const move = this.dice.pick(["stay", "stay", "stay", "reload", "draft"]);
    if (move === "reload") await page.reload();
    const next = move === "draft" ? await this.resume(page) : page;
    expect([next.screen, next.step, next.errors], `After "${move}"`).toEqual([...place, []]);
    return next;
  }

  /** Presses Send in two tabs at once, then again after Back and from a third tab. */
  async expectOneRun(page, answers) {
    const [twin, late] = [await page.newTab(), await page.newTab()];
    await Promise.all([page.press("Send"), twin.press("Send")]);
    for (const tab of [page, twin]) expect(tab.text).toContain("Result: the one run");
    await page.back();
    for (const tab of [page, late]) {
      await tab.press("Send");
      expect(tab.text).toContain("Result: the one run");
    }
    expect(this.send.mock.calls).toMatchObject([[{ answers }]]);
    expect(Math.min(...Object.values(this.answered))).toBeGreaterThan(5);
  }
}

it("runs one copy of each program on the kept build, and one on today's code", () => {
  const onKept = (Program) => [KeptScreenApp, ScreenApp].map((Base) => Program.prototype instanceof Base);
  for (const Program of [KeptCensus, KeptClub]) expect(onKept(Program)).toEqual([true, false]);
  for (const Program of [Census, Club]) expect(onKept(Program)).toEqual([false, true]);
});

describe.each(["query", "paths"])("with release 0.2 and today's code answering at random (%s)", (urls) => {
  it.each(SEEDS)(
    "a flow with lists and tasks is filled in, changed and sent once (seed %i)",
    async (seed) => {
      const site = new Deployment(KeptCensus, Census, urls, seed);
      let page = await visit(site);
      const steps = [];
      while (page.screen !== "check" && steps.length < 40) {
        // A reload sends a file again, which would add it to those that the field has.
        if (!steps.at(-1)?.endsWith(".files")) page = await site.wander(page);
        steps.push(page.step);
        await takeCensusStep(page);
      }
      const questions = steps.filter((step) => !/(^parts|\.people|\.pets)$/.test(step));
      expect(questions, "No question is asked twice").toEqual([...new Set(questions)]);

      await page.follow("Change Postcode");
      page.fill("Postcode", "ZZ9");
      await page.press("Continue");
      expect(page.screen).toBe("check");

      await page.press("Back");
      await page.follow("Household");
      await page.press("Remove Bo");
      await page.press("Change Ada");
      page = await site.wander(page);
      page.fill("Their name", "Ida");
      for (let presses = 0; presses < 6 && page.screen !== "check"; presses++) await page.press("Continue");

      const answers = CENSUS_ANSWERS.replace("ZZ1", "ZZ9")
        .replace("Ada (", "Ida (")
        .replace(/Bo .*?; /, "");
      page = await site.wander(page);
      const rival = await page.newTab();
      await site.expectOneRun(page, answers);

      await rival.follow("Change Pin");
      rival.fill("Pin", "9999");
      await rival.press("Continue");
      await rival.press("Send");
      expect(site.send, "A final action does not run with other answers").toHaveBeenCalledOnce();
    },
  );

  it.each(SEEDS)("lists on screens are filled in, changed and sent once (seed %i)", async (seed) => {
    const site = new Deployment(KeptClub, Club, urls, seed * 1000);
    let page = await visit(site);

    /** Types an item's answers, and may look at the help or move to another browser before it is filed. */
    async function fileItem(label, text, type = () => page.fill(label, text)) {
      page = await site.wander(page);
      type();
      const move = site.dice.pick(["help", "draft", "stay"]);
      if (move === "help") {
        await page.press("Help");
        page = await site.wander(page);
        expect(page.text).toContain("Help for Zoë");
        await page.press("Back");
      } else if (move === "draft") page = await site.resume(page);
      expect(page.value(label)).toBe(text);
      await page.press("Continue");
      page = await site.wander(page);
    }

    await joinClubTo(page, "guest");
    expect(page.value("Guest's name")).toBe("");
    await fileItem("Guest's name", "Ada", () => enterGuest(page, "Ada"));
    await page.press("Back");
    expect(page.value("Your name")).toBe("Zoë");
    await page.press("Continue");

    await page.press("Add another");
    await fileItem("Guest's name", "Bo", () => enterGuest(page, "Bo"));
    await page.press("Change Bo");
    page.fill("Guest's name", "Given up");
    await page.press("Back");
    await page.press("Change Ada");
    await fileItem("Guest's name", "Ida");

    await page.press("Continue");
    await fileItem("Boat", "Swift");
    await page.press("Continue");
    await page.follow("Change Boats");
    await page.press("Add another");
    page.fill("Boat", "Tern");
    await page.press("Continue");
    await page.press("Remove Swift");
    await page.press("Continue");
    expect(page.screen).toBe("check");

    const answers = "Zoë (1234) brings Ida (pin-Ada, photo-Ada), Bo (pin-Bo, photo-Bo) on Tern";
    await site.expectOneRun(await site.wander(page), answers);
  });
});
