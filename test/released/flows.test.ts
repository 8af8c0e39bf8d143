import { visit } from "screenapp/testing";
import { describe, expect, it, vi } from "vitest";
import { Census } from "./0.2/programs/census.ts";
import { RECORDINGS_WITH_FLOWS } from "./releases.ts";
import { comeBack, MINUTE, reopen, restore, waysInto } from "./restore.ts";
import { CENSUS_ANSWERS, findStreets, takeCensusTo } from "./steps.ts";

const PEOPLE = "parts.people.people";

function newCensus() {
  const services = { findStreets: vi.fn(findStreets), send: vi.fn(() => "a new run") };
  return { ...services, makeApp: (options) => Census.app({ ...options, services }) };
}

async function expectToSend(page, send, answers = CENSUS_ANSWERS) {
  await page.press("Send");
  expect(send.mock.calls).toMatchObject([[{ answers }]]);
  expect(page.text).toContain("Result: a new run");
}

describe.each(RECORDINGS_WITH_FLOWS)("%s", (folder) => {
  describe.each(waysInto(folder))("a flow's %s", (way) => {
    async function takeUp(name) {
      const census = newCensus();
      return { ...census, page: await comeBack(folder, `flow-${name}`, way, census.makeApp) };
    }

    it.each([
      ["renamed", "you", "zone"],
      ["tasks", "parts", "you"],
      ["look-up", "parts.home.street", "parts.home.postcode"],
      ["first-item", `${PEOPLE}.1.code`, `${PEOPLE}.1.name`],
      ["nested-item", `${PEOPLE}.1.pets.2`, `${PEOPLE}.1.pets.1`],
      ["second-item", `${PEOPLE}.2.code`, `${PEOPLE}.2.name`],
    ])("goes on from %s, and asks nothing again", async (name, step, stepBefore) => {
      const { page, send } = await takeUp(name);
      expect([page.step, page.errors]).toEqual([step, []]);
      expect(await takeCensusTo(page, "check")).not.toContain(stepBefore);
      await expectToSend(page, send);
    });

    it("keeps the result of its look-up", async () => {
      const { page, findStreets } = await takeUp("look-up");
      await takeCensusTo(page, "check");
      expect(findStreets).not.toHaveBeenCalled();
    });

    it("drops the nested item that the visitor backs out of", async () => {
      const { page } = await takeUp("nested-item");
      page.fill("Kind", "fish");
      await page.press("Back");
      expect(page.step).toBe(`${PEOPLE}.1.pets`);
      expect(page.text.match(/cat|fish/g)).toEqual(["cat", "cat", "cat"]);
    });

    it("changes the item that was open, and keeps its private answer and its own list", async () => {
      const { page, send } = await takeUp("changed-item");
      expect(page.value("Their name")).toBe("Ada");
      page.fill("Their name", "Ida");
      for (let presses = 0; presses < 6 && page.screen !== "check"; presses++) await page.press("Continue");
      await expectToSend(page, send, CENSUS_ANSWERS.replace("Ada (", "Ida ("));
    });

    it("has a Change link that comes back to the summary", async () => {
      const { page, send } = await takeUp("summary");
      await page.follow("Change Name");
      page.fill("Name", "Eve");
      await page.press("Continue");
      await expectToSend(page, send, CENSUS_ANSWERS.replace("Zoë", "Eve"));
    });

    it("comes back to the summary from a Change link that was followed", async () => {
      const { page, send } = await takeUp("change-link");
      expect(page.value("Postcode")).toBe("ZZ1");
      page.fill("Postcode", "ZZ9");
      await page.press("Continue");
      // A draft does not keep the summary that a Change link came from.
      if (way === "draft") await takeCensusTo(page, "check");
      await expectToSend(page, send, CENSUS_ANSWERS.replace("ZZ1", "ZZ9"));
    });
  });

  async function takeUp(name, after = MINUTE) {
    const { options, ...saved } = await restore(name, after, folder);
    const { makeApp, send } = newCensus();
    const app = makeApp(options);
    return { ...saved, app, send, page: await reopen(app, saved.tab) };
  }

  describe("a final action that the release ran", () => {
    it("does not run again, and gives the first run's redirect", async () => {
      const { page, send } = await takeUp("final-finished");
      await page.press("Send");
      expect([send.mock.calls, page.text]).toEqual([[], expect.stringContaining("Result: the first run")]);
    });

    it("does not run again with another private answer", async () => {
      const { page, send } = await takeUp("final-finished");
      await page.follow("Change Pin");
      page.fill("Pin", "9999");
      await page.press("Continue");
      await page.press("Send");
      expect(send).not.toHaveBeenCalled();
    });

    it("has a redirect that shows why it was declined, and then runs under a new actionKey", async () => {
      const { page, send, redirect, actionKey } = await takeUp("final-declined");
      await page.open(redirect);
      expect([page.step, page.errors]).toEqual(["you", ["This pin was refused"]]);
      page.fill("Pin", "9999");
      await page.press("Continue");
      await expectToSend(page, send, CENSUS_ANSWERS.replace("1234", "9999"));
      expect(send.mock.calls[0][0].key).not.toBe(actionKey);
    });

    it("is declined again, without a run, on a repeat", async () => {
      const { page, send } = await takeUp("final-declined");
      await page.press("Send");
      expect([send.mock.calls, page.errors]).toEqual([[], ["This pin was refused"]]);
    });

    it("has the same actionKey again after it threw", async () => {
      const { page, send, actionKey } = await takeUp("final-threw");
      await page.press("Send");
      expect(send.mock.calls).toEqual([[{ key: actionKey, answers: CENSUS_ANSWERS }]]);
    });
  });

  describe("long work that the release began", () => {
    it("shows how far it is, and is joined by a repeat", async () => {
      const { app, page, send, redirect } = await takeUp("progress-working", 1000);
      expect((await visit(app, { url: redirect })).text).toMatch(/Posting the form.*25% done/s);
      await page.press("Post");
      expect([send.mock.calls, page.url]).toEqual([[], redirect]);
    });

    it("leads to its redirect once it has ended, and does not run again", async () => {
      const { app, page, send, redirect } = await takeUp("progress-ended");
      expect(redirect).toContain("screen_progress");
      expect((await visit(app, { url: redirect })).text).toContain("Result: the first run");
      await page.press("Post");
      expect([send.mock.calls, page.text]).toEqual([[], expect.stringContaining("Result: the first run")]);
    });

    it("says that it failed, and leads back to the answers and to the same actionKey", async () => {
      const { page, send, redirect, actionKey } = await takeUp("progress-failed");
      await page.open(redirect);
      expect(page.text).toContain("could not be finished");
      await page.follow("Continue");
      await page.press("Post");
      await vi.waitFor(() =>
        expect(send.mock.calls).toEqual([[{ key: actionKey, answers: CENSUS_ANSWERS }]]),
      );
    });
  });
});
