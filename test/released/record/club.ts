import { Club } from "../0.2/programs/club.ts";
import { enterGuest, joinClubTo } from "../steps.ts";
import { save } from "./recorder.ts";

const club = (options) => Club.app({ ...options, services: { send: () => "the first run" } });

const from =
  (screen, ...buttons) =>
  async (page) => {
    await joinClubTo(page, screen);
    for (const button of buttons) await page.press(button);
  };
const typeBo = (page) => enterGuest(page, "Bo");
const rename = (page) => page.fill("Guest's name", "Bo");
const typeTern = (page) => page.fill("Boat", "Tern");

/** How each item is opened, and what is typed into it before a draft is saved or Help is pressed. */
const ITEMS = {
  "shortcut-shared": [from("guest"), typeBo],
  "new-shared": [from("guests", "Add another"), typeBo],
  "changed-shared": [from("guests", "Change Ada"), rename],
  shortcut: [from("boat"), typeTern],
  new: [from("boats", "Add another"), typeTern],
  changed: [from("boats", "Change Swift"), typeTern],
};

export async function recordClub(record) {
  async function asPageAndDraft(name, reach, type) {
    await record(name, club, reach);
    await record(`${name}-draft`, club, async (page) => {
      await reach(page);
      if (type) {
        type(page);
        // The recorder dates a file after its request. Saved in that request, it would seem to outlast the draft.
        for (const button of ["Help", "Back"]) await page.press(button);
      }
      return save(page);
    });
  }

  for (const [name, [open, type]] of Object.entries(ITEMS)) {
    await asPageAndDraft(`item-${name}`, open, type);
    await asPageAndDraft(`item-${name}-elsewhere`, async (page) => {
      await open(page);
      type(page);
      await page.press("Help");
    });
  }
  await asPageAndDraft("list-after-shortcut", from("guests"));
  await asPageAndDraft("list-behind-shortcut", from("guests", "Back"));
  await asPageAndDraft("list-summary", from("check"));
}
