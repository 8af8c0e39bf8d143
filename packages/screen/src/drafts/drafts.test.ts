import { field, ScreenApp } from "screenapp";
import { p } from "screenapp/html";
import { memoryStore } from "screenapp/stores/memory";
import { visit } from "screenapp/testing";
import { describe, expect, it, vi } from "vitest";
import { logIn, openCheckout, receiptOf, send } from "../../test/checkout.ts";
import { ticketFrom, ticketsMeantBy } from "./ticket.ts";

const NEWER = "These are not your latest answers. You saved again later, with another link.";

class Letter extends ScreenApp {
  checkAuthUser() {
    return true;
  }
  isPublic() {
    return true;
  }
  mainScreen() {
    return [
      this.ask({ text: field.text("Text") }),
      this.goToScreen("save", "Save"),
      this.goToScreen("save", "Save briefly", { params: { lifetime: "1h" } }),
      this.goToScreen("copies", "Save copies"),
      this.goToScreen("away", "Go away"),
      this.goToScreen("send", "Send"),
      this.linkToScreen("login", "Log in"),
    ];
  }
  async saveAction() {
    const lifetime = this.param("lifetime");
    this.deleteParam("lifetime");
    return this.#tell(await this.saveDraft("main", lifetime));
  }
  async copiesAction() {
    this.setParam("text", "for Ann");
    this.#tell(await this.saveDraft("main"));
    this.setParam("text", "for Bob");
    return this.#tell(await this.saveDraft("main"));
  }
  async awayAction() {
    return this.#tell(await this.saveDraft("main", "2h", { thisBrowser: true }));
  }
  async sendAction() {
    await this.discardDraft();
    return this.redirectToScreen("done");
  }
  doneScreen() {
    return p("Sent");
  }
  #tell({ url }) {
    this.services.links.push(url);
    return this.redirectToScreen("main", {}, { carry: true });
  }
}

describe.each(["query", "paths"])("a draft's link, with urls: %s", (urls) => {
  async function start(options) {
    const [links, store] = [[], memoryStore()];
    const app = Letter.app({ urls, store, services: { links } });
    const open = (url) => visit(app, { url });
    const save = async (page, text, button = "Save") => {
      page.fill("Text", text);
      await page.press(button);
      return links.at(-1);
    };
    const read = async (url) => {
      const page = await open(url);
      return page.status === 200 ? [page.value("Text"), ...page.notices] : page.status;
    };
    return { page: await visit(app, options), links, store, open, save, read };
  }

  it("stays the same, and opens the latest save of its browser", async () => {
    const { page, save, read } = await start();
    const first = await save(page, "one");
    expect([await save(page, "two"), await read(first)]).toEqual([first, ["two"]]);
    await page.open(first);
    expect([await save(page, "three"), await read(first)]).toEqual([first, ["three"]]);
  });

  it("shows nobody's answers to whoever planted it, and says that there are newer ones", async () => {
    const { page, open, save, read } = await start();
    const planted = await save(page, "bait");
    const other = await open(planted);
    const own = await save(other, "private");
    expect([await read(planted), await read(own)]).toEqual([["bait", NEWER], ["private"]]);
    expect(await save(other, "more")).toBe(own);
    expect([planted, own]).not.toContain(await save(page, "bait again"));
    expect(await read(own)).toEqual(["more", NEWER]);
  });

  it("is another for a user who has logged in since", async () => {
    const { page, save, read } = await start();
    const guests = await save(page, "guest");
    await page.follow("Log in");
    await logIn(page, "ada");
    expect(await save(page, "member")).not.toBe(guests);
    expect(await read(guests)).toEqual(["guest", NEWER]);
  });

  it.each([0, 1])("is another from a page that is behind the latest, after %i saves", async (count) => {
    const { page, save, read } = await start();
    if (count > 0) await save(page, "early");
    const behind = await page.newTab();
    const first = await save(page, "far on");
    const second = await save(behind, "behind");
    expect([await read(first), await read(second)]).toEqual([["far on", NEWER], ["behind"]]);
  });

  it("loses neither of two saves at the same moment", async () => {
    const { page, links, save, read } = await start();
    await save(page, "early");
    const other = await page.newTab();
    await Promise.all([save(page, "left"), save(other, "right")]);
    const found = await Promise.all(links.slice(1).map(read));
    expect(found.map(([text]) => text).sort()).toEqual(["left", "right"]);
  });

  it("is one of several if one request saves several", async () => {
    const { page, links, save, read } = await start();
    await save(page, "x", "Save copies");
    expect(await Promise.all(links.map(read))).toEqual([["for Ann"], ["for Bob"]]);
  });

  it("lasts as long as it was said to, and speaks of no newer save that has expired", async () => {
    const { page, save, read } = await start();
    const long = await save(page, "long");
    const brief = await save(page, "brief", "Save briefly");
    vi.spyOn(Date, "now").mockReturnValue(Date.now() + 7_200_000);
    expect([await read(long), await read(brief)]).toEqual([["long"], 410]);
  });

  it("says that there is a newer save in a browser that keeps no cookies", async () => {
    const { page, save, read } = await start({ headers: { cookie: "" } });
    const first = await save(page, "one");
    await save(page, "two");
    expect(await read(first)).toEqual(["one", NEWER]);
  });

  it("is left alone by a way back from another site, and leaves that alone", async () => {
    const { page, save, read } = await start();
    const first = await save(page, "one");
    const wayBack = await save(page, "paying", "Go away");
    expect(await read(first)).toEqual(["one"]);
    expect(await save(page, "two")).toBe(first);
    await page.open(wayBack);
    expect([page.value("Text"), page.notices]).toEqual(["paying", []]);
  });

  it.each(["the first link", "a page from before any save"])(
    "ends with all the others, from %s",
    async (from) => {
      const { page, links, store, open, save, read } = await start();
      const early = await page.newTab();
      const stranger = await open("/");
      const strangers = await save(stranger, "not theirs");
      let link = await save(page, "0");
      for (let device = 1; device < 13; device++) link = await save(await open(link), String(device));
      expect(new Set(links).size).toBe(14);

      await save(from === "the first link" ? await open(links[1]) : early, "last", "Send");
      expect(new Set(await Promise.all(links.slice(1).map(read)))).toEqual(new Set([410]));
      expect(await read(strangers)).toEqual(["not theirs"]);
      const left = [];
      for await (const { key } of store.scan("draft:")) left.push(key);
      expect(left).toHaveLength(2);
    },
  );

  it("opens whatever a sentence or a mail program has put after it", async () => {
    const { page, save, read } = await start();
    const link = await save(page, "one");
    for (const end of [".", ")", "%20", ").", "%3E", "%E3%80%82", "%C2%A0Thanks", "%0D%0AThanks", "_", "%"])
      expect([end, await read(link + end)]).toEqual([end, ["one"]]);
    expect(await read(`${link.slice(0, -9)}%20${link.slice(-9)}`)).toEqual(["one"]);
    expect(await read(link.slice(0, -1))).toBe(410);
  });
});

describe("a draft with paths, whose payment was declined in one browser", () => {
  it.each(["saved", "resumed"])(
    "can be paid in the other, if the first is the one that %s it",
    async (first) => {
      let declines = 1;
      const afterCharge = (app) =>
        declines-- > 0 ? app.redirectToScreen("main", {}, { errors: { card: "No" } }) : undefined;
      const { app, page, services, charges } = await openCheckout(undefined, { urls: "paths", afterCharge });
      await send(page, "1", "Continue");
      await page.press("Save");
      const device = await visit(app, { url: services.draft });
      const [declined, other] = first === "saved" ? [page, device] : [device, page];
      await declined.press("Pay");
      const twin = await other.newTab();
      await Promise.all([other.press("Pay"), twin.press("Pay")]);
      expect([declined.errors, receiptOf(other), receiptOf(twin)]).toEqual([["No"], "R2", "R2"]);
      expect(new Set(charges.map(({ key }) => key)).size).toBe(2);
    },
  );
});

describe("a draft's ticket", () => {
  it("has only letters and digits", () => {
    for (const byte of [0xff, 0xfb, 0xbe])
      expect(ticketFrom(Buffer.alloc(24, byte))).toMatch(/^[a-z\d]{32}$/i);
  });

  it.each(["a-", "a_", "-_"])("of an earlier release is found without the end of its %s", (end) => {
    const ticket = "k".repeat(30) + end;
    expect(ticketsMeantBy(ticket.replace(/[-_]+$/, ""))).toContain(ticket);
  });
});
