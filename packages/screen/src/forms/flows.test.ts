import { field, flow } from "screenapp";
import { p } from "screenapp/html";
import { memoryStore } from "screenapp/stores/memory";
import { visit } from "screenapp/testing";
import { describe, expect, it } from "vitest";
import { appFor, follow, next, press, start, where } from "../../test/flow-app.ts";
import { captureErrors } from "../../test/requests.ts";

const address = flow(async (ask) => ({
  postcode: await ask("postcode", field.text("Postcode")),
  street: await ask("street", field.text("Street")),
}));

async function permit(ask) {
  const zone = await ask("zone", field.radios("Where do you live?", ["A", "B", "Elsewhere"]));
  if (zone === "Elsewhere") return ask.stop("You cannot apply", "Permits are for residents.");
  const you = await ask(
    "you",
    { name: field.text("Name"), age: field.number("Age") },
    { title: "About you", intro: "As in your passport." },
  );
  const bay = zone === "B" ? await ask("bay", field.text("Bay")) : undefined;
  return { zone, ...you, bay, home: await ask("home", address) };
}
const Permit = appFor(permit);
const HOME = { postcode: "ZZ1", street: "Mill Lane" };

async function toCheck(page, zone = "A") {
  await next(page, { [zone]: true });
  await next(page, { Name: "Ann", Age: "40" });
  if (zone === "B") await next(page, { Bay: "7" });
  await next(page, { Postcode: "ZZ1" });
  expect(await next(page, { Street: "Mill Lane" })).toBe("check");
}

describe("steps", () => {
  it("asks one step a page, and gives the action what the function returns", async () => {
    const { page, sent } = await start(Permit);
    expect([page.screen, page.step, page.title]).toEqual(["main", "zone", "Where do you live? – Asking"]);
    expect(await next(page, { B: true })).toBe("you");
    expect(page.html).toMatch(/<h1>About you<\/h1><p>As in your passport\.<\/p>/);
    expect(await next(page, { Name: "Ann", Age: "40" })).toBe("bay");
    expect(await next(page, { Bay: "7" })).toBe("home.postcode");
    expect(await next(page, { Postcode: "ZZ1" })).toBe("home.street");
    expect(page.html.match(/<h1/g)).toHaveLength(1);
    expect(await next(page, { Street: "Mill Lane" })).toBe("check");
    expect(page.step).toBeUndefined();
    await page.press("Send");
    expect(sent).toEqual([{ zone: "B", name: "Ann", age: 40, bay: "7", home: HOME }]);
  });

  it("shows a step again with its errors, and with none on the next", async () => {
    const { page } = await start(Permit);
    await next(page, { A: true });
    expect(await next(page, { Name: "Ann", Age: "old" })).toBe("you");
    expect([page.status, page.errors.length, page.value("Name")]).toEqual([422, 1, "Ann"]);
    await next(page, { Age: "40" });
    expect([page.status, page.errors]).toEqual([200, []]);
  });

  it("ends on an exit page, which has only the way back", async () => {
    const { page } = await start(Permit);
    expect(await next(page, { Elsewhere: true })).toBe("exit");
    expect(page.text).toMatch(/You cannot apply\nPermits are for residents\./);
    expect(page.text).not.toContain("Continue");
    expect(await press(page, "Back")).toBe("zone");
    expect(await next(page, { A: true })).toBe("you");
  });

  it("lets no catch swallow a stop or a wanting step, and runs no finally for the second", async () => {
    const seen = [];
    const { page } = await start(
      appFor(async (ask) => {
        try {
          await ask("a", field.text("A"));
        } finally {
          seen.push("finally");
        }
        try {
          ask.stop("No");
        } catch {}
        return ask("b", field.text("B"));
      }),
    );
    expect(seen).toEqual([]);
    expect(await next(page, { A: "a" })).toBe("exit");
  });

  it("goes back over any number of steps, and keeps what was typed unchecked", async () => {
    const { page } = await start(
      appFor(async (ask) => {
        for (let n = 1; n <= 12; n++) await ask(`q${n}`, field.number(`Q${n}`));
      }),
    );
    expect(page.text).not.toContain("Back");
    for (let n = 1; n <= 12; n++) await next(page, { [`Q${n}`]: n });
    expect(await press(page, "Back")).toBe("q12");
    page.fill("Q12", "half");
    for (let n = 11; n >= 1; n--)
      expect([await press(page, "Back"), page.value(`Q${n}`)]).toEqual([`q${n}`, `${n}`]);
    expect(page.text).not.toContain("Back");
    for (let n = 2; n <= 12; n++) expect(await next(page)).toBe(`q${n}`);
    expect([page.value("Q12"), page.errors]).toEqual(["half", []]);
  });

  it("is one entry of the history, between the screens before and after it", async () => {
    class App extends Permit {
      mainFields() {
        return {};
      }
      mainScreen() {
        return this.goToScreen("apply", "Start");
      }
      applyFields() {
        return flow(permit);
      }
      applyScreen() {
        return [this.backButton(), this.goToScreen("check", "Continue"), this.ask(this.applyFields())];
      }
      checkScreen() {
        return [p(this.history.map(({ name }) => name).join(" ")), this.backButton()];
      }
    }
    const { page } = await start(App, { dontCutLoops: true });
    await page.press("Start");
    await toCheck(page);
    expect(page.text).toContain("main apply check");
    const way = [];
    while (page.screen !== "main") way.push(await press(page, "Back"));
    expect(way).toEqual(["home.street", "home.postcode", "you", "zone", "main"]);
  });

  it.each([
    ["a default", field.text("B", { default: "x" }), () => {}],
    ["optional fields", field.text("B", { optional: true }), () => {}],
    ["setParam", field.text("B"), (app) => app.setParam("b", "x")],
  ])("does not take a step for answered through %s", async (_, b, prepare) => {
    class App extends appFor(async (ask) => [await ask("a", field.text("A")), await ask("b", b)]) {
      before() {
        prepare(this);
      }
      trailer() {
        return this.goToScreen("send", "Skip", { validate: false });
      }
    }
    const { page, sent } = await start(App);
    expect(await next(page, { A: "a" })).toBe("b");
    expect(await press(page, "Skip")).toBe("b");
    await page.press("Back");
    expect([await press(page, "Skip"), page.errors, sent]).toEqual(["b", [], []]);
  });
});

describe("the summary", () => {
  it("groups rows under their page's title", async () => {
    const { page } = await start(Permit);
    await toCheck(page);
    expect(page.html).toMatch(/Where do you live\?.*<h2[^>]*>About you<\/h2>.*Ann.*Postcode/s);
  });

  it("comes back after a Change, by way of the steps that are wanting alone", async () => {
    const { page, sent } = await start(Permit);
    await toCheck(page);
    expect(await follow(page, "Change Name")).toBe("you");
    expect(await next(page, { Name: "Bea" })).toBe("check");
    expect(await follow(page, "Change Where do you live?")).toBe("zone");
    expect(await next(page, { B: true })).toBe("bay");
    expect(await next(page, { Bay: "7" })).toBe("check");
    await page.press("Send");
    expect(sent).toEqual([{ zone: "B", name: "Bea", age: 40, bay: "7", home: HOME }]);
  });

  it("leaves out answers that are off the path, and has them again on that branch", async () => {
    const { page, sent } = await start(Permit, { debug: true });
    await toCheck(page, "B");
    await page.follow("Change Where do you live?");
    await next(page, { A: true });
    expect(page.html.replace(/<(aside|details).*/s, "")).not.toContain("Bay");
    await page.press("Back");
    expect(page.html).toMatch(/Path.*zone.*you.*home\.street.*Off the path.*bay/s);
    await next(page);
    await (await page.newTab()).press("Send");
    await page.follow("Change Where do you live?");
    expect(await next(page, { B: true })).toBe("check");
    await page.press("Send");
    expect(sent.map(({ bay }) => bay)).toEqual([undefined, "7"]);
  });

  it("holds the exit against a Change link and against a page from before", async () => {
    const { page, sent } = await start(Permit);
    await toCheck(page);
    await page.follow("Change Where do you live?");
    expect(await next(page, { Elsewhere: true })).toBe("exit");
    await page.press("Back");
    expect(await next(page, { A: true })).toBe("check");
    expect(sent).toEqual([]);
  });
});

describe("look-ups", () => {
  const withLookUp = (find) =>
    appFor(async (ask) => {
      const postcode = await ask("postcode", field.text("Postcode"));
      const found = await ask.once("found", postcode, find);
      return { street: await ask("street", field.radios("Street", found.streets)), at: found.at };
    });

  it("runs once for an input, through a restart, and is not in the page", async () => {
    const calls = [];
    const { page, sent, deploy } = await start(
      withLookUp(async (postcode) => {
        calls.push(postcode);
        return { streets: [`${postcode} Road`], at: new Date(0), note: "only for the server" };
      }),
    );
    await next(page, { Postcode: "ZZ1" });
    expect(page.html + page.url).not.toContain("only for");
    deploy();
    await next(page, { "ZZ1 Road": true });
    await page.follow("Change Postcode");
    expect(await next(page, { Postcode: "ZZ2" })).toBe("street");
    await next(page, { "ZZ2 Road": true });
    await page.press("Send");
    expect([calls, sent]).toEqual([["ZZ1", "ZZ2"], [{ street: "ZZ2 Road", at: new Date(0) }]]);
  });

  it("lets the flow catch a look-up that fails", async () => {
    const { page } = await start(
      appFor(async (ask) => {
        const found = await ask.once("found", 1, () => Promise.reject(new Error("down"))).catch(() => "none");
        return ask("a", field.text(`Found ${found}`));
      }),
    );
    expect(page.text).toContain("Found none");
  });
});

describe("what works on a screen", () => {
  it("keeps an upload and a private answer from step to step", async () => {
    const { page, sent } = await start(
      appFor(async (ask) => {
        const pin = await ask("pin", field.text("PIN", { private: true }));
        const { photo } = await ask("proof", { photo: field.file("Photo") });
        return { pin, note: await ask("note", field.text("Note")), text: await photo.text() };
      }),
    );
    const shown = [];
    for (const answers of [{ PIN: "739154" }, { Photo: new File(["bytes"], "a.txt") }, { Note: "n" }]) {
      await next(page, answers);
      shown.push(page.url, page.html);
    }
    expect(shown.join()).not.toContain("739154");
    await page.press("Send");
    expect(sent).toEqual([{ pin: "739154", note: "n", text: "bytes" }]);
  });

  it("resumes a draft at its step, on another device", async () => {
    class App extends Permit {
      trailer() {
        return this.goToScreen("save", "Save", { validate: false });
      }
      async saveAction() {
        this.services.sent.push((await this.saveDraft("main")).url);
        return this.redirectToScreen("done");
      }
    }
    const { page, sent, fetcher } = await start(App);
    await next(page, { A: true });
    page.fill("Name", "An");
    await page.press("Save");
    const phone = await visit(fetcher, { url: sent[0] });
    expect([phone.step, phone.value("Name"), phone.errors]).toEqual(["you", "An", []]);
    expect(await next(phone, { Age: "3" })).toBe("home.postcode");
  });

  it("stays on its step when the language changes", async () => {
    class App extends Permit {
      trailer() {
        return this.goToScreen("main", "Deutsch", { params: { lang: "de" }, validate: false });
      }
    }
    const { page, sent } = await start(App, { lang: (_, param) => param("lang") ?? "en" });
    await next(page, { A: true });
    page.fill("Age", "1,234");
    expect([await press(page, "Deutsch"), page.errors]).toEqual(["you", []]);
    await next(page, { Name: "Ann" });
    await next(page, { Postcode: "ZZ1" });
    await next(page, { Street: "Mill Lane" });
    await page.press("Send");
    expect(sent).toMatchObject([{ age: 1234 }]);
  });

  it("goes on after a login, on the way out of the flow and in the middle of it", async () => {
    let isOpen = true;
    class App extends Permit {
      checkAuthUser() {
        return true;
      }
      isPublic(name) {
        return isOpen && name === "main";
      }
    }
    const logIn = (page) => {
      page.fill("User name", "ann");
      page.fill("Password", "secret");
      return press(page, "Log in");
    };
    const { page, sent, fetcher } = await start(App);
    await next(page, { A: true });
    await next(page, { Name: "Ann", Age: "40" });
    await next(page, { Postcode: "ZZ1" });
    expect(await next(page, { Street: "Mill Lane" })).toBe("login");
    expect(await logIn(page)).toBe("check");
    await page.press("Send");
    expect(sent).toMatchObject([{ name: "Ann", home: HOME }]);

    const other = await visit(fetcher);
    await next(other, { A: true });
    isOpen = false;
    expect(await next(other, { Name: "Bob", Age: "9" })).toBe("login");
    expect(await logIn(other)).toBe("home.postcode");
    expect([await press(other, "Back"), other.value("Name")]).toEqual(["you", "Bob"]);
  });

  it("shows an action's errors on their steps, one after the other, and comes back", async () => {
    class App extends Permit {
      async sendAction() {
        const answers = await this.answers("main");
        if (answers.name !== "Ann") return super.sendAction();
        return this.redirectToScreen(
          "main",
          {},
          { errors: { "home.street": "No such street", "you.name": "Taken" } },
        );
      }
    }
    const { page, sent } = await start(App);
    await toCheck(page);
    expect([await press(page, "Send"), page.errors]).toEqual(["you", ["Taken"]]);
    expect([await next(page, { Name: "Bea" }), page.errors]).toEqual(["home.street", ["No such street"]]);
    expect(await next(page, { Street: "High Street" })).toBe("check");
    await page.press("Send");
    expect(sent).toMatchObject([{ name: "Bea", home: { street: "High Street" } }]);
  });

  it("leads straight into an action after the last step, once", async () => {
    class App extends appFor(async (ask) => [
      await ask("a", field.text("A")),
      await ask("b", field.text("B")),
    ]) {
      mainScreen() {
        return [this.ask(this.mainFields()), this.goToScreen("send", "Continue")];
      }
    }
    const { page, sent } = await start(App);
    expect(await next(page, { A: "a" })).toBe("b");
    expect(await next(page)).toBe("b");
    expect(await next(page, { B: "b" })).toBe("done");
    await page.back();
    expect(await next(page)).toBe("done");
    expect(sent).toEqual([["a", "b"]]);
  });

  it("keeps two tabs apart, and nothing on the server", async () => {
    const store = memoryStore();
    const writes = [];
    const watched = new Proxy(store, {
      get: (_, name) =>
        name === "write"
          ? (...args) => writes.push(args[0]) && store.write(...args)
          : (store[name]?.bind?.(store) ?? store[name]),
    });
    const { page, sent, deploy } = await start(Permit, { store: watched });
    await next(page, { A: true });
    const other = await page.newTab();
    await next(page, { Name: "Ann", Age: "40" });
    await next(other, { Name: "Bob", Age: "9" });
    deploy();
    for (const tab of [other, page]) {
      await next(tab, { Postcode: "ZZ1" });
      await next(tab, { Street: "Mill Lane" });
    }
    expect(writes).toEqual([]);
    for (const tab of [page, other]) await tab.press("Send");
    expect(sent.map(({ name }) => name)).toEqual(["Ann", "Bob"]);
  });

  it("carries all that stands under a name, and those steps stay answered", async () => {
    class App extends Permit {
      async checkScreen() {
        return [await this.summary("main"), this.goToScreen("main", "Another", { carry: ["you", "home"] })];
      }
      trailer() {
        return p(this.paramNames().join(" "));
      }
    }
    const { page } = await start(App);
    await toCheck(page, "B");
    expect(await press(page, "Another")).toBe("zone");
    expect(page.text).toContain("you.name you.age home.postcode home.street");
    expect(page.text).not.toContain("bay");
  });

  it("keeps the places of two flows", async () => {
    class App extends Permit {
      mainScreen() {
        return [this.ask(this.mainFields()), this.goToScreen("post", "Continue"), this.backButton()];
      }
      postFields() {
        return flow((ask) => ask("post", address));
      }
      postScreen() {
        return [this.ask(this.postFields()), this.goToScreen("check", "Continue"), this.backButton()];
      }
      checkScreen() {
        return this.summary("main", "post");
      }
    }
    const { page } = await start(App);
    await next(page, { A: true });
    await next(page, { Name: "Ann", Age: "40" });
    await next(page, { Postcode: "ZZ1" });
    expect(await next(page, { Street: "Mill Lane" })).toBe("post.postcode");
    expect(await press(page, "Back")).toBe("home.street");
    expect(await next(page)).toBe("post.postcode");
    await next(page, { Postcode: "ZZ2" });
    await next(page, { Street: "Quay" });
    expect(page.text).toMatch(/ZZ1.*Mill Lane.*ZZ2.*Quay/s);
  });
});

describe("a deploy in mid-journey", () => {
  const asking = (...names) =>
    appFor(async (ask) => {
      const answers = {};
      for (const name of names) answers[name] = await ask(name, field.text(name.toUpperCase()));
      return answers;
    });

  it("asks only what is new, when steps are added, dropped and reordered", async () => {
    const { page, sent, deploy } = await start(asking("a", "b", "c"));
    for (const label of "ABC") await next(page, { [label]: label });
    deploy(asking("c", "new", "a"));
    expect([await press(page, "Send"), page.errors]).toEqual(["new", []]);
    expect(await next(page, { NEW: "N" })).toBe("check");
    await page.press("Send");
    expect(sent).toEqual([{ c: "C", new: "N", a: "A" }]);
  });

  it("keeps the answer on the page, when a step is put before it", async () => {
    const { page, deploy } = await start(asking("a", "b", "c"));
    await next(page, { A: "a" });
    deploy(asking("new", "a", "b", "c"));
    expect([await next(page, { B: "b" }), page.errors]).toEqual(["new", []]);
    expect(await next(page, { NEW: "n" })).toBe("c");
  });

  it("goes on when the step on the page is dropped", async () => {
    const { page, deploy } = await start(asking("a", "b", "c"));
    await next(page, { A: "a" });
    deploy(asking("a", "c"));
    expect(await next(page, { B: "b" })).toBe("c");
  });

  it("asks a page again that has gained a question, even an optional one", async () => {
    const withFields = (more) => appFor((ask) => ask("you", { name: field.text("Name"), ...more }));
    const { page, deploy } = await start(withFields({}));
    await next(page, { Name: "Ann" });
    deploy(withFields({ title: field.text("Title", { optional: true }) }));
    expect([await press(page, "Send"), page.value("Name"), page.errors]).toEqual(["you", "Ann", []]);
  });

  it("keeps the answer of a step that is renamed", async () => {
    const { page, sent, deploy } = await start(asking("a", "b"));
    for (const label of "AB") await next(page, { [label]: label });
    const run = async (ask) => [
      await ask("you", { name: field.text("Name") }),
      await ask("b", field.text("B")),
    ];
    deploy(appFor(run, { renamed: { a: "you.name" } }));
    await page.press("Send");
    expect(sent).toEqual([[{ name: "A" }, "B"]]);
  });
});

describe("a developer's mistake", () => {
  const text = field.text("Text");
  it.each([
    [
      "a name used twice",
      async (ask) => [await ask.once("a", 1, String), await ask("a", text)],
      /step "a" is asked twice/,
    ],
    [
      "a missing await before a step",
      async (ask) => [ask("a", text), await ask("b", text)],
      /"b" began before the step "a" had ended\. Await/,
    ],
    [
      "a missing await at the end",
      async (ask) => ({ a: ask("a", text) }),
      /returned before the step "a" had ended/,
    ],
    [
      "two asks at once",
      (ask) => Promise.all([ask("a", text), ask("b", text)]),
      /"b" began before the step "a"/,
    ],
    [
      "a mistake that the flow catches",
      async (ask) => {
        await ask.once("a", 1, String);
        return ask("a", text).catch(() => "fine");
      },
      /step "a" is asked twice/,
    ],
    [
      "an endless loop",
      async (ask) => {
        for (let n = 0; ; n++) await ask.once(`n${n}`, 0, String);
      },
      /"n2000" passes the limit of 2000 steps/,
    ],
    [
      "a look-up that gives a function",
      (ask) => ask.once("f", 1, () => () => {}),
      /look-up "f" cannot travel/,
    ],
    ["a step with no field", (ask) => ask("a", "Your name"), /step "a" takes a field/],
    ["no step at all", async () => 1, /"main" returned without asking anything/],
  ])("is named: %s", async (_, run, message) => {
    const logged = captureErrors();
    const { page } = await start(appFor(run));
    expect([page.status, where(page)]).toEqual([500, undefined]);
    expect(logged()).toMatch(message);
  });
});
