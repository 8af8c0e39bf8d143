import { deepEqual, equal, match, ok } from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { mkdirSync, readdirSync } from "node:fs";
import { request } from "node:http";
import { connect, type Socket } from "node:net";
import { join } from "node:path";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { scratch, serverFile, startNode } from "../tools/processes.ts";
import { figure, printTable } from "../tools/report.ts";
import { FORM } from "../tools/wrk.ts";
import { vitalsOf } from "./soak.ts";

const MIB = Buffer.alloc(2 ** 20, "x");
const LEAVE = "screen_last_name=main&screen_functionnext=";
const MULTIPART = { "content-type": "multipart/form-data; boundary=B" };
const part = (name: string, more = ""): string =>
  `\r\n--B\r\nContent-Disposition: form-data; name="${name}"${more}\r\n\r\n`;
const mebibytes = (count: number): Buffer[] => Array(count).fill(MIB);

type Case = [name: string, headers: object, body: (string | Buffer)[], status: number, message: RegExp];

/** Sends the body in chunks, and takes the reply whenever it comes, as a browser does. */
async function post(url: string, headers: object, body: (string | Buffer)[]): Promise<[number, string]> {
  // Asked to close, the server may do so while the body is still being sent, and the reply is then lost.
  const outgoing = request(url, {
    method: "POST",
    headers: { connection: "keep-alive", ...headers },
    agent: false,
  });
  Readable.from(body).pipe(outgoing);
  const [response] = await once(outgoing, "response");
  outgoing.on("error", () => {});
  const reply = await text(response);
  outgoing.destroy();
  return [response.statusCode, reply];
}

export async function measureLimits(): Promise<void> {
  await measureBudgets();
  await measureRequests();
}

/** What a response may hold and store. */
async function measureBudgets(): Promise<void> {
  const server = await startNode(["--max-old-space-size=256", serverFile("budgets")]);
  const storedBytes = async (): Promise<number> => Number(await (await fetch(`${server.url}stored`)).text());
  const junk = `&junk=${randomBytes(750_000).toString("base64url")}`;
  const quotes = `&junk=${'"'.repeat(1_000_000)}`;
  const cases: [name: string, body: string, status: number, message: RegExp][] = [
    ["1 MB to a page of 340 forms", `screen_functionforms=&count=340${junk}`, 413, /limits\.pageBytes/],
    ["The same, all quotes", `screen_functionforms=&count=340${quotes}`, 413, /limits\.pageBytes/],
    ["5,200 links that each name 2 KB", "screen_functionlinks=&count=5200", 413, /limits\.parkedBytes/],
    ["1 MB to 20,000 such links", `screen_functionlinks=&count=20000${junk}`, 413, /limits\.parkedBytes/],
    ["1 MB to 50 such links", `screen_functionlinks=&count=50${junk}`, 200, /screen_parked/],
  ];

  const rows: string[][] = [];
  for (const [name, body, status, message] of cases) {
    const before = await storedBytes();
    const started = performance.now();
    const [got, reply] = await post(server.url, FORM, [body]);
    const time = `${figure(performance.now() - started)} ms`;
    const stored = (await storedBytes()) - before;
    rows.push([name, String(got), time, `${figure(stored)} bytes`]);
    equal(got, status, name);
    match(reply, message);
    ok(stored <= 3 * body.length, `${name}: ${stored} bytes were stored`);
  }
  printTable("Ten times each budget, under a 256 MB heap", ["Request", "Status", "Time", "Stored"], rows);
  console.log(`\nPeak resident memory: ${figure(server.peakMemory())} MiB`);
  equal(server.errors(), "");
  await server.stop();
}

/** What a request may send. */
async function measureRequests(): Promise<void> {
  const uploads = join(scratch, "limits");
  mkdirSync(uploads);
  const server = await startNode(["--expose-gc", "--max-old-space-size=256", serverFile("mixed")], {
    SCREENAPP_UPLOADS: uploads,
  });
  const form = await (await fetch(`${server.url}?screen_functionproof=`)).text();
  const permit = /name="screen_upload" value="([^"]+)"/.exec(form)?.[1];
  const start = `${part("screen_upload")}${permit}${part("screen_last_name")}proof${part("screen_functioncheck")}`;
  const file = part("proof", '; filename="a.bin"');
  const end = "\r\n--B--\r\n";
  const guests = Array.from({ length: 1000 }, (_, id) => `guests=${id}`).join("&");

  const cases: Case[] = [
    [
      "A body of 10 MiB",
      { ...FORM, "content-length": 10 * 2 ** 20 },
      mebibytes(10),
      413,
      /limits\.bodyBytes/,
    ],
    ["The same, chunked", FORM, mebibytes(10), 413, /limits\.bodyBytes/],
    ["The same, multipart", MULTIPART, [part("a"), ...mebibytes(10), end], 413, /limits\.bodyBytes/],
    ["100,000 params", FORM, ["a=1&".repeat(100_000)], 413, /limits\.params/],
    ["A file of 250 MiB", MULTIPART, [start, file, ...mebibytes(250), end], 422, /no larger than 25 MB/],
    ["200 files", MULTIPART, [start, `${file}x`.repeat(200), end], 413, /limits\.files/],
    [
      "An upload of 5,000 MiB",
      { ...MULTIPART, "content-length": 5000 * 2 ** 20 },
      [start, file, ...mebibytes(5000)],
      413,
      /limits\.fileBytes/,
    ],
    [
      "A list of 1,000 items",
      FORM,
      [`screen_last_name=guests&screen_functionmain=&${guests}`],
      422,
      /no more than 100/,
    ],
    ["An answer of 50,000 emoji", FORM, [`${LEAVE}&notes=${"😀".repeat(50_000)}`], 422, /5,000 characters/],
    [
      "An email address of 2,540 characters",
      FORM,
      [`${LEAVE}&email=${"a".repeat(2540)}`],
      422,
      /254 characters/,
    ],
    ["A number of 150 digits", FORM, [`${LEAVE}&seats=${"9".repeat(150)}`], 422, /too many digits/i],
    [
      "A password of 10,240 characters",
      FORM,
      [`screen_user=bo&screen_passwd=${"x".repeat(10_240)}`],
      401,
      /not right/,
    ],
    ["The 30th wrong password", FORM, ["screen_user=ada&screen_passwd=wrong"], 429, /Too many failed/],
  ];
  for (let attempt = 1; attempt < 30; attempt++)
    await post(server.url, FORM, ["screen_user=ada&screen_passwd=wrong"]);

  const rows: string[][] = [];
  for (const [name, headers, body, status, message] of cases) {
    const started = performance.now();
    const [got, reply] = await post(server.url, headers, body);
    rows.push([name, String(got), `${figure(performance.now() - started)} ms`]);
    equal(got, status, name);
    match(reply, message);
  }
  printTable("Ten times each limit, under a 256 MB heap", ["Request", "Status", "Time"], rows);
  console.log(`\nPeak resident memory: ${figure(server.peakMemory())} MiB`);

  await sleep(1000);
  const before = await vitalsOf(server.url);
  const head = `POST / HTTP/1.1\r\nHost: localhost\r\nContent-Type: ${MULTIPART["content-type"]}\r\nContent-Length: 9000000\r\n\r\n`;
  const clients: Socket[] = [];
  for (let n = 0; n < 200; n++) {
    const client = connect(Number(new URL(server.url).port), "127.0.0.1").on("error", () => {});
    client.resume().write(head + start + file + "x".repeat(200_000));
    clients.push(client);
  }
  await sleep(3000);
  const during = readdirSync(uploads).length;
  for (const client of clients.slice(0, 100)) client.destroy();
  await sleep(35_000);
  const after = await vitalsOf(server.url);
  const left = readdirSync(uploads).length;
  console.log(
    `100 uploads hung up and 100 stalled: ${during} files during, ${left} after 35 s; handles ${before.handles} before, ${after.handles} after`,
  );
  deepEqual([during, left, server.errors()], [200, 0, ""]);
  ok(after.handles <= before.handles + 1, "Handles were left open");
  await server.stop();
}
