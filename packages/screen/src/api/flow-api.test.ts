import { setTimeout as sleep } from "node:timers/promises";
import { Hono } from "hono";
import { HTTPException } from "hono/http-exception";
import { field, flow } from "screenapp";
import { flowApi } from "screenapp/api";
import { memoryStore } from "screenapp/stores/memory";
import { describe, expect, it, onTestFinished, vi } from "vitest";

const GOOD = { age: 30, you: { name: "Zoë", pin: "sesame" } };

/** Two servers on one store. */
function setUp(options = {}) {
  const filed = [];
  const events = [];
  const isTaken = (name) => filed.some(({ value }) => value.name === name);
  const form = flow(async (ask) => {
    if ((await ask("age", field.number("Age"))) < 17) ask.stop("Too young");
    return ask("you", {
      name: field.text("Name", { check: (name) => (isTaken(name) ? "Taken" : undefined) }),
      pin: field.password("PIN"),
      proof: field.file("Proof", { optional: true }),
    });
  });
  const settings = {
    store: memoryStore(),
    caller: (context) => context.req.header("authorization"),
    onEvent: (event) => events.push(event),
    async submit(value, { data, key }) {
      await sleep(5);
      return { reference: filed.push({ value, data, key }) };
    },
    ...options,
  };
  const servers = [0, 1].map(() =>
    new Hono().route(
      "/:area",
      flowApi(() => form, settings),
    ),
  );
  const post = async (data, { path = "/a", key, server = 0, ...headers } = {}) => {
    const response = await servers[server].request(path, {
      method: "POST",
      headers: {
        "content-type": "application/json",
        authorization: "ann",
        ...(key !== undefined && { "idempotency-key": key }),
        ...headers,
      },
      body: data?.constructor === Object ? JSON.stringify(data) : data,
      duplex: "half",
    });
    return {
      status: response.status,
      headers: response.headers,
      body: await response.json().catch(() => {}),
    };
  };
  return { post, filed, events, servers };
}

function useFakeClock(...toFake) {
  vi.useFakeTimers({ toFake });
  onTestFinished(() => void vi.useRealTimers());
}

describe("POST /check", () => {
  it("answers with the run, less its value, to anyone, and files nothing", async () => {
    const { post, filed } = setUp();
    const { status, body } = await post(GOOD, { path: "/a/check", authorization: "" });
    expect([status, Object.keys(body), filed]).toEqual([200, ["status", "errors", "unused", "summary"], []]);
    expect(JSON.stringify(body)).not.toContain("sesame");
    expect((await post({}, { path: "/a/check" })).body).toMatchObject({
      status: "incomplete",
      next: { step: "age" },
    });
  });

  it("speaks the caller's language", async () => {
    const { post } = setUp({ lang: (context) => context.req.header("accept-language") });
    const errorIn = async (lang) =>
      (await post({}, { path: "/a/check", "accept-language": lang })).body.errors.age;
    expect([await errorIn("de"), await errorIn("*;;")]).toEqual([
      expect.stringContaining("„Age“"),
      "Enter an answer for “Age”",
    ]);
  });
});

describe("POST /", () => {
  it("submits the value, and the tidied data without private answers", async () => {
    const { post, filed } = setUp();
    const proof = { name: "a.txt", type: "text/plain", base64: "YWJj" };
    expect(await post({ age: 30, you: { name: " Zoë ", pin: "sesame", proof } })).toMatchObject({
      status: 201,
      body: { reference: 1 },
    });
    const [{ value, data, key }] = filed;
    expect([value.pin, await value.proof.text(), key]).toEqual([
      "sesame",
      "abc",
      expect.stringMatching(/^[\da-f]{64}$/),
    ]);
    expect(data).toEqual({ age: 30, you: { name: "Zoë", proof: expect.any(File) } });
  });

  it.each([
    [
      { ...GOOD, age: "30" },
      { status: "incomplete", errors: { age: expect.stringContaining("wrong type") } },
    ],
    [
      { ...GOOD, age: 16 },
      { status: "stopped", exit: { title: "Too young" } },
    ],
    [
      { ...GOOD, agee: 1 },
      { status: "done", unused: ["agee"] },
    ],
    [JSON.parse(`{"__proto__":{"admin":true},${JSON.stringify(GOOD).slice(1)}`), { unused: ["__proto__"] }],
    [{ ...GOOD, "you.name": "Al", screen_answered: "you" }, { unused: ["you.name", "screen_answered"] }],
  ])("refuses %j", async (data, expected) => {
    const { post, filed } = setUp();
    const { status, headers, body } = await post(data);
    expect([status, headers.get("content-type"), filed]).toEqual([422, "application/problem+json", []]);
    expect(body).toMatchObject(expected);
    expect(JSON.stringify(body)).not.toContain("sesame");
    expect({}.admin).toBeUndefined();
  });

  it.each([undefined, null, "", false, {}])("refuses the caller %j", async (who) => {
    const { post, filed } = setUp({ caller: () => who });
    expect([(await post(GOOD)).status, filed]).toEqual([401, []]);
  });

  it("takes no other method", async () => {
    const response = await setUp().servers[0].request("/a");
    expect([response.status, response.headers.get("allow")]).toEqual([405, "POST"]);
  });

  it("reads a body that the caller's check has read", async () => {
    const { post } = setUp({ caller: async (context) => (await context.req.text()).length });
    expect((await post(GOOD)).status).toBe(201);
  });

  it("names an option that is missing or unknown", () => {
    expect(() => flowApi({}, { submit() {} })).toThrow("submit and caller");
    expect(() => flowApi({}, { submit() {}, caller() {}, stor: "" })).toThrow('no option "stor"');
  });
});

describe("a body", () => {
  it.each([
    ['{"you":{"pin":"sesame"', 400, "not JSON"],
    ["", 400, "not JSON"],
    [Buffer.from([0x7b, 0x22, 0xff, 0x22, 0x3a, 0x31, 0x7d]), 400, "UTF-8"],
    ["[]", 400, "JSON object"],
    ["null", 400, "JSON object"],
    [`{"age":${"[".repeat(100_000)}`, 400, "32 levels"],
    [`{"age":[${"0,".repeat(10_000)}0]}`, 413, "limits.params"],
    [`{"age":"${"a".repeat(2 ** 20)}"}`, 413, "limits.bodyBytes"],
    [`{"a":"base64","base64":["${"a".repeat(2 ** 20)}"]}`, 413, "limits.bodyBytes"],
  ])("that is wrong gets a clear refusal (%#)", async (text, status, detail) => {
    const { post, filed } = setUp();
    for (const path of ["/a", "/a/check"]) {
      const refusal = await post(text, { path });
      expect(refusal).toMatchObject({ status, body: { status, detail: expect.stringContaining(detail) } });
      expect(JSON.stringify(refusal.body)).not.toContain("sesame");
    }
    expect(filed).toEqual([]);
  });

  it("must say that it is JSON", async () => {
    expect((await setUp().post(GOOD, { "content-type": "text/plain" })).status).toBe(415);
  });

  it("may have a byte order mark, and brackets and quotes in its texts", async () => {
    const you = { name: `\\"${"[{".repeat(40)}\\`, pin: "1" };
    expect((await setUp().post(`\uFEFF${JSON.stringify({ age: 30, you })}`)).status).toBe(201);
  });

  it("may hold a file that is larger than the rest may be", async () => {
    const { post } = setUp({ limits: { bodyBytes: 200, fileBytes: 3000 } });
    const withFile = (size) => ({
      ...GOOD,
      you: { ...GOOD.you, proof: { name: "a", base64: Buffer.alloc(size).toString("base64") } },
    });
    expect((await post(withFile(3001))).body.errors["you.proof"]).toContain("too large");
    expect((await post(withFile(4000))).status).toBe(413);
    expect((await post(withFile(3000))).status).toBe(201);
  });

  it("is not read past a limit", async () => {
    let chunks = 0;
    const long = new ReadableStream({
      pull: (controller) =>
        ++chunks > 500 ? controller.close() : controller.enqueue(Buffer.alloc(65536, " ")),
    });
    expect((await setUp().post(long)).status).toBe(413);
    expect(chunks).toBeLessThan(20);
  });

  it("gets a 408 after 30 seconds of silence, counted from its last chunk", async () => {
    useFakeClock("setTimeout", "clearTimeout");
    const { post, filed } = setUp();
    let sender;
    const answered = vi.fn((reply) => reply);
    const reply = post(new ReadableStream({ start: (controller) => (sender = controller) })).then(answered);
    for (const chunk of ['{"age":', "30,"]) {
      sender.enqueue(Buffer.from(chunk));
      await vi.advanceTimersByTimeAsync(0);
      await vi.advanceTimersByTimeAsync(29_999);
    }
    expect(answered).not.toHaveBeenCalled();
    await vi.advanceTimersByTimeAsync(1);
    const { status, headers, body } = await reply;
    expect([status, headers.get("content-type"), filed]).toEqual([408, "application/problem+json", []]);
    expect(body).toEqual({ title: "Request Timeout", status: 408, detail: "The body did not arrive whole." });
  });
});

describe("an Idempotency-Key", () => {
  it("gets the first reply on any server, although a check would fail by now", async () => {
    const { post, filed } = setUp();
    const replies = await Promise.all(
      Array.from({ length: 20 }, (_, n) => post(GOOD, { key: "k", server: n % 2 })),
    );
    replies.push(await post({ you: GOOD.you, age: 30 }, { key: '"k"', server: 1 }));
    expect(replies.map(({ status, body }) => [status, body])).toEqual(
      Array(21).fill([201, { reference: 1 }]),
    );
    expect([
      filed.length,
      replies.filter(({ headers }) => !headers.has("idempotent-replayed")).length,
    ]).toEqual([1, 1]);
    expect((await post(GOOD, { key: "another" })).body.errors).toEqual({ "you.name": "Taken" });
  });

  it("gets a 409 after waiting 30 seconds for its first request, and that one's reply later", async () => {
    useFakeClock("performance", "setInterval", "clearInterval");
    let finish;
    const submit = vi.fn(() => new Promise((resolve) => (finish = resolve)));
    const store = memoryStore();
    const { post } = setUp({ submit, store });
    const first = post(GOOD, { key: "k" });
    await vi.waitUntil(() => finish);

    // The repeat looks at the store again and again, with real pauses between.
    const read = vi.spyOn(store, "read");
    const looksTwice = async () => {
      read.mockClear();
      while (read.mock.calls.length < 2 && answered.mock.calls.length === 0) await sleep(5);
    };
    const answered = vi.fn((reply) => reply);
    const repeat = post(GOOD, { key: "k", server: 1 }).then(answered);
    await looksTwice();
    await vi.advanceTimersByTimeAsync(29_999);
    await looksTwice();
    expect(answered).not.toHaveBeenCalled();
    await vi.advanceTimersByTimeAsync(1);
    const { status, headers, body } = await repeat;
    expect([status, headers.get("retry-after")]).toEqual([409, "5"]);
    expect(body.detail).toContain("still running");

    finish("filed");
    for (const reply of [await first, await post(GOOD, { key: "k", server: 1 })])
      expect(reply).toMatchObject({ status: 201, body: "filed" });
    expect(submit).toHaveBeenCalledOnce();
  });

  it("is refused with another body", async () => {
    const { post, filed } = setUp();
    await post(GOOD, { key: "k" });
    const { status, body } = await post({ age: 30, you: { name: "Al", pin: "1" } }, { key: "k", server: 1 });
    expect([status, body.detail, filed.length]).toEqual([422, expect.stringContaining("another body"), 1]);
  });

  it("is kept by caller and path, and without one each request is new", async () => {
    const keys = [];
    const { post } = setUp({ submit: (_, { key }) => keys.push(key) });
    for (const how of [{ key: "k" }, { key: "k", authorization: "bob" }, { key: "k", path: "/b" }, {}, {}])
      await post(GOOD, how);
    expect(new Set(keys).size).toBe(5);
  });

  it("is not used up by answers that were refused", async () => {
    const { post } = setUp();
    expect([(await post({}, { key: "k" })).status, (await post(GOOD, { key: "k" })).status]).toEqual([
      422, 201,
    ]);
  });

  it("can be tried again after submit throws, with the same key", async () => {
    const submit = vi
      .fn()
      .mockRejectedValueOnce(new Error("Down"))
      .mockRejectedValueOnce(new HTTPException(402));
    const { post, events } = setUp({ submit });
    const replies = [];
    for (const server of [0, 1, 0, 1]) replies.push(await post(GOOD, { key: "k", server }));
    expect(replies.map(({ status }) => status)).toEqual([500, 402, 201, 201]);
    expect(submit.mock.calls.map(([, { key }]) => key)).toEqual(Array(3).fill(submit.mock.calls[0][1].key));
    expect([
      JSON.stringify(replies[0].body).includes("Down"),
      events.map(({ error }) => error.message),
    ]).toEqual([false, ["Down"]]);
  });

  it("does not run again for a result that is not JSON", async () => {
    const submit = vi.fn(() => 1n);
    const { post, events } = setUp({ submit });
    for (const server of [0, 1])
      expect(await post(GOOD, { key: "k", server })).toMatchObject({ status: 201, body: null });
    expect([submit.mock.calls.length, events.length]).toEqual([1, 1]);
  });

  it("files nothing while the store is down", async () => {
    const down = () => Promise.reject(new Error("Down"));
    const { post, filed } = setUp({ store: { read: down, write: down, delete: down } });
    expect([(await post(GOOD, { key: "k" })).status, filed]).toEqual([503, []]);
  });

  it.each(["", "k".repeat(256)])("has a length (%#)", async (key) => {
    expect((await setUp().post(GOOD, { key })).status).toBe(400);
  });
});
