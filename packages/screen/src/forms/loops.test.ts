import { field, flow } from "screenapp";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { appFor, next, press, start } from "../../test/flow-app.ts";
import { captureErrors, hiddenFields, post } from "../../test/requests.ts";

const PEOPLE = field.list("People", { name: field.text("Name") }, { optional: true });
const payOf = (ask, { name }) => ask("pay", field.number(`Pay of ${name}`));

async function add(page, ...names) {
  for (const name of names) {
    await page.press(page.text.includes("Add another") ? "Add another" : "Add");
    await next(page, { Name: name });
  }
}

/** Ann earns 100 and Bob 900. It ends on the page after those. */
async function household(rest, people = PEOPLE) {
  const started = await start(appFor(async (ask) => rest(ask, await ask("people", people))));
  await add(started.page, "Ann", "Bob");
  await next(started.page);
  return started;
}

async function remove(page, name) {
  await page.follow("Change People");
  await page.press(`Remove ${name}`);
}

describe("a loop that names its steps by position", () => {
  async function answered() {
    const started = await household(async (ask, people) => {
      const pay = [];
      for (const [n, { name }] of people.entries())
        pay.push(await ask(`pay${n}`, field.number(`Pay of ${name}`)));
      return pay;
    });
    await next(started.page, { "Pay of Ann": "100" });
    await next(started.page, { "Pay of Bob": "900" });
    return started;
  }

  it("asks again for whoever moves up when a person is removed", async () => {
    const { page } = await answered();
    await remove(page, "Ann");
    expect([await next(page), page.value("Pay of Bob"), page.notices.length]).toEqual(["pay0", "", 1]);
  });

  it("asks nothing again when a name is corrected, or the last person is removed", async () => {
    const { page, sent } = await answered();
    await page.follow("Change People (entry 1)");
    expect(await next(page, { Name: "Anne" })).toBe("check");
    await remove(page, "Bob");
    await next(page);
    await page.press("Send");
    expect(sent).toEqual([[100]]);
  });

  it("does not give a new person the answer of one who was removed", async () => {
    const { page } = await answered();
    await remove(page, "Bob");
    await add(page, "Cy");
    expect([await next(page), page.value("Pay of Cy")]).toEqual(["pay1", ""]);
  });
});

describe("ask.each", () => {
  const named = flow((ask) => ask("name", field.text("Name")));
  const copying = field.list(
    "People",
    { name: field.text("Name") },
    { optional: true, check: z.array(z.object({ name: z.string() })) },
  );

  it.each([
    ["records", PEOPLE, payOf],
    ["a schema's copies", copying, payOf],
    ["strings", field.list("People", named, { optional: true }), (ask, name) => payOf(ask, { name })],
  ])("keeps answers with %s when others are renamed, removed and added", async (_, list, askAbout) => {
    const { page, sent } = await household((ask, people) => ask.each("incomes", people, askAbout), list);
    expect(await next(page, { "Pay of Ann": "100" })).toBe("incomes.2.pay");
    await next(page, { "Pay of Bob": "900" });
    await page.follow("Change People (entry 2)");
    expect(await next(page, { Name: "Rob" })).toBe("check");
    await remove(page, "Ann");
    await add(page, "Ann");
    expect([await next(page), page.value("Pay of Ann")]).toEqual(["incomes.3.pay", ""]);
    await next(page, { "Pay of Ann": "5" });
    expect(hiddenFields(page.html).map(([name]) => name)).not.toContain("incomes.1.pay");
    await page.press("Send");
    expect(sent).toEqual([[900, 5]]);
  });

  it("keeps them when items are filtered out, sorted and filtered in again", async () => {
    const { page, sent } = await household((ask, people) =>
      ask.each("incomes", people.filter(({ name }) => name !== "Baby").reverse(), payOf),
    );
    await next(page, { "Pay of Bob": "900" });
    await next(page, { "Pay of Ann": "100" });
    for (const Name of ["Baby", "Bob"]) {
      await page.follow("Change People (entry 2)");
      await next(page, { Name });
      await (await page.newTab()).press("Send");
    }
    expect(sent).toEqual([[100], [900, 100]]);
  });

  it("tells the items of two lists apart", async () => {
    const { page, sent } = await household(async (ask, people) => {
      const guests = await ask(
        "guests",
        field.list("Guests", { name: field.text("Name") }, { optional: true }),
      );
      return ask.each("incomes", [...guests, ...people], payOf);
    });
    for (const answers of [{}, { "Pay of Ann": "100" }, { "Pay of Bob": "900" }]) await next(page, answers);
    await page.follow("Change Guests");
    await add(page, "Cy");
    await next(page);
    await next(page, { "Pay of Cy": "7" });
    await page.press("Send");
    expect(sent).toEqual([[7, 100, 900]]);
  });

  it("takes strings, and other items by a key that shows in no URL or event", async () => {
    const events = [];
    const asking = (mails) =>
      appFor(async (ask) => [
        await ask.each("a", mails, (ask) => payOf(ask, { name: "x" })),
        await ask.each(
          "b",
          mails.map((mail) => ({ mail })),
          (ask) => payOf(ask, { name: "x" }),
          { key: ({ mail }) => mail },
        ),
      ]);
    const { page, sent, deploy } = await start(asking(["ann@example.org", "bob@example.org"]), {
      onEvent: (event) => events.push(event),
    });
    for (const pay of "1234") {
      await next(page, { "Pay of x": pay });
      events.push(page.url, page.html);
    }
    deploy(asking(["bob@example.org"]));
    await page.press("Send");
    expect([sent, JSON.stringify(events).includes("example.org")]).toEqual([[[[2], [4]]], false]);
  });

  it.each([
    ["no key", [{ id: 1 }], undefined, /ask\.each\("a"\) cannot tell its items apart.*key/],
    ["a key twice", [{ id: 1 }, { id: 1 }], { key: ({ id }) => id }, /two items with the same key/],
  ])("names the mistake of %s, even to a flow that catches errors", async (_, items, options, message) => {
    const logged = captureErrors();
    const { page } = await start(
      appFor((ask) => ask.each("a", items, payOf, options).catch(() => ask.stop("No"))),
    );
    expect([page.status, logged()]).toEqual([500, expect.stringMatching(message)]);
  });
});

describe("a pick", () => {
  const nameOf = ({ name }) => name;

  it("is the item itself, through a rename and the removal of another", async () => {
    const { page, sent } = await household(async (ask, people) => {
      const payer = await ask("payer", field.pick("Who pays?", people, nameOf));
      return [payer, people.includes(payer)];
    });
    await next(page, { Bob: true });
    await page.follow("Change People (entry 2)");
    await next(page, { Name: "Rob" });
    await remove(page, "Ann");
    expect([await next(page), page.text]).toEqual(["check", expect.stringMatching(/Who pays\?\s+Rob/)]);
    await page.press("Send");
    expect(sent).toEqual([[{ name: "Rob" }, true]]);
  });

  it("of several is asked again with a notice when one is removed, and never passes to a new one", async () => {
    const { page, sent } = await household((ask, people) =>
      ask("coming", field.picks("Who comes?", people, nameOf)),
    );
    await next(page, { Ann: true, Bob: true });
    await remove(page, "Bob");
    await add(page, "Cy");
    expect([await next(page), page.errors, page.notices]).toEqual([
      "coming",
      [],
      [expect.stringContaining("no longer available")],
    ]);
    await next(page);
    await page.press("Send");
    expect(sent).toEqual([[{ name: "Ann" }]]);
  });

  it("takes other items by their key, and one of them as its default", async () => {
    const branches = [
      { id: 7, name: "North" },
      { id: 9, name: "South" },
    ];
    const options = { key: ({ id }) => id, default: { id: 9 } };
    const { page, sent } = await start(
      appFor((ask) => ask("branch", field.pick("Branch", branches, nameOf, options))),
    );
    await next(page);
    await page.press("Send");
    expect(sent).toEqual([branches[1]]);
  });
});

describe("ask.again", () => {
  const calls = [];
  const App = appFor(async (ask) => {
    await ask("name", field.text("Name"));
    const search = flow(async (ask) => {
      const text = await ask("text", field.text("Search"));
      const found = await ask.once("found", text, () =>
        calls.push(text) && text === "zz" ? [] : [`${text} Road`],
      );
      if (found.length === 0) return ask.again("text", "Nothing was found");
      const street = await ask("street", field.radios("Street", [...found, "Search again"]));
      return street === "Search again" ? ask.again("text") : street;
    });
    return ask("home", search);
  });

  it("goes back with what was typed, and leaves nothing of ten rounds", async () => {
    const { page, sent } = await start(App);
    await next(page, { Name: "Ann" });
    calls.length = 0;
    const sizes = new Set();
    for (let round = 0; round < 10; round++) {
      await next(page, { Search: "Mill" });
      expect([await next(page, { "Search again": true }), page.value("Search"), page.errors]).toEqual([
        "home.text",
        "Mill",
        [],
      ]);
      sizes.add(hiddenFields(page.html).join().length);
    }
    await next(page);
    await next(page, { "Mill Road": true });
    expect([sizes.size, calls.length, page.html.match(/<dt/g).length]).toEqual([1, 11, 3]);
    await page.press("Send");
    expect(sent).toEqual(["Mill Road"]);
  });

  it("shows its message on that step, after a Change link too", async () => {
    const { page } = await start(App);
    await next(page, { Name: "Ann" });
    expect([await next(page, { Search: "zz" }), page.errors]).toEqual(["home.text", ["Nothing was found"]]);
    await next(page, { Search: "Mill" });
    await next(page, { "Mill Road": true });
    await page.follow("Change Street");
    expect(await next(page, { "Search again": true })).toBe("home.text");
    await next(page, { Search: "Quay" });
    expect(await next(page, { "Quay Road": true })).toBe("check");
  });

  it("names the nearest step to one that its flow has not asked", async () => {
    const logged = captureErrors();
    const { page } = await start(
      appFor(async (ask) => (await ask("search", field.text("Search"))) && ask.again("serch")),
    );
    await next(page, { Search: "x" });
    expect([page.status, logged()]).toEqual([500, expect.stringMatching(/ask\.again\("serch"\).*"search"/)]);
  });
});

describe("a long list", () => {
  const ids = (count) => Array.from({ length: count }, (_, at) => String(at + 1));
  async function send(list, params, answered) {
    const sent = [];
    const app = appFor((ask) => ask("l", list)).app({ services: { sent }, urls: "query" });
    const response = await post(app, [
      ...params,
      ["screen_answered", ["l", ...answered].join(" ")],
      ["screen_functionsend", ""],
    ]);
    return { sent, status: response.status, html: await response.text() };
  }
  const sendFlat = (count, options) =>
    send(
      field.list("L", { x: field.text("X") }, options),
      ids(count).flatMap((id) => [
        ["l", id],
        [`l.${id}.x`, id],
      ]),
      ids(count).map((id) => `l.${id}`),
    );

  it("holds as many items as its max says", async () => {
    expect((await sendFlat(1000, { max: 1000 })).sent[0]).toHaveLength(1000);
  });

  it.each([
    [1001, { max: 1000 }, "1,000"],
    [150, {}, "100"],
  ])("of %i says that it has too many, and shows them all", async (count, options, max) => {
    const { sent, status, html } = await sendFlat(count, options);
    expect([sent, status, html.match(/value="Remove"/g).length]).toEqual([[], 422, count]);
    expect(html).toContain(`no more than ${max}`);
  });

  it("holds 50 lists of 20", async () => {
    const inner = flow((ask) =>
      ask(
        "m",
        field.list(
          "M",
          flow((ask) => ask("x", field.text("X"))),
        ),
      ),
    );
    const leaves = ids(50).flatMap((one) => ids(20).map((other) => [`l.${one}.m`, other]));
    const params = [
      ...ids(50).map((id) => ["l", id]),
      ...leaves,
      ...leaves.map(([list, id]) => [`${list}.${id}.x`, "x"]),
    ];
    const { sent } = await send(field.list("L", inner), params, new Set(params.map(([name]) => name)));
    expect(sent[0].flat()).toHaveLength(1000);
  });
});

describe("items that the app fills in", () => {
  const prefilled = (Base) =>
    class extends Base {
      mainScreen() {
        if (!this.state.isFilled)
          for (const [id, name] of [
            [1, "Ann"],
            [2, "Bob"],
          ])
            this.setParam(`people.${id}.name`, name);
        this.state.isFilled = true;
        return super.mainScreen();
      }
    };

  it("are all kept in a flow, and each is shown before it counts", async () => {
    const { page, sent } = await start(
      prefilled(appFor((ask) => ask("people", field.list("People", { name: field.text("Name") })))),
    );
    const shown = [];
    while (page.screen === "main") {
      if (page.step !== "people") shown.push(page.value("Name"));
      await next(page);
    }
    await page.press("Send");
    expect([shown, sent]).toEqual([["Ann", "Bob"], [[{ name: "Ann" }, { name: "Bob" }]]]);
  });

  it("are all kept on a screen, and stay removed", async () => {
    class App extends prefilled(appFor(async () => {})) {
      mainFields() {
        return { people: field.list("People", { name: field.text("Name") }, { screen: "done" }) };
      }
    }
    const { page, sent } = await start(App);
    await page.press("Remove Ann");
    await next(page);
    await press(page, "Send");
    expect(sent).toEqual([{ people: [{ name: "Bob" }] }]);
  });
});
