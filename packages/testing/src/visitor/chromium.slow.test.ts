import fc from "fast-check";
import { Hono } from "hono";
import type { Browser } from "playwright-core";
import { field, ScreenApp } from "screenapp";
import { render } from "screenapp/html";
import { afterAll, beforeAll, expect, it } from "vitest";
import { describeBrowser, launchChromium, listen } from "../../../../test/browser.ts";
import { chromiumPage } from "../../test/chromium-page.ts";
import { visit } from "./visit.ts";

const HEADERS = ["content-type", "cookie", "origin", "referer", "sec-fetch-site"];

/** Notes each page request byte for byte, less what is random: a boundary, a token, a seal. */
function recording(app, requests) {
  return {
    async fetch(request, env) {
      if (request.headers.get("sec-fetch-dest") !== "document") return new Response(null, { status: 204 });
      const { method, url, headers } = request;
      const body = method === "POST" ? Buffer.from(await request.arrayBuffer()) : undefined;
      const boundary = /boundary=(.*)/.exec(headers.get("content-type") ?? "")?.[1] ?? "\0none";
      const lines = [`${method} ${url}`, ...HEADERS.map((name) => `${name}: ${headers.get(name)}`)];
      const text = [...lines, body?.toString("latin1")].join("\n").replaceAll(boundary, "BOUNDARY");
      requests.push(text.replace(/(screen_(?:token|sealed|upload)(?:=|"\r\n\r\n))[\w.%~-]+/g, "$1RANDOM"));
      return app.fetch(new Request(url, { method, headers, body }), env);
    },
  };
}

const pageOf = (html) =>
  new Hono()
    .all("/moved", (c) => c.redirect("/there?a=1", Number(c.req.query("status"))))
    .all("*", (c) => {
      c.header("Set-Cookie", `at=${c.req.path}; Path=/`);
      c.header("Set-Cookie", "deep=1; Path=/there", { append: true });
      return c.html(`<!doctype html>${html}`);
    });

const CONTROLS = `
  <input type=hidden name=_charset_><input type=hidden name='a "b"&#10;ü' value="1&#10;2&#13;3">
  <label for=name>Name</label><input id=name name=name maxlength=12>
  <label for=mail>Mail</label><input id=mail name=mail type=email value=" a@b.example ">
  <label for=story>Story</label><textarea id=story name=story></textarea><textarea name=kept>\n\n a\r\nb</textarea>
  <input name=off value=1 disabled><input value=nameless><input name=line value="a&#10;b">
  <fieldset disabled><legend><input name=inLegend value=1></legend><input name=inFieldset value=1></fieldset>
  <label><input type=checkbox name=box checked>One</label><label><input type=checkbox name=box value=2>Two</label>
  <input type=radio name=twice value=1 checked><input type=radio name=twice value=2 checked>
  <select name=first><option disabled>No<option>  Two   words </select><select name=list size=2><option>A</select>
  <label for=many>Many</label><select id=many name=many multiple><option value=a>A<optgroup><option>B<option>C</select>
  <label for=file>File</label><input id=file type=file name=file><input type=file name=none>
  <button type=button name=never>Idle</button><button name=go value="Go on">Go</button><input type=submit name=plain>`;

describeBrowser("the visitor, beside Chromium", () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());

  async function expectSameRequests(app, journey, options = {}) {
    const [real, ours] = [[], []];
    const server = await listen(recording(app, real));
    const context = await browser.newContext({ javaScriptEnabled: false });
    try {
      const tab = await context.newPage();
      await tab.goto(server.url);
      await journey(chromiumPage(tab));
    } finally {
      await context.close();
      await server.close();
    }
    await journey(await visit(recording(app, ours), { url: server.url, ...options }));
    expect(real.length).toBeGreaterThan(1);
    expect(ours).toEqual(real);
  }

  it.each([
    "method=get",
    "method=post",
    "method=post enctype=multipart/form-data",
    "method=post enctype=text/plain",
  ])("sends every kind of control alike with %s", (settings) =>
    expectSameRequests(
      pageOf(`<form id=f action="?old=1" ${settings}>${CONTROLS}</form><input form=f name=outside value=1>`),
      async (page) => {
        await page.press("Submit");
        await page.fill("Name", "Zoë\n& *~'+ 😀 and more");
        await page.fill("Story", "one\ntwo\r\n three ");
        await page.untick("One");
        await page.tick("Two");
        await page.choose("Many", "C", "A");
        await page.attach("File", new File([new Uint8Array([0, 255, 13])], 'mü "1".bin', { type: "x/y" }));
        await page.enter("Name");
      },
    ),
  );

  it("follows links and redirects, reloads and keeps cookies alike", () =>
    expectSameRequests(
      pageOf(`<a href="/there?q=ü x#end">There</a><a href="/?">Home</a>
        <form method=post><input name=a value=1><button formaction="/moved?status=303">See other</button>
        <button formaction="/moved?status=307">Keep</button><button formmethod=get name=b>Get</button></form>
        <form><label for=q>Search</label><input id=q name=q></form>`),
      async (page) => {
        await page.follow("There");
        await page.follow("Home");
        await page.press("See other");
        await page.reload();
        await page.press("Keep");
        await page.reload();
        await page.press("Get");
        await page.enter("Search");
      },
    ));

  // Playwright starts Chromium with its back/forward cache off.
  it.each([
    ["a page that may be kept", { "Cache-Control": "private, no-cache" }, "/next"],
    ["a page that may not", { "Cache-Control": "no-store" }, "/next"],
    ["a page that varies with a cookie", { "Cache-Control": "no-cache", Vary: "Cookie" }, "/next"],
    ["a page whose URL has been posted to", { "Cache-Control": "no-cache" }, "/"],
  ])("goes Back alike without a back/forward cache, to %s", (_, headers, action) => {
    let copies = 0;
    const app = new Hono().all("*", (c) => {
      if (!c.req.header("cookie")) copies = 0;
      c.header("Set-Cookie", `copy=${++copies}`);
      const html = `<!doctype html><form method=post action=/sent enctype=multipart/form-data>
        <input type=hidden name=copy value=${copies}><input name=untouched value=${copies}>
        <input type=checkbox name=left ${copies > 1 ? "checked" : ""}>
        <label>Secret<input type=password name=secret></label><label>Code<input name=code autocomplete=off></label>
        <label><input type=radio name=seat value=a checked>Aisle</label><label><input type=radio name=seat value=w>Window</label>
        ${CONTROLS}<button formaction=${action}>Away</button></form><a href=/>Again</a><a href=/other>Other</a>`;
      return c.html(html, 200, c.req.method === "GET" ? headers : {});
    });
    const journey = async (page) => {
      for (const label of ["Name", "Story", "Secret", "Code"]) await page.fill(label, "typed");
      await page.untick("One");
      await page.tick("Window");
      await page.choose("Many", "B");
      await page.attach("File", new File(["text"], "a.txt", { type: "text/plain" }));
      await page.follow("Other");
      await page.follow("Again");
      await page.fill("Name", "newer");
      await page.press("Away");
      for (let step = 0; step < 3; step++) await page.back();
      await page.press("Go");
    };
    return expectSameRequests(app, journey, { backForwardCache: false });
  });

  it("sends any names and values alike", async () => {
    const text = fc.string({ unit: fc.constantFrom(..."ab \n\r\t\"'<&=+%;\\ü€", "😀"), minLength: 1 });
    const inputs = fc
      .sample(fc.tuple(text, text), { seed: 1, numRuns: 200 })
      .map(([name, value]) => `<input type=hidden name="${render(name)}" value="${render(value)}">`);
    const html = `<form method=post>${inputs.join("")}<button>Plain</button>
      <button formenctype=multipart/form-data>Parts</button></form>`;
    await expectSameRequests(pageOf(html), async (page) => {
      await page.press("Plain");
      await page.press("Parts");
    });
  });

  it("goes through a ScreenApp alike, with an error, Enter and Back", () => {
    class Trip extends ScreenApp {
      mainFields() {
        return {
          name: field.text("Name"),
          day: field.date("Leaving"),
          seat: field.radios("Seat", ["Window", "Aisle"]),
          meals: field.checkboxes("Meals", ["Lunch", "Dinner"], { optional: true }),
        };
      }
      mainScreen() {
        return [this.ask(this.mainFields()), this.goToScreen("notes", "Continue")];
      }
      notesScreen() {
        const notes = field.text("Notes", { optional: true });
        return [this.ask({ notes }), this.backButton(), this.goToScreen("check", "Check")];
      }
      async checkScreen() {
        return [await this.summary("main"), this.backButton()];
      }
    }
    return expectSameRequests(Trip.app(), async (page) => {
      await page.fill("Name", "Ada");
      await page.press("Continue");
      await page.fill("Leaving", "1 April 2030");
      await page.choose("Seat", "Aisle");
      await page.choose("Meals", "Lunch", "Dinner");
      await page.press("Continue");
      await page.fill("Notes", "None");
      await page.enter("Notes");
      await page.back();
      await page.press("Back");
    });
  });
});
