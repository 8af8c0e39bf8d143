import { fork } from "node:child_process";
import { once } from "node:events";
import { Agent, request } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { describe, expect, it, onTestFinished } from "vitest";

const SERVER = fileURLToPath(new URL("../../test/small-heap.ts", import.meta.url));
const FORM = { "content-type": "application/x-www-form-urlencoded" };
const PERSON = { ...FORM, "sec-fetch-site": "same-origin" };
const NEARLY_1_MB = "x".repeat(1_000_000);

/** Starts a server with a heap of 256 MB. All requests share one connection, for as long as it lasts. */
async function start() {
  const child = fork(SERVER, {
    execArgv: ["--max-old-space-size=256", "--expose-gc", "--import=tsx"],
    stdio: ["ignore", "ignore", "pipe", "ipc"],
  });
  const agent = new Agent({ keepAlive: true, maxSockets: 1 });
  onTestFinished(() => {
    agent.destroy();
    child.kill("SIGKILL");
  });
  let log = "";
  child.stderr.on("data", (chunk) => {
    log += chunk;
  });
  const [port] = await once(child, "message");

  /** `body` is text, or a function that writes it. */
  const send = (path, body, headers = FORM) =>
    new Promise((resolve, reject) => {
      const options = { host: "127.0.0.1", port, path, agent, headers, signal: AbortSignal.timeout(20_000) };
      const outgoing = request({ ...options, method: body ? "POST" : "GET" }, async (response) => {
        const chunks = await response.toArray().catch(reject);
        resolve({ status: response.statusCode, headers: response.headers, text: chunks?.join("") });
      }).on("error", reject);
      if (typeof body === "function") body(outgoing);
      else outgoing.end(body);
    });
  const expectToAnswer = async () =>
    expect((await send("/", "screen_functiondone=&name=Ada")).text).toContain("Done");
  const megabytesHeld = async () => Number((await send("/heap")).text) / 2 ** 20;
  return { send, expectToAnswer, megabytesHeld, log: () => log };
}

describe("a process with a heap of 256 MB still answers after", () => {
  it("a summary that nobody awaits has failed", async () => {
    const { send, expectToAnswer } = await start();
    const { status, text } = await send("/unawaited?screen_functioncheck=");
    expect([status, text.includes('data-screen="main"')]).toEqual([200, true]);
    await expectToAnswer();
  });

  it("a check and a flow have read their own screen's answers", async () => {
    const { send, expectToAnswer, log } = await start();
    const checked = await send("/check", "screen_functiondone=&screen_last_name=main&name=Ada");
    expect([checked.status, (await send("/flow")).status]).toEqual([500, 500]);
    await expect
      .poll(() => log().match(/Circular\w+ reads its answers in a circle: main → main/g))
      .toHaveLength(2);
    await expectToAnswer();
  });

  it.each([
    [
      "a language",
      "/languages",
      (n) =>
        `screen_functiondone=&screen_lang=de-DE-x-tag${n}-abcdef&lang=de-DE-x-page${n}-abcdef&screen_last_name=main&name=A&age=1`,
    ],
    [
      "a selector and a stored value",
      "/keeper",
      (n) => `screen_functionkeep=&short=a-rather-short-text-${n}`,
    ],
  ])("large posts that each bring %s to remember", async (_, path, fieldsOf) => {
    const { send, expectToAnswer, megabytesHeld } = await start();
    const before = await megabytesHeld();
    for (let n = 0; n < 130; n++)
      expect((await send(path, `${fieldsOf(n)}&screen_padding=€${NEARLY_1_MB}`)).status).toBe(200);
    expect((await megabytesHeld()) - before).toBeLessThan(30);
    await expectToAnswer();
  });

  it("posts that were refused before their end, on the same connection", async () => {
    const { send, expectToAnswer } = await start();
    const large = `name=${NEARLY_1_MB.repeat(8)}`;
    const multipart = { ...PERSON, "content-type": "multipart/form-data; boundary=b" };
    const slowly = async (outgoing) => {
      outgoing.write(large);
      await sleep(700);
      outgoing.end("x");
    };
    for (const [body, headers, status] of [
      [large, FORM, 413],
      [large, PERSON, 413],
      [slowly, PERSON, 413],
      [`--b\r\nContent-Disposition: form-data; name="name"\r\n\r\n${large}\r\n--b--\r\n`, multipart, 413],
      [large, { ...FORM, "sec-fetch-site": "cross-site" }, 403],
    ]) {
      const refusal = await send("/", body, headers);
      expect([refusal.status, refusal.headers.connection]).toEqual([status, "close"]);
      expect(refusal.text).toContain("</html>");
      await expectToAnswer();
    }
    const { status, headers } = await send("/", "a=1&".repeat(20_000));
    expect([status, headers.connection]).toEqual([413, "keep-alive"]);
  });
});
