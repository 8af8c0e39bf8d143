import { describe, expect, it, vi } from "vitest";
import { Club } from "./0.2/programs/club.ts";
import { RECORDINGS_WITH_FLOWS } from "./releases.ts";
import { comeBack, waysInto } from "./restore.ts";
import { enterGuest, joinClubTo } from "./steps.ts";

const ADA = "Ada (pin-Ada, photo-Ada)";
const BO = "Bo (pin-Bo, photo-Bo)";
const party = (guests, boats = "Swift") => `Zoë (1234) brings ${guests} on ${boats}`;

const GUEST = { screen: "guest", label: "Guest's name", typed: "Bo", type: (page) => enterGuest(page, "Bo") };
const RENAMED = { ...GUEST, type: (page) => page.fill("Guest's name", "Bo") };
const BOAT = { screen: "boat", label: "Boat", typed: "Tern", type: (page) => page.fill("Boat", "Tern") };

/** A shared item has fields whose names are also on `main`. A shortcut is an item's screen reached before its list. */
const ITEMS = [
  { name: "shortcut-shared", ...GUEST, shown: "", answers: party(BO) },
  { name: "new-shared", ...GUEST, shown: "", answers: party(`${ADA}, ${BO}`) },
  { name: "changed-shared", ...RENAMED, shown: "Ada", answers: party("Bo (pin-Ada, photo-Ada)") },
  { name: "shortcut", ...BOAT, shown: "", answers: party(ADA, "Tern") },
  { name: "new", ...BOAT, shown: "", answers: party(ADA, "Swift, Tern") },
  { name: "changed", ...BOAT, shown: "Swift", answers: party(ADA, "Tern") },
];

describe.each(RECORDINGS_WITH_FLOWS)("%s", (folder) => {
  describe.each(waysInto(folder))("the %s of a list on screens", (way) => {
    async function takeUp(name) {
      const send = vi.fn(() => "a new run");
      const page = await comeBack(folder, name, way, (options) =>
        Club.app({ ...options, services: { send } }),
      );
      async function expectToSend(answers) {
        await joinClubTo(page, "check");
        await page.press("Send");
        expect(send.mock.calls).toMatchObject([[{ answers }]]);
      }
      return { page, expectToSend };
    }

    describe.each(ITEMS)(
      "with an open item that is $name",
      ({ name, screen, label, shown, typed, type, answers }) => {
        it("files the item, and keeps the other answers", async () => {
          const { page, expectToSend } = await takeUp(`item-${name}`);
          expect([page.screen, page.value(label)]).toEqual([screen, way === "draft" ? typed : shown]);
          if (way !== "draft") type(page);
          await page.press("Continue");
          expect([page.screen, page.errors]).toEqual([`${screen}s`, []]);
          await expectToSend(answers);
        });

        it("comes back to the item from another screen", async () => {
          const { page, expectToSend } = await takeUp(`item-${name}-elsewhere`);
          expect(page.text).toContain("Help for Zoë");
          await page.press("Back");
          expect([page.screen, page.value(label)]).toEqual([screen, typed]);
          await page.press("Continue");
          await expectToSend(answers);
        });
      },
    );

    it.each(ITEMS.filter(({ name }) => !name.startsWith("shortcut")))(
      "leaves the list as it was on Back from an item that is $name",
      async ({ name, screen, type }) => {
        const { page, expectToSend } = await takeUp(`item-${name}`);
        type(page);
        await page.press("Back");
        expect(page.screen).toBe(`${screen}s`);
        await expectToSend(party(ADA));
      },
    );

    it("shows the first screen's own name on Back from the first item", async () => {
      const { page } = await takeUp("item-shortcut-shared");
      page.fill("Guest's name", "Bo");
      await page.press("Back");
      expect(page.value("Your name")).toBe("Zoë");
    });

    it("skips the first item's screen on Back from the list, and again on Continue", async () => {
      const { page, expectToSend } = await takeUp("list-after-shortcut");
      await page.press("Back");
      expect(page.value("Your name")).toBe("Zoë");
      await page.press("Continue");
      expect(page.screen).toBe("guests");
      await expectToSend(party(ADA));
    });

    it("skips the first item's screen after a Back that the release took", async () => {
      const { page, expectToSend } = await takeUp("list-behind-shortcut");
      expect(page.value("Your name")).toBe("Zoë");
      await page.press("Continue");
      expect(page.screen).toBe("guests");
      await expectToSend(party(ADA));
    });

    it("has a Change link that goes through the list and back to the summary", async () => {
      const { page, expectToSend } = await takeUp("list-summary");
      await page.follow("Change Guests");
      await page.press("Add another");
      enterGuest(page, "Bo");
      await page.press("Continue");
      await page.press("Continue");
      expect(page.screen).toBe("check");
      await expectToSend(party(`${ADA}, ${BO}`));
    });
  });
});
