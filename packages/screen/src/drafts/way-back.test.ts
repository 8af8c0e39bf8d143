import { randomBytes } from "node:crypto";
import { field, ScreenApp } from "screenapp";
import { p } from "screenapp/html";
import { memoryStore } from "screenapp/stores/memory";
import { visit } from "screenapp/testing";
import { describe, expect, it, vi } from "vitest";

const CROSS_SITE = { origin: "https://pay.example", "sec-fetch-site": "cross-site" };

describe.each(["query", "paths"])("the way back from another site, with urls: %s", (urls) => {
  async function leave() {
    const seen = { wayBack: "", refunds: 0, params: undefined };
    class Till extends ScreenApp {
      checkAuthUser() {
        return true;
      }
      mainScreen() {
        const fields = { name: field.text("Name"), gift: field.checkbox("Gift", { optional: true }) };
        return [this.ask(fields), this.goToScreen("pay", "Pay")];
      }
      async payAction() {
        this.state.payment = "p1";
        seen.wayBack = (await this.saveDraft("paid", "2h", { thisBrowser: true })).url;
        return this.context.redirect("https://pay.example/", 303);
      }
      refundAction() {
        seen.refunds++;
        return this.redirectToScreen("main");
      }
      paidScreen() {
        seen.params = Object.fromEntries(this.paramNames().map((name) => [name, this.params(name).join()]));
        return p(`${this.user} paid ${this.state.payment}`);
      }
    }
    const store = memoryStore();
    const app = Till.app({ urls, store });
    const logIn = async (url) => {
      const page = await visit(app, { url });
      page.fill("User name", "ada");
      page.fill("Password", "x");
      await page.press("Log in");
      return page;
    };
    const page = await logIn("/");
    page.fill("Name", "Lovelace");
    await page.press("Pay");
    expect(page.headers.get("location")).toBe("https://pay.example/");
    const postBack = (fields, url = seen.wayBack) =>
      app.request(url, { method: "POST", body: new URLSearchParams(fields), headers: CROSS_SITE });
    const follow = (response) => page.open(new URL(response.headers.get("location"), seen.wayBack).href);
    return { app, store, page, seen, logIn, postBack, follow };
  }

  const spellings = [
    ["after it", (url) => `${url}&status=ok`],
    ["before it", (url) => url.replace("?", "?status=ok&")],
    ["after a second question mark", (url) => `${url}?status=ok`],
  ];

  it.each(spellings)("brings the answers, the state, the login and a param %s, by GET", async (_, add) => {
    const { page, seen } = await leave();
    await page.open(add(seen.wayBack));
    expect(page.text).toContain("ada paid p1");
    expect(seen.params).toEqual({ name: "Lovelace", status: "ok" });
  });

  it.each(spellings)("brings them, and a param %s, by POST", async (_, add) => {
    const { page, seen, postBack, follow } = await leave();
    await follow(await postBack({ code: "7" }, add(seen.wayBack)));
    expect(page.text).toContain("ada paid p1");
    expect(seen.params).toEqual({ name: "Lovelace", status: "ok", code: "7" });
  });

  it("turns a POST into a GET that shows no field, and touches no store and no cookie", async () => {
    const { store, postBack } = await leave();
    const uses = [vi.spyOn(store, "read"), vi.spyOn(store, "write")];
    const { status, headers } = await postBack({ holder: "Babbage" });
    expect([status, headers.getSetCookie(), uses.flatMap(({ mock }) => mock.calls)]).toEqual([303, [], []]);
    expect(headers.get("location")).not.toMatch(/holder|Babbage/);
  });

  it("takes a POST that is too long for a URL", async () => {
    const { page, seen, postBack, follow } = await leave();
    const proof = randomBytes(5000).toString("base64");
    await follow(await postBack({ proof }));
    expect([page.url.length < 200, seen.params.proof]).toEqual([true, proof]);
  });

  it("lets the other site replace no answer, not even a blank one, and say nothing to the framework", async () => {
    const { page, seen, postBack, follow } = await leave();
    const added = [
      ["name", "Eve"],
      ["gift", "on"],
      ["screen_encoded", "name=Eve"],
      ["screen_aside.name", "Eve"],
      ["screen_remove", "name"],
      ["screen_functionrefund", ""],
      ["screen_progress", "x"],
      ["screen_journey", "x"],
      ["screen_user", "eve"],
      ["screen_passwd", "x"],
    ];
    for (const go of [
      () => page.open(`${seen.wayBack}&${new URLSearchParams(added)}`),
      async () => follow(await postBack(added)),
    ]) {
      seen.params = undefined;
      await go();
      expect([page.screen, seen.params, seen.refunds]).toEqual(["paid", { name: "Lovelace" }, 0]);
      expect(page.text).toContain("ada paid");
    }
  });

  it("is of no use in another browser, even to the same user", async () => {
    const { app, page, seen, logIn, postBack } = await leave();
    const turned = new URL((await postBack({})).headers.get("location"), seen.wayBack).href;
    const other = await logIn("/");
    for (const url of [seen.wayBack, turned]) {
      await other.open(url);
      expect([other.status, (await app.request(url)).status, seen.params]).toEqual([403, 403, undefined]);
    }
    await page.open(seen.wayBack);
    expect(page.screen).toBe("paid");
  });

  it("ends with its lifetime", async () => {
    const { page, seen } = await leave();
    vi.spyOn(Date, "now").mockReturnValue(Date.now() + 7_201_000);
    await page.open(seen.wayBack);
    expect(page.status).toBe(410);
  });

  it("opens no other door to a POST from another site", async () => {
    const { seen, postBack } = await leave();
    const refund = { screen_functionrefund: "" };
    expect((await postBack({ ...refund, screen_resume: "x" }, "/")).status).toBe(403);
    for (const url of [
      "/?a=?screen_resume=x",
      "/?a=screen_resume=x",
      "/?screen_resume=",
      "/refund?screen_resume=x",
    ])
      await postBack(refund, url);
    expect(seen.refunds).toBe(0);
  });
});

describe("an action that is tried again after it threw", () => {
  function till() {
    const tries = [];
    class Till extends ScreenApp {
      mainScreen() {
        return [this.ask({ name: field.text("Name") }), this.goToScreen("pay", "Pay")];
      }
      async payAction() {
        const urls = [];
        for (const outcome of ["paid", "cancelled"]) {
          this.state.note = `${outcome} at try ${tries.length + 1}`;
          urls.push((await this.saveDraft("back", "2h", { thisBrowser: true })).url);
        }
        if (tries.push(urls) === 1) throw new Error("The provider's reply was lost.");
        return this.context.redirect("https://pay.example/", 303);
      }
      backScreen() {
        return p(this.state.note);
      }
    }
    vi.spyOn(console, "error").mockImplementation(() => {});
    const store = memoryStore();
    return { tries, serverWith: (secret) => Till.app({ store, secret }) };
  }

  async function pay(app, name) {
    const page = await visit(app);
    page.fill("Name", name);
    await page.press("Pay");
    return page;
  }

  it("gets the same ways back on another server, and they hold what the last try saved", async () => {
    const { tries, serverWith } = till();
    let server = serverWith("old");
    const page = await pay({ fetch: (request) => server.fetch(request) }, "Ada");
    server = serverWith(["new", "old"]);
    await page.reload();
    expect(tries).toEqual([tries[0], tries[0]]);
    for (const [index, note] of ["paid at try 2", "cancelled at try 2"].entries()) {
      await page.open(tries[0][index]);
      expect(page.text).toContain(note);
    }
  });

  it("shares them with no other answers, and no other journey", async () => {
    const { tries, serverWith } = till();
    const app = serverWith("old");
    const page = await pay(app, "Ada");
    await page.back();
    page.fill("Name", "Grace");
    await page.press("Pay");
    await pay(app, "Ada");
    expect(new Set(tries.flat()).size).toBe(6);
  });
});
