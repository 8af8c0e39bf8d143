import { fork } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";

describe("an action on servers that share a store", () => {
  const folder = mkdtempSync(join(tmpdir(), "screenapp-till-"));
  const ledger = join(folder, "ledger");
  const children = [];
  let urls;

  beforeAll(async () => {
    const start = async () => {
      const child = fork(new URL("../../test/till.ts", import.meta.url), [`file:${folder}/store`, ledger], {
        execArgv: ["--import", "tsx"],
      });
      children.push(child);
      return `http://127.0.0.1:${(await once(child, "message"))[0]}/`;
    };
    urls = await Promise.all([start(), start(), start()]);
  });
  afterAll(() => {
    for (const child of children) child.kill();
    rmSync(folder, { recursive: true, force: true });
  });

  const pay = (server, fields) =>
    fetch(urls[server], {
      method: "POST",
      body: new URLSearchParams({ screen_functionpay: "Pay", ...fields }),
    });
  const runs = () => readFileSync(ledger, "utf8").trim().split("\n");

  it("runs once for 100 submissions at the same moment, and all reach the same receipt", async () => {
    const responses = await Promise.all(
      Array.from({ length: 100 }, (_, n) => pay(n % 2, { screen_token: "crowd" })),
    );
    const receipts = new Set(
      responses.map(({ status, url }) => `${status} ${new URL(url).searchParams.get("ref")}`),
    );
    expect([...receipts]).toEqual([expect.stringMatching(/^200 [\da-f-]{36}$/)]);
    expect(runs()).toHaveLength(1);
  });

  it("never runs again after its process is killed, and tells that from a slow run", async () => {
    const before = runs().length;
    const doomed = { screen_token: "doomed", die: "yes" };
    const slow = { screen_token: "slow", wait: "11500" };
    await expect(pay(2, doomed)).rejects.toThrow();

    const [repeat, first, second] = await Promise.all([pay(0, doomed), pay(0, slow), pay(1, slow)]);
    expect([repeat.status, await repeat.text()]).toEqual([
      409,
      expect.stringContaining("do not know whether it went through"),
    ]);
    expect((await pay(1, doomed)).status).toBe(409);
    expect([second.status, new URL(second.url).search]).toEqual([200, new URL(first.url).search]);
    expect(runs()).toHaveLength(before + 2);
  });
});
