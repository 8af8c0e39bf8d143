import { Hono } from "hono";
import { describe, expect, it } from "vitest";
import { site } from "../test/site.ts";
import { clientAddress, isHttps, sessions } from "./index.ts";

const write = (session) => session.set("a", 1);
const cookieFor = async (options, request) =>
  (await site(options).browser().send(write, request)).setCookie.replace(/=[\w-]{43}/, "=ID");
const https = { url: "https://shop.test/" };

describe("the cookie", () => {
  it.each([
    [{}, {}, "session=ID; Path=/; HttpOnly; SameSite=Lax"],
    [{}, https, "__Host-session=ID; Path=/; HttpOnly; Secure; SameSite=Lax"],
    [
      {},
      { headers: { "x-forwarded-proto": "https" } },
      "__Host-session=ID; Path=/; HttpOnly; Secure; SameSite=Lax",
    ],
    [{ secure: true }, {}, "__Host-session=ID; Path=/; HttpOnly; Secure; SameSite=Lax"],
    [{ path: "/shop" }, https, "__Secure-session=ID; Path=/shop; HttpOnly; Secure; SameSite=Lax"],
    [
      { name: "id", domain: "shop.test" },
      https,
      "id=ID; Domain=shop.test; Path=/; HttpOnly; Secure; SameSite=Lax",
    ],
    [
      { lifetime: "5y", sameSite: "Strict" },
      {},
      "session=ID; Max-Age=34560000; Path=/; HttpOnly; SameSite=Strict",
    ],
  ])("under %j and %j is %s", async (cookie, request, expected) => {
    expect(await cookieFor({ cookie }, request)).toBe(expected);
  });

  it("keeps its name between a POST and a GET behind a proxy that does not say it ends TLS", async () => {
    const visitor = site().browser();
    const { setCookie } = await visitor.send(write, {
      method: "POST",
      headers: { origin: "https://shop.test" },
    });
    expect(setCookie).toContain("Secure");
    expect(await visitor.data()).toEqual({ a: 1 });
  });

  it("is found among other cookies, and only under its whole name", async () => {
    const { visitorWith, browser } = site({ id: { generate: () => "a;b=c%", validate: () => true } });
    const { cookie } = await visitorWith({ a: 1 });
    for (const header of [`my-session=x; ${cookie}; z=1`, `b=session=x;${cookie}`, `${cookie}; session=x`]) {
      expect(await browser(header).data()).toEqual({ a: 1 });
    }
    for (const header of [`my-${cookie}`, `b=x ${cookie}`, "session=%E0%A4%A", "session="]) {
      expect(await browser(header).data()).toEqual({});
    }
  });

  it("is not read without its prefix on https", async () => {
    const visitor = await site().visitorWith({ a: 1 });
    expect(await visitor.run((session) => session.isNew, https)).toBe(true);
  });

  it.each([
    [{ name: "my session" }, /name/],
    [{ path: "shop" }, /path/],
    [{ domain: "https://shop.test" }, /domain/],
    [{ name: "__Host-id", path: "/shop" }, /neither/],
    [{ sameSite: "None", secure: false }, /not secure/],
  ])("is refused at start-up under %j", (cookie, message) => {
    expect(() => sessions({ cookie })).toThrow(message);
  });

  it("reaches a raw response, beside its own cookies, and a redirect with immutable headers", async () => {
    const { browser } = site();
    const raw = new Response("body", { headers: { "set-cookie": "theme=dark" } });
    const { response } = await browser().send((session) => write(session) ?? raw);
    expect(response.headers.getSetCookie()).toEqual(["theme=dark", expect.stringMatching(/^session=/)]);
    expect(await response.text()).toBe("body");
    const redirect = await browser().send(
      (session) => write(session) ?? Response.redirect("http://shop.test/a"),
    );
    expect(redirect).toMatchObject({ status: 302, setCookie: expect.stringMatching(/^session=/) });
  });

  it.each([
    [undefined, "private, no-cache"],
    ["public, max-age=60, s-maxage=600", "private, max-age=60"],
    ['private="a, b", no-store', "private, no-store"],
  ])("turns Cache-Control %s into %s", async (given, expected) => {
    const { response } = await site()
      .browser()
      .send((session, c) => write(session) ?? c.header("Cache-Control", given));
    expect(response.headers.get("Cache-Control")).toBe(expected);
  });
});

describe("other transports", () => {
  it("a header carries the token both ways", async () => {
    const client = site({ transport: "header" }).browser();
    const { response, setCookie } = await client.send(write);
    const request = { headers: { "X-Session": response.headers.get("X-Session") } };
    expect([setCookie, await client.run((session) => session.get("a"), request)]).toEqual([undefined, 1]);
    expect((await client.send((s) => s.destroy(), request)).response.headers.get("X-Session")).toBe("");
  });

  it("a param carries the token that the app puts in its links", async () => {
    const client = site({ transport: "param" }).browser();
    const token = await client.run(
      async (session) => write(session) ?? ((await session.flush()) && session.token),
    );
    expect(await client.run((s) => s.get("a"), { url: `http://shop.test/?screen_session=${token}` })).toBe(1);
  });

  it("a param is ignored unless it is asked for", async () => {
    const { visitorWith, browser } = site();
    const url = `http://shop.test/?screen_${(await visitorWith({ a: 1 })).cookie}`;
    expect(await browser().run((session) => session.isNew, { url })).toBe(true);
  });

  it("your own hears only of what is new, however often the request commits", async () => {
    const heard = [];
    const transport = {
      read: async () => undefined,
      write: () => heard.push("write"),
      clear: () => heard.push("clear"),
    };
    const manager = sessions({ transport });
    const app = new Hono().get("/", async (c) => {
      const { session, commit } = manager.attach(c);
      for (const step of [() => {}, write, write, (s) => s.regenerate(), (s) => s.destroy(), () => {}]) {
        await step(await session());
        await commit();
        heard.push("|");
      }
      return c.text(heard.join(""));
    });
    expect(await (await app.request("/")).text()).toBe("|write||write|clear||");
  });
});

describe("the client", () => {
  const ask = (read, headers, env) =>
    new Hono()
      .get("/", (c) => c.json([read(c) ?? null]))
      .request("/", { headers }, env)
      .json()
      .then(([answer]) => answer);
  const node = { incoming: { socket: { remoteAddress: "::ffff:10.0.0.1" } } };
  const forwarded = { "x-forwarded-for": "6.6.6.6, [2001:DB8::1]:443, 192.0.2.7:5000" };

  it.each([
    [false, forwarded, node, "10.0.0.1"],
    [true, forwarded, node, "192.0.2.7"],
    [2, forwarded, node, "2001:db8::1"],
    [true, {}, node, "10.0.0.1"],
    [false, {}, { requestIP: () => ({ address: "::1" }) }, "::1"],
    [false, {}, { remoteAddr: { hostname: "192.0.2.9" } }, "192.0.2.9"],
    [false, {}, undefined, null],
  ])("has an address under trustProxy %s (case %#)", async (trust, headers, env, expected) => {
    expect(await ask((c) => clientAddress(c, trust), headers, env)).toBe(expected);
  });

  it.each([
    [false, { "x-forwarded-proto": "https" }, false],
    [true, { "x-forwarded-proto": "HTTPS, http" }, true],
    [true, { "x-forwarded-proto": "http" }, false],
    [true, { forwarded: 'for=192.0.2.7;proto="https"' }, true],
    [true, { forwarded: "proto=http, for=a;proto=https" }, false],
  ])("under trustProxy %s with %j is on https: %s", async (trust, headers, expected) => {
    expect(await ask((c) => isHttps(c, trust), headers)).toBe(expected);
  });
});
