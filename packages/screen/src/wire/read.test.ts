import fc from "fast-check";
import { Hono } from "hono";
import { field, ScreenApp } from "screenapp";
import { describe, expect, it } from "vitest";
import { listen } from "../../../../test/browser.ts";
import { carried, post } from "../../test/requests.ts";
import { WIRE } from "./names.ts";
import { parseUrlencoded } from "./urlencoded.ts";

const numRuns = Number(process.env.FUZZ_RUNS ?? 500);
const FORM = { "content-type": "application/x-www-form-urlencoded" };
const MULTIPART = { "content-type": "multipart/form-data; boundary=B" };
const part = (name, value, more = "") =>
  `--B\r\nContent-Disposition: form-data; name="${name}"${more}\r\n\r\n${value}\r\n`;

class Echo extends ScreenApp {}
const app = Echo.app();
const send = (body, headers = FORM, to = app) =>
  to.request("/", { method: "POST", body, headers, duplex: "half" });

describe("reading params", () => {
  it("reads a query, a form and a multipart form alike", async () => {
    const expected = [
      ["a", "ä &"],
      ["a", "2"],
      ['b"', ""],
    ];
    const query = new URLSearchParams(expected).toString();
    const multipart = `${part("a", "ä &")}${part("a", "2")}${part("b%22", "")}--B--\r\n`;
    for (const response of [
      await app.request(`/?${query}`),
      await send(query),
      await send(multipart, MULTIPART),
    ]) {
      expect(carried(await response.text())).toEqual(expected);
    }
  });

  it("reads a form that a middleware has read already", async () => {
    const outer = new Hono().use(async (c, next) => {
      await c.req.text();
      await next();
    });
    expect(carried(await (await post(outer.route("/", app), { a: "1" })).text())).toEqual([["a", "1"]]);
  });

  it("answers HEAD without a body, and refuses other methods and other formats", async () => {
    const head = await app.request("/", { method: "HEAD" });
    expect([head.status, await head.text(), head.headers.get("content-type")]).toEqual([
      200,
      "",
      "text/html; charset=utf-8",
    ]);
    expect((await app.request("/", { method: "PUT" })).status).toBe(405);
    expect((await send("{}", { "content-type": "application/json" })).status).toBe(415);
  });

  it("reads characters that were not escaped, and lets no NUL end a name or a value", () => {
    const pairs = [];
    parseUrlencoded("é語😀=%C3%A4ä%C3&a\0b=c%00d&%EF%BB%BFe", (...pair) => pairs.push(pair));
    expect(pairs).toEqual([
      ["é語😀", "ää\uFFFD"],
      ["a\uFFFDb", "c\uFFFDd"],
      ["\uFEFFe", ""],
    ]);
  });

  it("parses as URLSearchParams does", () => {
    const unit = fc.constantFrom(
      ..."a=&+%; ".split(""),
      "%2",
      "%20",
      "%2B",
      "%C3",
      "%A4",
      "%ff",
      "%F0%9F",
      "%ED%A0%80",
      "%00",
      "%zz",
    );
    fc.assert(
      fc.property(fc.string({ unit }), (text) => {
        const pairs = [];
        parseUrlencoded(text, (name, value) => pairs.push([name, value]));
        expect(pairs).toEqual([...new URLSearchParams(text.replaceAll("%00", "%FF"))]);
      }),
      { seed: 9, numRuns },
    );
  });
});

describe("limits", () => {
  const endless = (text) => {
    let sent = 0;
    const stream = new ReadableStream({
      pull(controller) {
        const chunk = new TextEncoder().encode(sent === 0 ? text : "x".repeat(65_536));
        sent += chunk.length;
        if (sent > 2 ** 26) controller.close();
        else controller.enqueue(chunk);
      },
    });
    return { stream, sent: () => sent };
  };

  it.each([
    ["a form", "a=", FORM],
    ["a multipart field", part("a", ""), MULTIPART],
    ["a file that was not asked for", part("a", "", '; filename="a"'), MULTIPART],
    ["a multipart preamble", "x", MULTIPART],
  ])("stops reading %s soon after 1 MiB, and names the limit", async (_, start, headers) => {
    const { stream, sent } = endless(start);
    const response = await send(stream, headers);
    expect([response.status, await response.text()]).toEqual([
      413,
      expect.stringContaining("1,048,576 bytes (limits.bodyBytes)"),
    ]);
    expect(sent()).toBeLessThan(2 ** 21);
  });

  it("gets the 413 to a real client, chunked or not", async () => {
    const server = await listen(app);
    const text = `a=${"x".repeat(2 ** 21)}`;
    for (const body of [text, new Blob([text]).stream()]) {
      const response = await fetch(server.url, { method: "POST", body, headers: FORM, duplex: "half" });
      expect(response.status).toBe(413);
    }
    await server.close();
  });

  it("takes 10,000 params and refuses one more", async () => {
    expect((await send("a=1&".repeat(10_000))).status).toBe(200);
    const refused = await send("a=1&".repeat(10_001));
    expect([refused.status, await refused.text()]).toEqual([413, expect.stringContaining("10,000 params")]);
    expect((await send(`screen_encoded=${"a%26".repeat(10_001)}`)).status).toBe(413);
  });

  it("takes other limits", async () => {
    const small = Echo.app({ limits: { bodyBytes: 400, params: 2 } });
    expect((await send(`a=${"x".repeat(398)}`, FORM, small)).status).toBe(200);
    expect((await send(`a=${"x".repeat(399)}`, FORM, small)).status).toBe(413);
    expect((await send(`${part("a", "1").repeat(3)}--B--\r\n`, MULTIPART, small)).status).toBe(413);
    expect((await send(`${part("a", "x".repeat(400))}--B--\r\n`, MULTIPART, small)).status).toBe(413);
    expect(
      (await send(`a=${"x".repeat(2 ** 21)}`, FORM, Echo.app({ limits: { bodyBytes: 2 ** 22 } }))).status,
    ).toBe(200);
  });

  it("names a wrong option at start-up", () => {
    expect(() => Echo.app({ limits: { body: 1 } })).toThrow('no limit "body". It takes bodyBytes');
    expect(() => Echo.app({ limits: { params: "many" } })).toThrow("limits.params must be a number");
    expect(() => Echo.app({ secrets: "x" })).toThrow('no option "secrets"');
  });
});

describe("broken input", () => {
  class Busy extends ScreenApp {
    mainFields() {
      return {
        a: field.date("A"),
        b: field.list("B", this.itemFields(), { screen: "item" }),
        c: field.password("C"),
      };
    }
    mainScreen() {
      return [this.ask(this.mainFields()), this.linkToScreen("check"), this.backButton()];
    }
    itemFields() {
      return { d: field.number("D", { optional: true }) };
    }
    itemScreen() {
      return [this.ask(this.itemFields()), this.goToScreen(this.lastScreen())];
    }
    checkScreen() {
      return this.summary("main");
    }
    goAction() {
      return this.redirectToScreen(this.lastScreen(), {}, { carry: true });
    }
    checkAuthUser(user) {
      return user === "a";
    }
    isPublic(name) {
      return name !== "check";
    }
  }

  it("never gives a 500, whatever the framework's own params hold", async () => {
    const busy = Busy.app({ lang: (_, param) => param("a"), limits: { loginAttempts: 10_000 } });
    const word = fc.constantFrom(
      "",
      "0",
      "1",
      "a",
      "b",
      "d",
      "b.1",
      "b.1.d",
      "main",
      "item",
      "check",
      "go",
      "login",
      "add",
      "change",
      "remove",
      "some",
      "__proto__",
      "screen_user",
      "%",
      "%ff",
      "%00",
      "screen_functiongo%3D",
    );
    const name = fc.oneof(
      word,
      fc.constantFrom(...Object.values(WIRE)),
      word.map((target) => WIRE.target + target),
      fc.constant(WIRE.lastName),
    );
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(name, word), { maxLength: 12, size: "max" }),
        fc.boolean(),
        async (pairs, isPost) => {
          const text = pairs.map((pair) => pair.join("=")).join("&");
          expect((await (isPost ? send(text, FORM, busy) : busy.request(`/?${text}`))).status).toBeLessThan(
            500,
          );
        },
      ),
      { seed: 10, numRuns: numRuns * 2 },
    );
  });

  it("never gives a 500, or hangs, on damaged multipart", async () => {
    const unit = fc.constantFrom(
      "--B",
      "--B--",
      "\r\n",
      "\n",
      "x",
      part("a", "1"),
      part("f", "1", '; filename="f"'),
      "Content-Disposition: form-data",
      '; name="n"',
      "; filename*=x''%ff",
      "Content-Type: text/plain; charset=klingon",
      ": ",
    );
    await fc.assert(
      fc.asyncProperty(fc.array(unit), async (pieces) => {
        const body = ReadableStream.from(pieces.map((piece) => Buffer.from(piece)));
        expect([200, 400]).toContain((await send(body, MULTIPART)).status);
      }),
      { seed: 11, numRuns },
    );
    expect((await send("x", { "content-type": "multipart/form-data" })).status).toBe(400);
    expect((await send(part("a", "cut off"), MULTIPART)).status).toBe(400);
  });
});
