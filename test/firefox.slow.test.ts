import { execFileSync } from "node:child_process";
import { createHash, X509Certificate } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:https";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { serve } from "@hono/node-server";
import { Hono } from "hono";
import { chromium } from "playwright-core";
import { field, ScreenApp } from "screenapp";
import { afterAll, beforeAll, expect, it, vi } from "vitest";
import { firefoxPath, launchFirefox } from "./firefox.ts";
import { findProgram, needs } from "./needs.ts";

class Steps extends ScreenApp {
  checkAuthUser() {
    return false;
  }
  isPublic(name) {
    return name !== "members";
  }
  mainFields() {
    return { name: field.text("Name") };
  }
  mainScreen() {
    return [this.ask(this.mainFields()), this.goToScreen("second"), this.goToScreen("members")];
  }
  secondScreen() {
    return this.ask({ note: field.text("Note") });
  }
  membersScreen() {}
  endScreen() {}
  trailer() {
    return this.goToScreen("end", "End", { validate: false });
  }
}

const NAME = "input[name=name]";
const USER = "input[name=screen_user]";
const logIn = (user) => ({ type: { [USER]: user, "input[type=password]": "wrong" }, press: "login" });
const toLogin = { type: { [NAME]: "Ada" }, press: "members" };

const POSTED_PAGES = [
  { page: "the next screen", steps: [{ type: { [NAME]: "Ada" }, press: "second" }], says: "Note" },
  { page: "a screen with errors", steps: [{ press: "second" }], says: "There is a problem" },
];

// The status matters as much as the header: Chromium never caches a 401, nor Firefox a 429.
const LOGIN_PAGES = [
  { page: "the login screen", steps: [toLogin], says: "Log in to continue" },
  { page: "a failed login", steps: [toLogin, logIn("ada")], says: "is not right" },
  { page: "a lock-out", steps: [toLogin, ...Array(4).fill(logIn("bob"))], says: "Too many" },
];

function makeCertificate() {
  const cwd = mkdtempSync(join(tmpdir(), "screenapp-tls-"));
  const command = "req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=127.0.0.1 -keyout key -out cert";
  execFileSync("openssl", [...command.split(" "), "-addext", "subjectAltName=IP:127.0.0.1"], {
    cwd,
    stdio: "ignore",
  });
  const [key, cert] = ["key", "cert"].map((name) => readFileSync(join(cwd, name)));
  rmSync(cwd, { recursive: true });
  return { key, cert };
}

/** Serves the app over https as it is at `/`, and with its caching forbidden at `/no-store`. */
async function startSite() {
  const posts = [];
  const app = new Hono()
    .use(async (context, next) => {
      await next();
      if (context.req.method === "POST") posts.push(context.res.status);
      if (context.req.path === "/no-store") context.res.headers.set("Cache-Control", "no-store");
    })
    .route("/", Steps.app({ secret: "a secret of thirty-two characters" }))
    .route("/no-store", Steps.app({ secret: "a secret of thirty-two characters" }));
  const serverOptions = makeCertificate();
  const server = serve({ fetch: app.fetch, hostname: "127.0.0.1", port: 0, createServer, serverOptions });
  await once(server, "listening");
  return {
    url: `https://127.0.0.1:${server.address().port}`,
    cert: serverOptions.cert,
    posts,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

async function driveFirefox() {
  const { send, close } = await launchFirefox({ "browser.sessionhistory.max_total_viewers": 0 });
  const find = async (value) => Object.values(await send("FindElement", { using: "css selector", value }))[0];
  return {
    open: (url) => send("Navigate", { url }),
    async type(selector, text) {
      const id = await find(selector);
      await send("ElementClear", { id });
      await send("ElementSendKeys", { id, text });
    },
    click: async (selector) => send("ElementClick", { id: await find(selector) }),
    back: () => send("Back"),
    read: (expression) => send("ExecuteScript", { script: `return ${expression}`, args: [] }),
    close,
  };
}

/** Playwright starts Chromium without its back-forward cache. */
async function driveChromium({ cert }) {
  // Chromium caches nothing from a site whose certificate error was merely ignored, so this one is trusted.
  const publicKey = new X509Certificate(cert).publicKey.export({ type: "spki", format: "der" });
  const trust = `--ignore-certificate-errors-spki-list=${createHash("sha256").update(publicKey).digest("base64")}`;
  const browser = await chromium.launch({
    executablePath: chromiumPath,
    args: ["--disable-gpu", "--disable-quic", trust],
  });
  let page;
  return {
    async open(url) {
      page = await browser.newPage();
      await page.goto(url);
    },
    type: (selector, text) => page.fill(selector, text),
    click: (selector) => page.click(selector),
    back: () => page.goBack(),
    read: (expression) => page.evaluate(expression),
    close: () => browser.close(),
  };
}

const chromiumPath = findProgram("chromium", "chromium-browser", "google-chrome");
const BROWSERS = [
  {
    title: "Firefox",
    found: firefoxPath,
    install: "firefox-esr",
    drive: driveFirefox,
    failure: /documentExpired|notCached/i,
  },
  {
    title: "Chromium",
    found: chromiumPath,
    install: "chromium",
    drive: driveChromium,
    failure: /ERR_CACHE_MISS/,
  },
];

for (const { title, found, install, drive, failure } of BROWSERS) {
  needs(
    found && findProgram("openssl"),
    `Back to a posted page over https in ${title}`,
    `${title} and openssl on PATH (apt-get install ${install} openssl)`,
  )(() => {
    let site;
    let browser;
    beforeAll(async () => {
      site = await startSite();
      browser = await drive(site);
    });
    afterAll(async () => {
      await browser?.close();
      site?.close();
    });

    const until = (expression, value) =>
      vi.waitFor(async () => expect(await browser.read(expression)).toBe(value), { timeout: 20_000 });
    const SCREEN = `document.querySelector("main").dataset.screen`;
    const TEXT = "input[type=text]";

    /** The mark is on the document, not in its HTML, so only the back-forward cache could bring it back. */
    async function take({ type = {}, press }) {
      for (const [selector, text] of Object.entries(type)) await browser.type(selector, text);
      await browser.read(`document.documentElement.dataset.mark = "left"`);
      await browser.click(`button[name=screen_function${press}]`);
      await until("!document.documentElement.dataset.mark && document.readyState", "complete");
    }

    /** Takes the steps, types on the page that they lead to, leaves it, and gives its screen's name. */
    async function postAndLeave(path, { steps, says }) {
      site.posts.length = 0;
      await browser.open(site.url + path);
      for (const step of steps) await take(step);
      expect(await browser.read("document.body.innerText")).toContain(says);
      const screen = await browser.read(SCREEN);
      await take({ type: { [TEXT]: "typed later" }, press: "end" });
      expect(await browser.read(SCREEN)).toBe("end");
      return screen;
    }

    it.each([...POSTED_PAGES, ...LOGIN_PAGES])(
      "shows $page with what was typed, and posts nothing",
      async (posted) => {
        const screen = await postAndLeave("/", posted);
        await browser.back();

        await until(SCREEN, screen);
        await until(`document.querySelector("${TEXT}").value`, "typed later");
        expect(await browser.read(`document.documentElement.hasAttribute("data-mark")`)).toBe(false);
        expect(site.posts).toHaveLength(posted.steps.length + 1);
      },
    );

    it.each(POSTED_PAGES)("could not show $page if it were sent as no-store", async (posted) => {
      await postAndLeave("/no-store", posted);
      await expect(browser.back()).rejects.toThrow(failure);
    });
  });
}
