import { visit } from "screenapp/testing";
import { describe, expect, it, vi } from "vitest";
import { logIn } from "../../test/checkout.ts";
import { Members } from "../../test/members.ts";
import { post } from "../../test/requests.ts";

const CLEARING = /<link rel="stylesheet" href="([^"]*screen_style=logout)">/;

async function atOrder(options) {
  const app = Members.app(options);
  const page = await visit(app);
  await logIn(page, "ada");
  await page.follow("Order 1");
  return { app, page };
}

describe("a logout", () => {
  it("is called one, also after a reload and in another tab", async () => {
    const { page } = await atOrder();
    const other = await page.newTab();
    await page.press("Log out");
    expect([page.screen, page.notices]).toEqual(["login", ["You have logged out."]]);
    await page.reload();
    await other.press("Update");
    expect([page.notices, other.notices]).toEqual([["You have logged out."], ["You have logged out."]]);
  });

  it("that is pressed again does not wait to undo the next login", async () => {
    const { page } = await atOrder();
    const other = await page.newTab();
    for (const tab of [page, other]) await tab.press("Log out");
    expect(other.notices).toEqual(["You have logged out."]);
    await logIn(other, "ada");
    expect(other.text).toContain("Customers");
  });

  it("does not stand in for a press of its action with other answers", async () => {
    const { page } = await atOrder();
    const other = await page.newTab();
    await page.press("Log out and read on");
    await other.press("Log out");
    expect([page.screen, other.screen]).toEqual(["about", "login"]);
  });

  it("is not blamed for a later session that ends by itself", async () => {
    const { page } = await atOrder({ session: { idle: "10m" } });
    await page.press("Log out");
    await logIn(page, "ada");
    vi.spyOn(Date, "now").mockReturnValue(Date.now() + 1_200_000);
    await page.follow("Order 1");
    expect(page.notices).toEqual([expect.stringContaining("Your session has ended")]);
  });

  it("works from a page whose state has expired, where a button that carries is still stopped", async () => {
    const { page } = await atOrder({ session: { idle: "7d" } });
    const other = await page.newTab();
    vi.spyOn(Date, "now").mockReturnValue(Date.now() + 25 * 3_600_000);
    await other.press("Update");
    await page.press("Log out and read on");
    expect([other.status, page.status]).toEqual([400, 200]);
    expect(page.text).toContain("A guest has nothing");
  });

  it("has the next page alone clear the caches again, which no other site can", async () => {
    const { app, page } = await atOrder();
    expect(page.html).not.toMatch(CLEARING);
    await page.press("Log out and read on");
    const url = new URL(CLEARING.exec(page.html)[1], page.url);
    const from = async (site) =>
      (await app.request(url, { headers: { "sec-fetch-site": site } })).headers.get("clear-site-data");
    expect([await from("same-origin"), await from("cross-site")]).toEqual(['"cache"', null]);
    await page.reload();
    expect(page.html).not.toMatch(CLEARING);
  });

  it("makes a user's pages vary by cookie only where the browser would not clear its cache", async () => {
    const app = Members.app();
    const login = await post(app, { screen_user: "ada", screen_passwd: "right" });
    const cookie = login.headers.getSetCookie()[0].split(";")[0];
    const varies = async (url, headers) => (await app.request(url, { headers })).headers.get("vary");
    expect([
      await varies("http://intranet.test/", { cookie }),
      await varies("http://intranet.test/", { cookie, "sec-fetch-site": "none" }),
      await varies("http://intranet.test/", {}),
    ]).toEqual(["Cookie", null, null]);
  });
});

describe("a login that leads to a download", () => {
  it.each([
    ["a link", (page) => page.follow("Invoice"), "Invoice 2026"],
    ["an action", (page) => page.press("Export"), "Invoice all"],
  ])("by %s ends in that download", async (_, go, data) => {
    const page = await visit(Members, { url: "/?screen_functionabout=" });
    await go(page);
    await logIn(page, "ada");
    expect(page.text).toContain(data);
  });
});
