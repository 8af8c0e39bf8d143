import { fork } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";

describe("flowApi on servers that share a store", () => {
  const folder = mkdtempSync(join(tmpdir(), "screenapp-api-"));
  const ledger = join(folder, "ledger");
  const children = [];
  let urls;

  beforeAll(async () => {
    const start = async () => {
      const child = fork(
        new URL("../../test/api-server.ts", import.meta.url),
        [`file:${folder}/store`, ledger],
        {
          execArgv: ["--import", "tsx"],
        },
      );
      children.push(child);
      return `http://127.0.0.1:${(await once(child, "message"))[0]}/`;
    };
    urls = await Promise.all([start(), start()]);
  });
  afterAll(() => {
    for (const child of children) child.kill();
    rmSync(folder, { recursive: true, force: true });
  });

  async function send(server, key, data) {
    const headers = { "content-type": "application/json", "idempotency-key": key };
    const response = await fetch(urls[server], { method: "POST", headers, body: JSON.stringify(data) });
    return `${response.status} ${await response.text()}`;
  }
  const runs = () => readFileSync(ledger, "utf8").trim().split("\n").length;

  it("refuses a large body in a way that the client hears, and goes on", async () => {
    expect(await send(0, "large", { die: "a".repeat(3 * 2 ** 20) })).toMatch(/^413 /);
    expect(await send(0, "large", {})).toMatch(/^422 /);
  });

  it("submits once for a crowd, keeps the reply past a crash, and never reruns what the crash cut off", async () => {
    const replies = await Promise.all(
      Array.from({ length: 40 }, (_, n) => send(n % 2, "crowd", { die: false })),
    );
    expect([[...new Set(replies)], runs()]).toEqual([[expect.stringMatching(/^201 /)], 1]);

    await expect(send(0, "doomed", { die: true })).rejects.toThrow();
    expect(await send(1, "doomed", { die: true })).toMatch(/^409 .*may have gone through/);
    expect(await send(1, "doomed", { die: false })).toMatch(/^422 .*another body/);
    expect([await send(1, "crowd", { die: false }), runs()]).toEqual([replies[0], 2]);
  });
});
