import { field, ScreenApp, whenIdle, withProgress } from "screenapp";
import { memoryStore } from "screenapp/stores/memory";
import { visit } from "screenapp/testing";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { expectAccessible } from "../../../../test/accessibility.ts";
import { describeBrowser, launchChromium, listen } from "../../../../test/browser.ts";
import { elements } from "../../test/requests.ts";

const SECRET = "a secret that only the tests of long work use";
const PATIENT = { timeout: 30_000 };

class Press extends ScreenApp {
  mainFields() {
    return { title: field.text("Title") };
  }
  mainScreen() {
    return [this.ask(this.mainFields()), this.goToScreen("print", "Print")];
  }
  async printAction() {
    const { title } = await this.answers("main");
    return withProgress(`Printing ${title}`, async (report) => {
      const outcome = await new Promise((end, fail) =>
        this.services.jobs.push({ report, end, fail, key: this.actionKey }),
      );
      if (outcome === "refuse") return this.redirectToScreen("main", {}, { errors: { title: "Out of ink" } });
      (await this.session()).set("printed", title);
      this.flash("It is printed.");
      return this.redirectToScreen("done", { copies: 3 });
    });
  }
  async doneScreen() {
    return `${this.param("copies")} copies of ${(await this.session()).get("printed")}`;
  }
}

/** Two servers on one store, behind a front that sends requests to whichever is `at`. */
function openPress(options = {}) {
  const jobs = [];
  const errors = [];
  const store = memoryStore();
  const reach = { isUp: true };
  const own = {
    ...store,
    write: (...args) => (reach.isUp ? store.write(...args) : Promise.reject(new Error("No route"))),
  };
  const shared = {
    secret: SECRET,
    services: { jobs },
    onEvent: (event) => event.type === "error" && errors.push(event),
    ...options,
  };
  const servers = [Press.app({ ...shared, store: own }), Press.app({ ...shared, store })];
  const front = { at: 0, fetch: (...args) => servers[front.at].fetch(...args) };
  onTestFinished(() => {
    reach.isUp = true;
    for (const job of jobs) job.end();
    return whenIdle();
  });
  const job = (index = 0) => vi.waitUntil(() => jobs[index], PATIENT);
  async function begin(title = "Emma") {
    const page = await visit(front);
    page.fill("Title", title);
    await page.press("Print");
    await job();
    return page;
  }
  return { front, jobs, job, errors, reach, begin };
}

const reloaded = (page, read) => expect.poll(() => page.reload().then(read), PATIENT);

describe.each(["query", "paths"])("long work, with %s URLs", (urls) => {
  it("shows a page that refreshes itself with no script, and ends in the work's redirect", async () => {
    const { begin, job } = openPress({ urls });
    const page = await begin("<Emma>");
    expect([page.status, page.headers.get("refresh")]).toEqual([200, "2"]);
    expect(page.html).toContain("Printing &lt;Emma&gt;");
    expect(elements(page.html, "script")).toEqual([]);
    expect(elements(page.html, "progress")[0].value).toBeUndefined();

    (await job()).end();
    await whenIdle();
    await page.follow("Check again");
    expect([page.screen, page.notices, page.headers.get("refresh")]).toEqual([
      "done",
      ["It is printed."],
      null,
    ]);
  });

  it("moves the bar on another server, which also follows the redirect", async () => {
    const { begin, job, front } = openPress({ urls });
    const page = await begin();
    front.at = 1;
    (await job()).report(1, 4);
    await reloaded(page, () => elements(page.html, "progress")[0]).toMatchObject({ value: "1", max: "4" });
    expect(page.text).toContain("25%");
    (await job()).end();
    await reloaded(page, () => page.screen).toBe("done");
  });

  it("runs once: a second click joins it, and a later one gets its redirect", async () => {
    const { begin, job, jobs, front } = openPress({ urls });
    const page = await begin();
    const progress = page.url;
    front.at = 1;
    await page.back();
    await page.press("Print");
    expect(page.url).toBe(progress);

    (await job()).end();
    await whenIdle();
    await page.back();
    await page.press("Print");
    expect([page.screen, jobs.length]).toEqual(["done", 1]);
  });

  it("says that it failed, keeps the answers, and lets the visitor try again with the same key", async () => {
    const { begin, job, errors } = openPress({ urls });
    const page = await begin();
    (await job()).fail(new Error("Paper jam in tray 2"));
    await whenIdle();
    await page.reload();
    expect([page.status, page.headers.get("refresh")]).toEqual([500, null]);
    expect(page.text).not.toContain("Paper jam");
    expect(errors).toMatchObject([
      { during: "Press.printAction", error: { message: "Paper jam in tray 2" } },
    ]);

    await page.follow("Continue");
    expect(page.value("Title")).toBe("Emma");
    await page.press("Print");
    expect((await job(1)).key).toBe((await job(0)).key);
  });

  it("may end in a redirect with errors, after which it runs again", async () => {
    const { begin, job } = openPress({ urls });
    const page = await begin();
    (await job()).end("refuse");
    await whenIdle();
    await page.reload();
    expect([page.errors, page.value("Title")]).toEqual([["Out of ink"], "Emma"]);
    await page.press("Print");
    expect((await job(1)).key).not.toBe((await job(0)).key);
  });
});

describe("long work", () => {
  it("saves what it puts in a session that the visitor has already", async () => {
    class Known extends Press {
      async before() {
        (await this.session()).set("seen", true);
      }
    }
    const jobs = [];
    const page = await visit(Known, { secret: SECRET, services: { jobs } });
    page.fill("Title", "Emma");
    await page.press("Print");
    (await vi.waitUntil(() => jobs[0], PATIENT)).end();
    await whenIdle();
    await page.reload();
    expect(page.text).toContain("3 copies of Emma");
  });

  it("is unknown once its server falls silent, never runs again, and ends if the server comes back", async () => {
    const { begin, job, jobs, front, reach } = openPress();
    const page = await begin();
    reach.isUp = false;
    front.at = 1;

    vi.useFakeTimers({ toFake: ["Date", "performance"] });
    const hurry = setInterval(() => vi.advanceTimersByTime(4000), 50);
    try {
      await reloaded(page, () => page.status).toBe(409);
    } finally {
      clearInterval(hurry);
      vi.useRealTimers();
    }
    expect(page.text).toContain("do not know whether it went through");
    await page.back();
    await page.press("Print");
    expect([page.status, jobs.length]).toEqual([409, 1]);

    reach.isUp = true;
    (await job()).end();
    await reloaded(page, () => page.screen).toBe("done");
  });

  it("records its end once the store is back", async () => {
    const { begin, job, reach, errors } = openPress();
    const page = await begin();
    const { end } = await job();
    reach.isUp = false;
    end("refuse");
    await expect
      .poll(() => errors.map(({ during }) => during), PATIENT)
      .toContain("recording the end of long work");
    reach.isUp = true;
    await whenIdle();
    await page.reload();
    expect(page.errors).toEqual(["Out of ink"]);
  });

  it("keeps the bar within its ends, and refuses what is no number", async () => {
    const { begin, job } = openPress();
    const page = await begin();
    const { report } = await job();
    expect(() => report(1, Number.NaN)).toThrow(/as numbers/);
    report(9, 4);
    await reloaded(page, () => elements(page.html, "progress")[0].value).toBe("4");
  });

  it("shows nothing for a made-up ticket", async () => {
    const page = await openPress().begin();
    for (const ticket of ["", "x", "A".repeat(22)]) {
      await page.open(`?screen_progress=${ticket}`);
      expect([ticket, elements(page.html, "progress"), page.status < 500]).toEqual([ticket, [], true]);
    }
  });

  it("needs a title and a function", () => {
    expect(() => withProgress(async () => {})).toThrow(/takes a title/);
  });
});

describeBrowser("long work in Chromium", () => {
  it("reaches the result by itself with scripts off, through an accessible page", async () => {
    const { front, job, jobs } = openPress({ urls: "paths" });
    const [server, browser] = await Promise.all([listen(front), launchChromium()]);
    onTestFinished(() => Promise.all([browser.close(), server.close()]));
    const page = await browser.newPage({ javaScriptEnabled: false });
    await page.goto(server.url);
    await page.getByLabel("Title").fill("Emma");
    await page.getByRole("button", { name: "Print" }).click();
    (await job()).report(1, 2);
    await page.getByText("50%").waitFor();

    // A copy that stands still, since the page would reload under the check.
    const still = await browser.newPage({ javaScriptEnabled: false });
    await still.route(page.url(), async (route) => {
      const body = await (await route.fetch()).text();
      await route.fulfill({ contentType: "text/html; charset=utf-8", body });
    });
    await still.goto(page.url());
    expect(await still.getByRole("progressbar", { name: "Printing Emma" }).count()).toBe(1);
    await expectAccessible(still);

    (await job()).end();
    await page.getByText("It is printed.").waitFor();
    expect(jobs).toHaveLength(1);
  });
});
