// An app inside real hosts, on loopback. packages/screen/src/dispatch/hosts.test.ts has those that need no socket.
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { getRequestListener } from "@hono/node-server";
import express from "express";
import { Hono } from "hono";
import { mount } from "hono/mount";
import { secureHeaders } from "hono/secure-headers";
import { chromium } from "playwright-core";
import { visit } from "screenapp/testing";
import { describe, expect, it, onTestFinished } from "vitest";
import { fileOf, Post } from "../packages/screen/test/post.ts";
import { captureErrors } from "../packages/screen/test/requests.ts";
import { Saver } from "../packages/screen/test/saver.ts";
import { serverFolder, startDaemon } from "../packages/stores/test/daemon.ts";
import { describeBrowser, listen } from "./browser.ts";
import { findProgram, needs } from "./needs.ts";
import library from "./types/guides/library.ts";
import { makeSite } from "./types/guides/site.ts";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
const overHttp = { fetch: (request) => fetch(request, { redirect: "manual" }) };

async function serveHono(app) {
  const server = await listen(app);
  onTestFinished(server.close);
  return server.url;
}

async function serveExpress(site) {
  const server = site.listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** Goes through `Saver` at a URL, and opens its draft in another browser. */
async function expectJourney(url) {
  const page = await visit(overHttp, { url });
  await page.press("Continue");
  expect(page.status).toBe(422);
  page.fill("Name", "Ada");
  await page.press("Continue");
  await page.follow("Change Name");
  page.fill("Name", "Zoë");
  await page.press("Continue");
  const styles = await fetch(new URL(/rel="stylesheet" href="(.*?)"/.exec(page.html)[1], page.url));
  expect(styles.headers.get("content-type")).toContain("text/css");
  await page.press("Save");
  const [draft] = /http:\S+/.exec(page.text);
  expect(draft.replace(/\/?\?.*/, "")).toBe(url);
  expect((await visit(overHttp, { url: draft })).text).toContain("Zoë");
  return draft;
}

describe.each(["query", "paths"])("with urls: %s", (urls) => {
  const listener = (App = Saver, options = {}) => getRequestListener(App.app({ urls, ...options }).fetch);

  it("an app runs under Hono's mount on Node", async () => {
    const { fetch } = Saver.app({ urls });
    const sites = [new Hono().all("/apply/*", mount(fetch))];
    // Hono 5 has only the middleware.
    if ("mount" in new Hono()) sites.push(new Hono().mount("/apply", fetch));
    for (const site of sites) await expectJourney(`${await serveHono(site)}/apply`);
  });

  it("an app runs inside Express, after a parser of JSON and before one of forms", async () => {
    const site = express().use(express.json());
    site.use("/a", express.Router().use("/apply", listener())).use(express.urlencoded());
    await expectJourney(`${await serveExpress(site)}/a/apply`);
  });

  it("an app inside Express takes a file, and the user from Express's request", async () => {
    const uploads = mkdtempSync(join(tmpdir(), "screenapp-express-"));
    onTestFinished(() => rmSync(uploads, { recursive: true }));
    class Signed extends Post {
      trailer() {
        return `For ${this.user}`;
      }
    }
    const site = express().use((request, _, next) => {
      request.user = { id: 7 };
      next();
    });
    site.use("/post", listener(Signed, { uploads, user: (context) => context.env.incoming.user?.id }));
    const page = await visit(overHttp, { url: `${await serveExpress(site)}/post` });
    page.attach("Proof", fileOf(200_000));
    await page.press("Continue");
    await page.press("Send");
    expect(page.text).toContain("200000 bytes, up to end\nFor 7");
  });

  it("an app behind express.urlencoded() fails with an error that names the parser", async () => {
    const logged = captureErrors();
    const url = await serveExpress(express().use(express.urlencoded()).use("/apply", listener()));
    const page = await visit(overHttp, { url: `${url}/apply` });
    await page.press("Continue");
    expect([page.status, logged()]).toEqual([500, expect.stringContaining("express.urlencoded()")]);
  });
});

const nginx = findProgram("nginx");

needs(
  nginx,
  "behind nginx, with the guide's stripped prefix",
  "nginx (apt-get install nginx-light)",
)(() => {
  async function startNginx(upstream) {
    const [, location] = /```nginx\n(.*?)```/s.exec(read("../docs/guides/existing-site.md"));
    const folder = serverFolder();
    const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"]
      .map((kind) => `${kind}_temp_path ${folder}/${kind};`)
      .join(" ");
    const args = (port) => {
      writeFileSync(
        join(folder, "nginx.conf"),
        `daemon off; pid ${folder}/pid; error_log stderr notice; events {}
        http { access_log off; ${temporary}
          server { listen 127.0.0.1:${port}; ${location.replace(/http:\/\/[\d.:]+/, upstream)} } }`,
      );
      return ["-e", "stderr", "-c", join(folder, "nginx.conf")];
    };
    const ready = /start worker process/;
    const daemon = await startDaemon({ program: nginx, folder, args, ready, killSignal: "SIGTERM" });
    onTestFinished(daemon.stop);
    return `http://127.0.0.1:${daemon.port}`;
  }

  it.each([
    ["query", "/leave/"],
    ["paths", "/leave/"],
    ["paths", "/leave"],
  ])("an app with urls: %s and base: %s runs", async (urls, base) => {
    const url = await startNginx(await serveHono(Saver.app({ urls, base, trustProxy: true })));
    expect(new URL(await expectJourney(`${url}/leave`)).pathname).toBe(base);
  });
});

describeBrowser("under secureHeaders() on plain http, in Chromium", () => {
  it("an app accepts its own form", async () => {
    const app = new Hono().use(secureHeaders());
    for (const urls of ["query", "paths"]) app.route(`/${urls}`, Saver.app({ urls }));
    const { port } = new URL(await serveHono(app));
    const browser = await chromium.launch({
      executablePath: findProgram("chromium", "chromium-browser", "google-chrome"),
      args: ["--disable-gpu", "--no-proxy-server", "--host-resolver-rules=MAP intranet.test 127.0.0.1"],
    });
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    for (const urls of ["query", "paths"]) {
      await page.goto(`http://intranet.test:${port}/${urls}`);
      await page.getByLabel("Name").fill("Ada");
      await Promise.all([page.waitForEvent("load"), page.keyboard.press("Enter")]);
      expect(await page.locator("main").getAttribute("data-screen")).toBe("check");
    }
  });
});

describe("the guides", () => {
  it.each([
    ["urls.md", "library.ts"],
    ["existing-site.md", "site.ts"],
    ["payments.md", "payments.ts"],
  ])("docs/guides/%s shows %s as it is", (guide, example) => {
    expect(read(`../docs/guides/${guide}`)).toContain(read(`types/guides/${example}`));
  });

  it("the library's search and books can be shared", async () => {
    const page = await visit(library);
    page.fill("Part of the title", "Em");
    await page.press("Search");
    expect(page.url).toMatch(/\/\?q=Em&screen_journey=[^&]+$/);
    const other = await visit(library, { url: page.url });
    expect([other.notices, other.text.includes("Persuasion")]).toEqual([[], false]);
    await other.follow("Emma");
    expect(other.url).toBe("http://localhost/about-book?title=Emma");
  });

  it("the site sends a guest to its own login, and tells the app who a user is", async () => {
    const site = makeSite((context) => context.req.header("x-user"));
    expect((await site.request("/leave")).headers.get("location")).toBe("/login?next=%2Fleave");
    const page = await visit(site, { url: "/leave", headers: { "x-user": "ada" } });
    page.fill("Days of leave", 3);
    await page.press("Continue");
    expect(page.text).toContain("ada asks for 3 days.");
  });
});
