import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { describe, expect, it } from "vitest";
import { project, start } from "../../test/run-cli.ts";
import { PATIENTLY, watched } from "../../test/watched.ts";

const PAGE = { headers: { accept: "text/html" } };
const read = async (url, init?) => (await fetch(url, init)).text();

/** An app that prints each request. `until(name)` waits for the test to make a file of that name. */
const app = (word, { load = "", answer = "" } = {}) => `import { existsSync } from "node:fs";
  const until = async (name) => { while (!existsSync(name)) await new Promise((go) => setTimeout(go, 10)); };
  ${load}
  export default { async fetch(request, { incoming }) {
    const { pathname } = new URL(request.url);
    console.log("${word} got " + request.method + " " + pathname);
    ${answer}
    return new Response("${word} " + await request.text());
  } };`;

describe("serve --watch", () => {
  it("finishes the request in flight, holds new ones with their bodies, and runs each once", async () => {
    const answer = `if (pathname === "/slow") await until("answer");`;
    const server = await watched({ "app.js": app("old", { answer }) });
    const inFlight = read(`${server.url}slow`, { method: "POST", body: "a" });
    await server.printed(/old got POST/);

    server.save("app.js", app("new", { load: `console.log("loading"); await until("load");` }));
    writeFileSync(join(server.folder, "answer"), "");
    expect(await inFlight).toBe("old a");
    await server.printed(/loading/);
    const body = "x".repeat(3_000_000);
    const held = read(`${server.url}held`, { method: "POST", body });
    // The script is answered at once, so by then the request before it has had its chance to be refused.
    await read(`${server.url}__screenapp/reload.js`);
    writeFileSync(join(server.folder, "load"), "");
    expect((await held) === `new ${body}`).toBe(true);

    server.child.kill();
    expect((await server.ended).stdout.match(/.* got .*/g)).toEqual([
      "old got POST /slow",
      "new got POST /held",
    ]);
  });

  it("answers every one of a stream of POSTs once, through three restarts", async () => {
    const server = await watched({ "app.js": app("v0") });
    let [sent, version] = [0, 0];
    const client = async () => {
      while (version <= 3) {
        const id = sent++;
        const [word, echo] = (await read(server.url + id, { method: "POST", body: `${id}` })).split(" ");
        expect(echo).toBe(`${id}`);
        if (word === `v${version}` && ++version <= 3) server.save("app.js", app(`v${version}`));
      }
    };
    await Promise.all([client(), client(), client()]);
    server.child.kill();
    expect((await server.ended).stdout.match(/ got POST/g)).toHaveLength(sent);
  });

  it.each([
    ["lib.ts", "export const a = 1;\nconst = <b>;", /^lib\.ts:2\n\nParseError: Unexpected token\n$/],
    ["lib.js", "export const a = 1;\nconst = 2;", /^lib\.js:2\n\nSyntaxError: Unexpected token '='\n$/],
    ["lib.ts", "type A = 1;\n\nthrow new RangeError('no');", /^lib\.ts:3\n\nRangeError: no\n$/],
    ["lib.js", "\nJSON.parse('{');", /^lib\.js:2\n\nSyntaxError: .*JSON/],
    ["lib.js", "import './gone.js';", /Cannot find module .*gone\.js/],
    ["lib.js", "process.exit(3);", /^The app ended with status 3/],
  ])("shows why %s does not load, from the first start: %j", async (name, source, expected) => {
    const main = name.replace("lib", "app");
    const server = await watched({ [main]: `import "./${name}";`, [name]: source });
    const response = await fetch(server.url);
    expect([response.status, await response.text()]).toEqual([500, expect.stringMatching(expected)]);
  });

  it("shows an error that ends the app later, and does not repeat the request that met it", async () => {
    const answer = `await new Promise(() => setTimeout(() => { throw new Error("late"); }));`;
    const server = await watched({ "app.js": app("old", { answer }) });
    expect(await read(server.url, { method: "POST" })).toMatch(/not sent again/);
    await server.printed(/Waiting for a change/);
    expect(await read(server.url)).toBe("app.js:7\n\nError: late\n");
    server.save("app.js", app("new"));
    await server.printed(/Serving.*Serving/s);
    server.child.kill();
    expect((await server.ended).stdout.match(/.* got .*/g)).toEqual(["old got POST /"]);
  });

  it("gives the app the client's address, Host and headers, as they are without it", async () => {
    const answer = `const { remoteAddress, remotePort, localPort } = incoming.socket;
      return Response.json([request.url, remoteAddress, remotePort, localPort, incoming.rawHeaders, [...request.headers]]);`;
    const server = await watched({ "app.js": app("", { answer }) });
    const headers = ["Host", "shop.example", "Connection", "close", "X-Twice", "1", "X-Twice", "2"];
    const [reply] = await once(request(`${server.url}a?b`, { headers }).end(), "response");
    const { localPort, remotePort } = reply.socket;
    expect(JSON.parse(await text(reply))).toEqual([
      "http://shop.example/a?b",
      "127.0.0.1",
      localPort,
      remotePort,
      headers,
      [
        ["connection", "close"],
        ["host", "shop.example"],
        ["x-twice", "1, 2"],
      ],
    ]);
  });

  it("passes streams and downloads untouched, and lets no event stream hold up a restart", async () => {
    const answer = `const headers = { "content-type": pathname === "/events" ? "text/event-stream" : "text/html" };
      if (pathname === "/file") return new Response("<p>é", { headers: { ...headers, "content-disposition": "attachment" } });
      return new Response(new ReadableStream({ async start(stream) {
        stream.enqueue(Buffer.from("first"));
        await until(pathname.slice(1));
        stream.enqueue(Buffer.from("last"));
        stream.close();
      } }), { headers });`;
    const server = await watched({ "app.js": app("old", { answer }) }, ["--grace", "3600"]);
    expect(await read(`${server.url}file`, PAGE)).toBe("<p>é");
    await fetch(`${server.url}events`);
    const chunks = (await fetch(`${server.url}stream`, PAGE)).body
      .pipeThrough(new TextDecoderStream())
      .values();
    expect((await chunks.next()).value).toBe("first");

    server.save("app.js", app("new"));
    writeFileSync(join(server.folder, "stream"), "");
    expect(await text(chunks)).toBe("last");
    await expect.poll(() => read(server.url), PATIENTLY).toBe("new ");
  });

  it("tells no page of another site about errors", async () => {
    const { url } = await watched({ "app.js": app("") });
    const headers = { origin: "http://other.example", "sec-websocket-key": "a" };
    expect((await fetch(`${url}__screenapp/reload`, { headers })).status).toBe(403);
  });

  const stuck = app("old", { answer: `console.log("pid " + process.pid); for (;;);` });
  const isRunning = (pid) => {
    try {
      // An orphan that has ended may stay listed, as a zombie.
      return (
        process.kill(pid, 0) &&
        !/\) Z/.test(process.platform === "linux" ? readFileSync(`/proc/${pid}/stat`, "utf8") : "")
      );
    } catch {
      return false;
    }
  };

  it("replaces an app that is stuck in a loop", async () => {
    const server = await watched({ "app.js": stuck }, ["--grace", "1"]);
    const lost = read(server.url);
    await server.printed(/pid/);
    server.save("app.js", app("new"));
    expect(await lost).toMatch(/not sent again/);
    expect(await read(server.url)).toBe("new ");
  });

  it("leaves no child after a second Ctrl-C, even one that is stuck", async () => {
    const server = await watched({ "app.js": stuck }, ["--grace", "3600"]);
    fetch(server.url).catch(() => {});
    const pid = Number(await server.printed(/pid (\d+)/));
    server.child.kill("SIGINT");
    await expect
      .poll(() => read(`${server.url}__screenapp/reload.js`).catch(() => "closed"), PATIENTLY)
      .toBe("closed");
    server.child.kill("SIGINT");
    await server.ended;
    await expect.poll(() => isRunning(pid), PATIENTLY).toBe(false);
  });

  it.each(["SIGINT", "SIGKILL"])("leaves no child after %s while the app loads", async (signal) => {
    const folder = project({
      "app.mjs": app("", { load: `console.log("pid " + process.pid); await until("never");` }),
    });
    const server = start(folder, ["serve", "app.mjs", "--watch", "--port", "0"]);
    const pid = Number(await server.printed(/pid (\d+)/));
    server.child.kill(signal);
    await expect.poll(() => isRunning(pid), PATIENTLY).toBe(false);
  });

  it("changes a page by its script alone, and without the flag has neither script nor route", async () => {
    const files = {
      "app.js": `import { ScreenApp } from "screenapp"; export default class extends ScreenApp { mainScreen() { return "Hi"; } }`,
    };
    const { url, folder } = await watched(files);
    const plainUrl = await start(folder, ["serve", "app.js", "--port", "0"]).printed(/at (http:\S+)/);
    const [page, plain] = await Promise.all([fetch(url, PAGE), fetch(plainUrl, PAGE)]);
    const headersOf = ({ headers }) => [...headers].filter(([name]) => !/^(date|content-length)$/.test(name));
    expect(headersOf(page)).toEqual(headersOf(plain));
    const html = await plain.text();
    expect(html).not.toContain("<script");
    expect((await page.text()).split(/<script.*<\/script>$/)).toEqual([html, ""]);
    expect((await fetch(`${plainUrl}__screenapp/reload.js`)).status).toBe(404);
  });
});
