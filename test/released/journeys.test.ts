import { visit } from "screenapp/testing";
import { describe, expect, it, vi } from "vitest";
import { scratchFolder } from "./0.1/programs/apps/permit/test/service.ts";
import { Census } from "./0.2/programs/census.ts";
import { messages } from "./0.2/programs/messages.ts";
import Parking from "./0.2/programs/parking.ts";
import { theme } from "./0.2/programs/theme.ts";
import { RELEASES } from "./releases.ts";
import { CENSUS_ANSWERS, findStreets, takeCensusTo } from "./steps.ts";

const programOf = async (release, path) =>
  (await import(`${import.meta.dirname}/${release}/programs/${path}`)).default;

it.each(RELEASES)(
  "books once with the README's example of %s, after an error and a change",
  async (release) => {
    const log = vi.spyOn(console, "log").mockImplementation(() => {});
    const page = await visit(await programOf(release, "tickets.ts"));
    page.fill("Your name", "Ada");
    page.fill("Seats", "7");
    await page.press("Continue");
    expect(page.errors).toEqual([expect.stringContaining("6")]);

    page.fill("Seats", "2");
    await page.press("Continue");
    await page.follow("Change Seats");
    page.fill("Seats", "3");
    await page.press("Continue");
    await page.press("Book");
    await page.back();
    await page.press("Book");
    expect(page.text).toContain("Seats booked: 3");
    expect(log.mock.calls).toEqual([["Booking 3 for Ada"]]);
  },
);

it("stops, goes back and fills a list in the README's flow of 0.2", async () => {
  const page = await visit(Parking);
  page.choose("Where do you live?", "Elsewhere");
  await page.press("Continue");
  expect(page.text).toContain("You cannot apply");

  await page.press("Back");
  page.choose("Where do you live?", "B");
  await page.press("Continue");
  page.fill("Plate", "AB1");
  await page.press("Continue");
  await page.press("Continue");
  expect(page.text).toContain("Zone B: AB1");
});

it.each(["query", "paths"])(
  "draws a whole flow with the complete theme and messages of 0.2 (%s)",
  async (urls) => {
    const send = vi.fn(() => "sent");
    const services = { findStreets, send };
    const own = { theme, messages: { ...messages, errorSummary: "Look again" } };
    const page = await visit(Census, { urls, services, uploads: scratchFolder(), ...own });
    await page.press("Continue");
    expect([page.html, page.errors]).toEqual([
      expect.stringMatching(/own-page.*own-main.*own-errors.*Look again.*own-field.*own-primary/s),
      ["Select an answer for “Zone”"],
    ]);

    await takeCensusTo(page, "parts");
    expect(page.html).toContain("own-tasks");
    await takeCensusTo(page, "parts.people.people");
    expect(page.html).toContain("own-list");
    await takeCensusTo(page, "check");
    expect(page.html).toMatch(/own-summary.*own-muted.*own-link/s);
    await page.press("Send");
    expect([send.mock.calls, page.notices]).toMatchObject([[[{ answers: CENSUS_ANSWERS }]], ["Sent"]]);
  },
);

// The tour's own tests need a browser. These are the same journeys, for the visitor.
describe.each(RELEASES)("the tour of %s", (release) => {
  async function start(name) {
    const page = await visit(await programOf(release, "apps/tour/tour.ts"), { uploads: scratchFolder() });
    page.fill("Your name", name);
    return page;
  }

  async function badgeOn(page) {
    const [, source] = /<img[^>]* src="([^"]*)"/.exec(page.html);
    return (await page.newTab(source.replaceAll("&amp;", "&"))).text;
  }

  it("draws a badge from what was typed, after Enter", async () => {
    const page = await start("<Zoë> & co");
    await page.enter("Your name");
    expect(page.text).toContain("You came from “Make a badge”");
    expect(await badgeOn(page)).toContain("&lt;Zoë&gt; &amp; co");
  });

  it("keeps two tabs apart, and goes back to a posted page", async () => {
    const one = await start("One");
    const two = await one.newTab("/");
    two.fill("Your name", "Two");
    for (const button of ["Details", "Save"]) for (const page of [one, two]) await page.press(button);
    expect(two.text).toContain("Two");

    await one.back();
    one.fill("Guests", "3");
    await one.press("Save");
    expect(one.text).toMatch(/One.*Guests\s+3/s);
  });

  it("saves every kind of field, and discards a later change", async () => {
    const page = await start("Ada");
    await page.press("Details");
    page.fill("Email", "not an address");
    page.fill("Password", "hunter2");
    page.fill("Arrival", "2030-04-01");
    page.choose("Shirt size", "M");
    page.untick("Lunch");
    page.choose("Topics", "Forms", "Testing");
    page.fill("Notes", "one\ntwo");
    page.attach("Photo", new File(["png"], "me.png", { type: "image/png" }));
    page.tick("Send me the programme");
    await page.press("Save");
    expect(page.errors).toHaveLength(1);

    page.fill("Email", "ADA@example.org");
    await page.press("Save");
    const saved =
      /ada@example\.org.*hidden.*1 April 2030.*Meals\s+Not provided.*Forms, Testing.*one\stwo.*me\.png.*Yes/s;
    expect(page.text).toMatch(saved);
    expect(page.html).not.toContain("hunter2");

    await page.press("Details");
    page.fill("Notes", "changed");
    await page.press("Discard");
    expect(page.text).toMatch(saved);
  });

  it("adds a param through a search result's link", async () => {
    const page = await start("Ada");
    await page.press("City");
    page.fill("Part of its name", "bo");
    await page.enter("Part of its name");
    expect(page.text).toMatch(/2 of 8 cities\s+Bologna\s+Lisbon/);
    await page.follow("Lisbon");
    expect(await badgeOn(page)).toMatch(/Ada.*Lisbon/s);
  });
});
