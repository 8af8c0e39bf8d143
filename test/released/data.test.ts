import { visit } from "screenapp/testing";
import { describe, expect, it, vi } from "vitest";
import { Depot } from "./0.1/programs/depot.ts";
import { RECORDINGS } from "./releases.ts";
import { DAY, MINUTE, reopen, restore } from "./restore.ts";

const ANSWERS =
  "Zoë with pin 1234; bill.txt (text/plain) says paid; 0 letters of notes; " +
  "AB1 opens with code-AB1; CD2 opens with code-CD2; since 2025-06-02T10:00:00.000Z";
const WITH_NEW_PLATE = ANSWERS.replace("AB1 opens", "EF3 opens");

async function expectAnswers(page, answers) {
  expect(page.screen).toBe("check");
  await page.follow("Review");
  expect(page.text).toContain(answers);
}

describe.each(RECORDINGS)("%s", (folder) => {
  async function takeUp(name, after) {
    const { options, ...saved } = await restore(name, after, folder);
    const send = vi.fn(() => "a new run");
    const app = Depot.app({ ...options, services: { send } });
    return { ...saved, app, send, page: await reopen(app, saved.tab) };
  }

  describe("a page that the release drew", () => {
    it("is sent with its state, its private answers and its upload", async () => {
      const { page, send } = await takeUp("page");
      await page.press("Send");
      expect(send.mock.calls).toMatchObject([[{ answers: ANSWERS }]]);
      expect(page.text).toContain("Result: a new run");
      expect(page.notices).toEqual(["Sent"]);
    });

    it("goes back through its history", async () => {
      const { page } = await takeUp("page");
      await page.press("Back");
      expect(page.screen).toBe("cars");
      await page.press("Continue");
      await expectAnswers(page, ANSWERS);
    });

    it("has a Change link that comes back to the summary", async () => {
      const { page } = await takeUp("page");
      await page.follow("Change Name");
      expect(page.value("Name")).toBe("Zoë");
      page.fill("Name", "Ada");
      await page.press("Continue");
      await expectAnswers(page, ANSWERS.replace("Zoë", "Ada"));
    });

    it("has a parked link that opens", async () => {
      const { page } = await takeUp("parked-link");
      await page.follow("Review");
      expect(page.text).toContain(ANSWERS.replace("0 letters", "9000 letters"));
    });
  });

  describe("a page on which the release was changing a list's item", () => {
    it.each([
      ["Continue", "changes that item, and keeps its private answer", WITH_NEW_PLATE],
      ["Back", "leaves the list as it was", ANSWERS],
    ])("on %s, %s", async (button, _, answers) => {
      const { page } = await takeUp("list-item");
      page.fill("Plate", "EF3");
      await page.press(button);
      expect([page.screen, page.errors]).toEqual(["cars", []]);
      await page.press("Continue");
      await expectAnswers(page, answers);
    });

    it("refuses a wrong answer, and still knows the item", async () => {
      const { page } = await takeUp("list-item");
      page.fill("Plate", "");
      await page.press("Continue");
      expect(page.errors).toEqual([expect.stringContaining("Plate")]);
      page.fill("Plate", "EF3");
      await page.press("Continue");
      await page.press("Continue");
      await expectAnswers(page, WITH_NEW_PLATE);
    });
  });

  describe("a draft that the release saved", () => {
    it("resumes weeks later on another device with its upload, and ends once it is sent", async () => {
      const { app, draft, send } = await takeUp("draft", 20 * DAY);
      await (await visit(app, { url: draft, address: "127.0.0.2" })).press("Send");
      expect(send.mock.calls).toMatchObject([[{ answers: ANSWERS }]]);
      expect((await visit(app, { url: draft })).status).toBe(410);
    });

    it("resumes in the middle of a list's item", async () => {
      const { app, draft } = await takeUp("draft-list-item", 20 * DAY);
      const page = await visit(app, { url: draft });
      expect(page.value("Plate")).toBe("EF3");
      await page.press("Continue");
      await page.press("Continue");
      await expectAnswers(page, WITH_NEW_PLATE);
    });
  });

  describe("a login under the release", () => {
    async function logIn(page, password) {
      page.fill("User name", "ada");
      page.fill("Password", password);
      await page.press("Log in");
    }

    it("lasts, with the session's data, for its own browser alone", async () => {
      const { app, page } = await takeUp("session");
      const url = "/?screen_functionaccount=Account";
      await page.open(url);
      expect(page.text).toContain("ada has locker 7");
      expect((await visit(app, { url })).status).toBe(401);
    });

    it("goes on from the login screen to what was asked for", async () => {
      const { page } = await takeUp("lock-out");
      await logIn(page, "ada's password");
      expect(page.text).toContain("ada has locker 7");
    });

    it("has its two failures counted, so that a third locks the account for a while", async () => {
      const { page } = await takeUp("lock-out");
      await logIn(page, "a third guess");
      await logIn(page, "ada's password");
      expect(page.status).toBe(429);

      vi.setSystemTime(Date.now() + 16 * MINUTE);
      await logIn(page, "ada's password");
      expect(page.text).toContain("ada has locker 7");
    });
  });

  describe.each([
    ["guest", undefined],
    ["user", "ada"],
  ])("an action that the release ran for a %s", (who, user) => {
    it("does not run again, and gives the first run's redirect", async () => {
      const { page, send, redirect } = await takeUp(`action-finished-${who}`);
      await page.press("Send");
      expect(send).not.toHaveBeenCalled();
      expect(page.url.slice(0, redirect.length)).toBe(redirect);
      expect(page.text).toContain("Result: the first run");
    });

    it("has the same actionKey again after it threw", async () => {
      const { page, send, actionKey } = await takeUp(`action-threw-${who}`);
      await page.press("Send");
      expect(send.mock.calls).toEqual([[{ key: actionKey, user, answers: ANSWERS }]]);
    });
  });
});
