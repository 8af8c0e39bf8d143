import { visit } from "screenapp/testing";
import { describe, expect, it, vi } from "vitest";
import { scratchFolder } from "./0.1/programs/apps/permit/test/service.ts";
import Tour from "./0.1/programs/apps/tour/tour.ts";
import Tickets from "./0.1/programs/tickets.ts";

it("books once with the released README's example, after an error and a change", async () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  const page = await visit(Tickets);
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
});

// The tour's own tests need a browser. These are the same journeys, for the visitor.
describe("the released tour", () => {
  async function start(name) {
    const page = await visit(Tour, { uploads: scratchFolder() });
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
