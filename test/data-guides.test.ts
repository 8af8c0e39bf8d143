import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { InMemoryTransport } from "@modelcontextprotocol/sdk/inMemory.js";
import { visit } from "screenapp/testing";
import { describe, expect, it, onTestFinished } from "vitest";
import { next } from "../packages/screen/test/flow-app.ts";
import { importExample } from "./examples.ts";

describe("the manual on answer data", () => {
  const example = (file) => importExample("answer-data", file);
  async function apply(page) {
    await next(page, { Name: "Zoë", Email: "zoe@example.org" });
    await next(page, { North: true });
    await next(page, { "Number plate": "AB12CDE" });
    await next(page, { "This is true": true });
  }

  it("prefills from a record", async () => {
    const page = await visit((await example("prefill.ts")).default);
    await page.press("Start now");
    const seen = [page.step, await next(page, { South: true }), await next(page, { "This is true": true })];
    expect([seen, page.text]).toEqual([
      ["zone", "agree", "check"],
      expect.stringMatching(/Zoë Ng.*South.*AB12CDE/s),
    ]);
  });

  it.each(["query", "paths"])("amends and renews, for the owner alone (%s)", async (urls) => {
    let user = "zoe";
    const page = await visit((await example("amend.ts")).Permits, { urls, user: () => user });
    await apply(page);
    await page.press("Send");
    const first = page.url;

    await page.press("Amend");
    expect(await next(page, { "This is true": true })).toBe("check");
    await page.follow("Change Number plate");
    await next(page, { "Number plate": "XY99ZZZ" });
    await page.press("Send");
    expect(page.text).toMatch(/XY99ZZZ\s+Before: AB12CDE/);
    await page.open(first);
    expect(page.text).toContain("XY99ZZZ");

    await page.press("Renew");
    const seen = [page.step, await next(page), await next(page), await next(page)];
    expect(seen).toEqual(["you", "zone", "plate", "agree"]);
    await next(page, { "This is true": true });
    await page.press("Send");
    expect([page.text.includes("XY99ZZZ"), page.text.includes("Before")]).toEqual([true, false]);

    user = "someone else";
    await page.open(first);
    expect(page.status).toBe(404);
  });

  it.each(["query", "paths"])("asks a second person by link (%s)", async (urls) => {
    const { default: Landlord, invitations, filed } = await example("landlord.ts");
    const app = Landlord.app({ urls });
    await apply(await visit(app));
    const { pathname, search } = new URL(invitations[0]);
    const page = await visit(app);
    await page.open(pathname + search);
    expect(page.html).not.toContain("AB12CDE");
    expect(await next(page, { Yes: true })).toBe("thanks");
    expect(filed).toEqual([
      { name: "Zoë", email: "zoe@example.org", zone: "North", plate: "AB12CDE", allows: true },
    ]);
    await page.open(pathname + search);
    expect(page.status).toBe(404);
  });

  it("writes a confirmation mail", async () => {
    const { confirmation } = await example("mail.ts");
    const data = {
      you: { name: "Zoë", email: "zoe@example.org" },
      zone: "North",
      plate: "AB12CDE",
      agree: true,
    };
    const { to, text } = await confirmation(data, "de");
    expect(to).toBe("zoe@example.org");
    expect(text).toMatch(
      /^ABOUT YOU\nName: Zoë\nEmail: zoe@example.org\n\n.+\nZone: North\nNumber plate: AB12CDE\nThis is true: Ja$/,
    );
  });
});

describe("the manual on the JSON API", () => {
  it("takes a booking once", async () => {
    const { default: app, bookings } = await importExample("json-api", "api.ts");
    const body = JSON.stringify({ hall: "Studio", seats: 12, hirers: [{ name: "Ann" }], payer: 0 });
    const send = async (authorization) => {
      const headers = { authorization, "content-type": "application/json", "idempotency-key": "one" };
      return (await app.request("/api/bookings", { method: "POST", headers, body })).status;
    };
    const token = "Bearer a-long-random-token";
    expect([await send("Bearer wrong"), await send(token), await send(token)]).toEqual([401, 201, 201]);
    expect([...bookings.values()]).toEqual([{ hall: "Studio", seats: 12, payer: "Ann" }]);
  });

  /** An answer made from a schema alone. */
  function answerTo({ oneOf, type, minimum, items, properties, title }) {
    if (oneOf) return oneOf.at(-1).const;
    if (type === "array") return [answerTo(items), answerTo(items)];
    if (type === "object")
      return Object.fromEntries(Object.entries(properties).map(([key, one]) => [key, answerTo(one)]));
    return type === "integer" ? minimum : `A ${title}`;
  }

  it("has a tool that the SDK's client fills step by step", async () => {
    const { server, bookings } = await importExample("json-api", "mcp.ts");
    const client = new Client({ name: "test", version: "1" });
    const [near, far] = InMemoryTransport.createLinkedPair();
    await Promise.all([server.connect(far), client.connect(near)]);
    onTestFinished(() => client.close());
    const [{ name }] = (await client.listTools()).tools;
    const call = async (given) => (await client.callTool({ name, arguments: given })).structuredContent;

    const answers = {};
    const asked = [];
    for (let run = await call({}); run.next && asked.length < 9; run = await call({ answers })) {
      const { path, schema, title } = run.next;
      asked.push(title);
      path.slice(0, -1).reduce((within, key) => within[key], answers)[path.at(-1)] = answerTo(schema);
    }
    expect([asked, bookings.size]).toEqual([
      ["Which hall?", "How many seats?", "Who is hiring it?", "Who pays?"],
      0,
    ]);

    const send = crypto.randomUUID();
    expect(await call({ answers: { ...answers, seats: 31 }, send })).toMatchObject({
      status: "stopped",
      isBooked: false,
    });
    for (const _ of [1, 2])
      expect(await call({ answers, send })).toMatchObject({ status: "done", isBooked: true });
    expect([...bookings.values()]).toEqual([{ hall: "Studio", seats: 1, payer: "A Name" }]);
  });
});
