import { Hono } from "hono";
import { describe, expect, it } from "vitest";
import { visit } from "./visit.ts";

/** An app that shows `html` at / and answers anything else with the request that it got. */
function site(html) {
  return new Hono()
    .get("/", (c) => c.html(html))
    .all("*", async (c) => c.json({ method: c.req.method, body: await c.req.text(), ...c.req.header() }));
}
const form = (inside) => site(`<form method=post action=echo>${inside}<button>Send</button></form>`);
async function sent(page, button = "Send", options = {}) {
  await page.press(button, options);
  return JSON.parse(page.text).body;
}
const date = (legend, name) =>
  `<fieldset><legend>${legend}</legend>${["Day", "Month", "Year"].map((part) => `<label>${part}<input name=${name}></label>`).join("")}</fieldset>`;

describe("reading a page", () => {
  it("gives the screen, title, text, errors and notices", async () => {
    const page = await visit(
      site(`<title> A  shop </title><style>p{}</style><main data-screen=cart><p class=notice>Saved</p>
        <div class=error-summary><ul><li><a href=#a>Enter a name</a></ul></div>
        <table><tr><td>Tea<td>2 <b>kg</b></table><p hidden>No</p></main>`),
    );
    expect(page).toMatchObject({ screen: "cart", title: "A shop", status: 200, url: "http://localhost/" });
    expect([page.errors, page.notices]).toEqual([["Enter a name"], ["Saved"]]);
    expect(page.text).toBe("Saved\nEnter a name\nTea 2 kg");
  });

  it("gives the bytes of a download", async () => {
    const page = await visit(new Hono().get("/", () => new Response(new Uint8Array([0, 255]))));
    expect([...page.bytes]).toEqual([0, 255]);
    expect(page.screen).toBeUndefined();
  });

  it("reads each kind of field as a person sees it", async () => {
    const page = await visit(
      form(`<label>Size<select name=s><option value=1>Small<option value=2>Large</select></label>
        <fieldset><legend>Extras</legend><label><input type=checkbox name=e checked>Milk</label>
        <label><input type=checkbox name=e>Sugar</label></fieldset>${date("Born", "b")}`),
    );
    page.fill("Born", "2001-04-10");
    const labels = ["Size", "Extras", "Sugar", "Born", "Month"];
    expect(labels.map((label) => page.value(label))).toEqual(["Small", ["Milk"], false, "2001-04-10", "4"]);
  });
});

describe("finding things", () => {
  it("takes a label with or without its optional mark", async () => {
    const page = await visit(
      form(`<label for=n>Note<span class=optional> (optional)</span></label><input id=n name=n>`),
    );
    page.fill("Note", "hi");
    expect(page.value("Note (optional)")).toBe("hi");
  });

  it("fails at the caller's line, listing what is there", async () => {
    const page = await visit(form("<label>Name<input></label><label>Town<input></label>"));
    const errors = await Promise.all([
      (async () => page.fill("Nmae", "Ada"))().catch((error) => error),
      page.press("Go").catch((error) => error),
    ]);
    expect(errors[0].message).toContain('No text field "Nmae". The page has: "Name", "Town".');
    expect(errors[1].message).toContain('No button "Go". The page has: "Send".');
    for (const { stack } of errors) expect(stack.match(/^ +at .*/m)[0]).toContain("visit.test.ts");
  });

  it("tells twins apart by their legend", async () => {
    const page = await visit(form(date("From", "a") + date("To", "b")));
    expect(() => page.fill("Day", "1")).toThrow(/More than one text field "Day"/);
    page.fill("Day", "9", { within: "To" });
    page.fill("From", "1 April 2001");
    expect(await sent(page)).toBe("a=1&a=April&a=2001&b=9&b=&b=");
  });

  it("tells twins apart by their row, and never takes another row's", async () => {
    const row = (name, id) =>
      `<tr><td>${name}<td><button name=id value=${id}>Remove<span class=visually-hidden> item ${id}</span></button>`;
    const page = await visit(
      form(`<p>Added Apple</p><table>${row("Apple pie", 1)}${row("Apple", 2)}<tr><td>Postage</table>`),
    );
    await expect(page.press("Remove", { within: "Postage" })).rejects.toThrow(/No button "Remove" within/);
    expect(await sent(await page.newTab(), "Remove", { within: "Apple" })).toBe("id=2");
    expect(await sent(page, "Remove item 1")).toBe("id=1");
  });

  it.each([
    ["<label>A<input disabled></label>", (page) => page.fill("A", "x"), /"A" is disabled/],
    ["<label>A<input readonly></label>", (page) => page.fill("A", "x"), /"A" is read-only/],
    ["<label>A<input required></label>", (page) => page.press("Send"), /"A" is required/],
    ["<label>A<textarea></textarea></label>", (page) => page.enter("A"), /starts a new line/],
    ["<label>A<select><option>x</select></label>", (page) => page.choose("A", "y"), /It has: "x"/],
    [
      "<label>A<select><option>x<option>y</select></label>",
      (page) => page.choose("A", "x", "y"),
      /exactly one/,
    ],
    ["<button hidden>A</button>", (page) => page.press("A"), /No button "A"/],
    ["<button type=button>A</button>", (page) => page.press("A"), /submits no form/],
    ["<a href=https://example.com/>A</a>", (page) => page.follow("A"), /outside the app/],
    ["", (page) => page.back(), /no earlier page/],
  ])("refuses what a person could not do: %s", async (html, step, message) => {
    const page = await visit(form(html));
    await expect(async () => step(page)).rejects.toThrow(message);
  });
});

describe("moving", () => {
  it("goes back to what was typed, with no request, and reloads by posting again", async () => {
    const seen = [];
    const app = new Hono().all("/", async (c) => {
      seen.push(`${c.req.method} ${await c.req.text()}`);
      return c.html("<form method=post><label>Age<input name=age></label></form>");
    });
    const page = await visit(app);
    page.fill("Age", 25);
    await page.enter("Age");
    await page.reload();
    await page.back();
    expect(page.value("Age")).toBe("25");
    expect(seen).toEqual(["GET ", "POST age=25", "POST age=25"]);
  });

  it("keeps the entries of two tabs apart", async () => {
    const page = await visit(form("<label>A<input name=a></label>"));
    page.fill("A", "one");
    const tab = await page.newTab();
    expect(tab.value("A")).toBe("one");
    tab.fill("A", "two");
    expect([await sent(page), await sent(tab)]).toEqual(["a=one", "a=two"]);
  });

  it("stops at a redirect to another site, and gives up on a loop", async () => {
    const app = new Hono()
      .get("/", (c) => c.redirect("https://example.com/pay", 303))
      .get("/loop", (c) => c.redirect("loop"));
    const page = await visit(app);
    expect([page.status, page.headers.get("location")]).toEqual([303, "https://example.com/pay"]);
    await expect(page.open("/loop")).rejects.toThrow(/More than 20 redirects/);
  });

  it("sends the given headers and address", async () => {
    const app = new Hono().get("/in", (c) =>
      c.text(`${c.req.header("accept-language")} ${c.env.incoming.socket.remoteAddress}`),
    );
    const page = await visit(app, { url: "/in", headers: { "Accept-Language": "de" }, address: "192.0.2.1" });
    expect(page.text).toBe("de 192.0.2.1");
  });

  it("hands the other options to a class, and refuses them for a finished app", async () => {
    const App = Object.assign(class {}, { app: (options) => site(JSON.stringify(options)) });
    expect((await visit(App, { url: "/", lang: "de" })).text).toBe('{"lang":"de"}');
    await expect(visit(site(""), { lang: "de" })).rejects.toThrow(/cannot take lang/);
  });
});
