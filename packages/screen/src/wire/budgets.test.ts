import { randomBytes } from "node:crypto";
import { ScreenApp } from "screenapp";
import { p } from "screenapp/html";
import { memoryStore } from "screenapp/stores/memory";
import { describe, expect, it, vi } from "vitest";
import { elements, post } from "../../test/requests.ts";

const DAY = 86_400_000;
const junk = (length) => randomBytes(length).toString("base64url").slice(0, length);
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

class Results extends ScreenApp {
  mainScreen() {
    return this.services.page(this);
  }
  echoScreen() {
    return [p(`Lengths ${this.param("q")?.length} ${this.param("r")?.length}`), this.services.page(this)];
  }
}

const PAGES = {
  "one link": (app) => app.linkToScreen("echo", "Go"),
  "50 links": (app) => times(50, (id) => app.linkToScreen("echo", "Go", { id })),
  "50 links that name a 2 KB param": (app) =>
    times(50, (id) => app.linkToScreen("echo", "Go", { id, note: "n".repeat(2000) })),
  "50 links that name what was sent": (app) =>
    times(50, (id) => app.linkToScreen("echo", "Go", { id, q: app.param("q") })),
  "50 links that each carry other names": (app) =>
    times(50, (id) => app.linkToScreen("echo", "Go", {}, { carry: ["q", "r", `f${id}`] })),
  "50 buttons that name what was sent": (app) => [
    app.linkToScreen("echo", "Go"),
    times(50, (id) => app.goToScreen("echo", "Go", { params: { id, q: app.param("q") } })),
  ],
};

describe.each(["query", "paths"])("with urls: %s", (urls) => {
  function open(page, limits = {}) {
    const store = memoryStore();
    const write = vi.spyOn(store, "write");
    const app = Results.app({ urls, store, limits, services: { page } });
    /** The reply, its last link, and how many bytes it wrote to the store. */
    const measure = async (send) => {
      write.mockClear();
      let response = await send(app);
      if (response.status === 303) response = await app.request(response.headers.get("location"));
      const html = await response.text();
      const stored = write.mock.calls.reduce((sum, [key, value]) => sum + key.length + value.length, 0);
      const href = elements(html, "a").at(-1)?.href ?? "";
      return { status: response.status, html, stored, link: new URL(href, "http://localhost/").href };
    };
    return {
      get: (url) => measure((it) => it.request(url)),
      post: (body) => measure((it) => post(it, body)),
    };
  }

  describe.each(Object.entries(PAGES))("a page of %s", (_, page) => {
    it("stores at most three times a GET of 8 KB", async () => {
      const query = `?q=${junk(2500)}&r=${junk(5000)}${times(50, (id) => `&f${id}=yes`).join("")}`;
      const { status, stored, link } = await open(page).get(`/${query}`);
      expect([status, link.length < 2000]).toEqual([200, true]);
      expect(stored).toBeLessThan(3 * query.length);
    });

    it("stores at most three times a POST of 1 MB, and next to nothing to follow its link", async () => {
      const site = open(page);
      const first = await site.post({ q: junk(300_000), r: junk(700_000) });
      expect([first.status, first.html.length < 1_100_000]).toEqual([200, true]);
      expect(first.stored).toBeLessThan(3_000_000);

      const second = await site.get(first.link);
      expect(second.html).toContain("Lengths 300000 700000");
      expect(second.stored).toBeLessThan(20_000);
    });
  });

  it.each(["!", "%", "\u0001", "\u00e9"])("stores less than three times a body of %j", async (character) => {
    const text = Array.from(junk(100_000), (letter) => (letter < "a" ? character : letter)).join("");
    const { status, stored } = await open(PAGES["50 links"]).post({ q: text });
    expect([status, stored < 3 * Buffer.byteLength(text)]).toEqual([200, true]);
  });

  it("stores each part once, however a visitor adds to parked links or joins them", async () => {
    const site = open(PAGES["one link"]);
    const ticketOf = ({ link }) => /screen_parked=[^&]+/.exec(link)[0];
    const [q, r] = [await site.post({ q: junk(400_000) }), await site.post({ r: junk(300_000) })];
    let reply = await site.get(`/?${ticketOf(q)}&${ticketOf(r)}`);
    expect(reply.stored).toBeLessThan(500);
    for (const name of ["a", "b", "c"]) {
      reply = await site.get(`${reply.link}&${name}=${junk(7000)}`);
      expect(reply.stored).toBeLessThan(3 * 7000);
    }
    reply = await site.get(reply.link);
    expect([reply.html.includes("Lengths 400000 300000"), reply.stored < 1000]).toEqual([true, true]);
  });

  it("gives a link its 30 days, although what it stands on was parked earlier", async () => {
    const site = open(PAGES["one link"]);
    const start = Date.now();
    let reply = await site.post({ q: junk(10_000) });
    for (const days of [0.9, 30.8, 60.7, 90.6]) {
      vi.spyOn(Date, "now").mockReturnValue(start + days * DAY);
      reply = await site.get(reply.link);
      expect(reply.html).toContain("Lengths 10000");
    }
    vi.spyOn(Date, "now").mockReturnValue(start + 120.7 * DAY);
    expect((await site.get(reply.link)).html).toContain("This link has expired");
  });

  it("refuses a page whose links need more than limits.parkedBytes, and stores nothing", async () => {
    const page = (app) => times(50, () => app.linkToScreen("echo", "Go", { note: junk(2000) }));
    expect((await open(page).get("/")).status).toBe(200);
    const { status, html, stored } = await open(page, { parkedBytes: 100_000 }).get("/");
    expect([status, html.includes("limits.parkedBytes"), stored]).toEqual([413, true, 0]);
  });

  it.each([
    ["forms", (app) => times(50, () => [app.goToScreen("echo", "Go"), app.newForm()])],
    ["text", (app) => times(50, () => p(app.param("q")))],
  ])("refuses a page that its %s would take past limits.pageBytes", async (_, page) => {
    const site = open(page, { pageBytes: 1_000_000 });
    expect((await site.post({ q: junk(10_000) })).status).toBe(200);
    const { status, html } = await site.post({ q: junk(30_000) });
    expect([status, html.includes("limits.pageBytes")]).toEqual([413, true]);
  });
});
