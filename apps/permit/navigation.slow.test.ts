import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Hono } from "hono";
import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest";
import { describeBrowser, launchChromium, listen } from "../../test/browser.ts";
import { today } from "./dates.ts";
import { BILL, DECLARATION, referenceIn } from "./test/journey.ts";
import { startService } from "./test/service.ts";

const { resolve } = createRequire(import.meta.url);

/**
 * Each page in turn: where it is below /permit, and what is typed, picked or followed there.
 * A task's link leads to the task's own path, which shows its `first` step.
 */
const PAGES = [
  { at: "", press: "Start now" },
  { at: "/apply/where", pick: "Zone B, Bridge End" },
  { at: "/apply/tasks", follow: "About you" },
  { at: "/apply/tasks/you", first: ["name"], type: ["Zoë Example"], rival: ["Rival Name"] },
  { at: "/apply/tasks/you/born", type: ["27", "3", "1985"], rival: ["27", "3", "1961"] },
  {
    at: "/apply/tasks/you/address",
    type: ["12 Mill Lane", "", "Exampleton", "EX1 2AB"],
    rival: ["Rival Road", "", "Exampleton", "EX9 9ZZ"],
  },
  { at: "/apply/tasks/you/email", type: ["zoe@example.com"], rival: ["rival@example.com"] },
  { at: "/apply/tasks/you/texts", pick: "No" },
  { at: "/apply/tasks", follow: "Co-applicant" },
  { at: "/apply/tasks/other", first: ["shared"], pick: "No" },
  { at: "/apply/tasks", follow: "Vehicles and start date" },
  {
    at: "/apply/tasks/permit",
    first: ["vehicles", "1"],
    type: ["AB12 CDE", "blue Fiat"],
    rival: ["RV99 VAL", "Rival car"],
  },
  { at: "/apply/tasks/permit/vehicles" },
  { at: "/apply/tasks/permit/engines/1/electric", pick: "No" },
  { at: "/apply/tasks/permit/street", type: ["Mill Lane"] },
  { at: "/apply/tasks/permit/starts", type: today(7).split("-").reverse() },
  { at: "/apply/tasks", follow: "Documents" },
  { at: "/apply/tasks/proof", first: ["files"], attach: true },
  { at: "/apply/tasks" },
  { at: "/apply/declaration", pick: DECLARATION },
  { at: "/check", press: "Accept and send" },
  { at: "/done" },
];

/** The app in a site that may add a script to each page, or keep cookies from the browser. */
async function startSite({ script, body = "<body", hasCookies = true }) {
  const { app, rows } = await startService();
  const posts = [];
  const site = new Hono()
    .get("/script.js", (c) =>
      c.body(readFileSync(resolve(script)), 200, {
        "content-type": "text/javascript",
        "cache-control": "max-age=600",
      }),
    )
    .use(async (c, next) => {
      await next();
      if (c.req.method === "POST") posts.push(`${c.req.header("sec-fetch-mode")} ${c.res.status}`);
      if (!hasCookies) c.res.headers.delete("set-cookie");
      if (!script || !c.res.headers.get("content-type")?.startsWith("text/html")) return;
      const html = (await c.res.text()).replace("</head>", '<script src="/script.js"></script></head>');
      c.res = new Response(html.replace("<body", body), c.res);
    })
    .route("/permit", app);
  const server = await listen(site);
  onTestFinished(server.close);
  return { url: `${server.url}/permit`, rows, posts };
}

const BUSY = "[aria-busy], [data-turbo-preview], .htmx-request, .htmx-settling, .htmx-added";

/** Waits until both the address bar and the page are at a path, and no script is still at work. */
async function arrive(page, { at, first = [] }) {
  const [screen = "main", ...step] = at.split("/").slice(1);
  const look = (busy) => {
    const { screen, step = "" } = document.querySelector("main").dataset;
    return [location.pathname, screen, step, document.readyState, document.querySelector(busy)?.tagName];
  };
  await expect
    .poll(() => page.evaluate(look, BUSY), { timeout: 15_000, interval: 20 })
    .toEqual([`/permit${at}`, screen, [...step, ...first].join("."), "complete", undefined]);
}

/** Answers a page and leaves it. This takes one call, since Playwright's locators are slow to start on each new page. */
function goOn(page, { type = [], pick, attach, follow, press = "Continue" }) {
  const inPage = ({ type, pick, bytes, selector, name }) => {
    const find = (selector, text) =>
      [...document.querySelectorAll(selector)].find((element) => element.textContent.trim() === text);
    const boxes = document.querySelectorAll("main input:is([type=text], [type=email])");
    for (const [index, text] of type.entries()) boxes[index].value = text;
    if (pick) find("label", pick).control.checked = true;
    if (bytes) {
      const chosen = new DataTransfer();
      chosen.items.add(new File([Uint8Array.from(bytes)], "bill.pdf", { type: "application/pdf" }));
      document.querySelector("input[type=file]").files = chosen.files;
    }
    find(selector, name).click();
  };
  const selector = follow ? "a" : "button";
  return page.evaluate(inPage, { type, pick, bytes: attach && [...BILL], selector, name: follow ?? press });
}

describeBrowser("moving through the permit app in Chromium", () => {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  async function open(host) {
    const site = await startSite(host);
    const context = await browser.newContext({ locale: "en-GB", reducedMotion: "reduce" });
    onTestFinished(() => context.close());
    context.setDefaultTimeout(15_000);
    const page = await context.newPage();
    await page.goto(site.url);
    return { ...site, context, page };
  }

  async function expectFiledOnce(page, rows) {
    const reference = referenceIn(await page.innerText("main"));
    expect(await rows("applications")).toMatchObject([
      { reference, name: "Zoë Example", email: "zoe@example.com" },
    ]);
    expect(await rows("vehicles")).toMatchObject([{ model: "blue Fiat" }]);
  }

  it.each([
    ["with no script", "navigate", {}],
    ["with cookies off", "navigate", { hasCookies: false }],
    ["under Turbo", "cors", { script: "@hotwired/turbo/dist/turbo.es2017-umd.js" }],
    ["under htmx's boost", "cors", { script: "htmx.org/dist/htmx.min.js", body: '<body hx-boost="true"' }],
  ])("survives Back and a reload at every step, %s", async (_, mode, host) => {
    const { page, context, rows, posts } = await open(host);
    for (const [index, next] of PAGES.slice(1).entries()) {
      const here = PAGES[index];
      await goOn(page, here);
      await arrive(page, next);
      await page.goBack();
      await arrive(page, here);
      await goOn(page, here);
      await arrive(page, next);
      await page.reload();
      await arrive(page, next);
    }
    await expectFiledOnce(page, rows);
    // Two for each button, and none for a reload.
    const buttons = PAGES.slice(0, -1).filter(({ follow }) => !follow);
    expect(posts).toEqual(Array(buttons.length * 2).fill(`${mode} 303`));
    expect((await context.cookies()).length > 0).toBe(host.hasCookies ?? true);

    await page.goto(page.url().replace(/\/done.*/, ""));
    await goOn(page, PAGES[0]);
    await arrive(page, PAGES[1]);
    await goOn(page, {});
    await page.getByRole("link", { name: "Select where you live" }).waitFor();
    await arrive(page, PAGES[1]);
    await goOn(page, PAGES[1]);
    await arrive(page, PAGES[2]);
  });

  it("keeps a second tab apart at every step, and files once from both", async () => {
    const { page, context, rows } = await open({});
    const other = await context.newPage();
    for (const [index, next] of PAGES.slice(1).entries()) {
      const here = PAGES[index];
      await other.goto(page.url());
      await arrive(other, here);
      await goOn(other, { ...here, type: here.rival ?? here.type });
      await arrive(other, next);
      await goOn(page, here);
      await arrive(page, next);
      for (const text of here.rival?.slice(-1) ?? []) {
        const holds = async (tab) => (await tab.locator(`input[value="${text}"]`).count()) > 0;
        expect([await holds(other), await holds(page)]).toEqual([true, false]);
      }
    }
    for (const tab of [page, other]) await expectFiledOnce(tab, rows);
  });
});
