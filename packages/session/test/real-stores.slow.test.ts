import { fork } from "node:child_process";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, expect, it, onTestFinished, vi } from "vitest";
import { needs } from "../../../test/needs.ts";
import { installed, sharedStores, startRedis } from "../../stores/test/servers.ts";
import { site } from "./site.ts";

function startWorker(...args: string[]) {
  const file = fileURLToPath(new URL("counter-worker.ts", import.meta.url));
  const child = fork(file, args, { execArgv: ["--import", "tsx"] });
  onTestFinished(() => void child.kill());
  const closed = new Promise((resolve) => child.once("close", resolve));
  const next = () =>
    Promise.race([
      new Promise((resolve) => child.once("message", resolve)),
      closed.then((status) => Promise.reject(new Error(`The worker ended with status ${status}.`))),
    ]);
  return { ready: next(), run: () => child.send("go") && next() };
}

for (const { name, found, install, start } of sharedStores) {
  needs(
    found,
    `sessions on ${name}`,
    install,
  )(() => {
    let server: Awaited<ReturnType<typeof start>>;
    let shop: ReturnType<typeof site>;
    beforeAll(async () => {
      server = await start();
      shop = site({ store: server.url, timeout: 30 });
    });
    afterAll(async () => {
      await shop?.manager.close();
      await server?.stop();
    });

    it("end at exactly 1,000 after two processes make 1,000 overlapping updates", async () => {
      const visitor = await shop.visitorWith({ n: 0 });
      const workers = [1, 2].map(() => startWorker(server.url, visitor.cookie, "500"));
      await Promise.all(workers.map(({ ready }) => ready));
      expect(await Promise.all(workers.map(({ run }) => run()))).toEqual([{ 204: 500 }, { 204: 500 }]);
      expect(await visitor.data()).toEqual({ n: 1000 });
    });

    it("keep 100 KB, a NUL and an emoji through a login, and end with their user", async () => {
      const text = `${"x".repeat(100_000)}\0😀`;
      const visitor = await shop.visitorWith({ text });
      await visitor.run(async (session) => {
        await session.regenerate();
        session.user = "Zoë 😀";
        session.expire("1y");
      });
      expect(await visitor.data()).toEqual({ text });
      expect(await shop.manager.endUser("Zoë 😀")).toBe(1);
      expect(await visitor.run((session) => session.isExpired)).toBe(true);
    });
  });
}

needs(
  installed.redis,
  "an app on a Redis that fails",
  "redis-server",
)(() => {
  const read = (session) => session.get("n");
  let redis: Awaited<ReturnType<typeof startRedis>>;
  beforeAll(async () => {
    redis = await startRedis();
  });
  afterAll(() => redis?.stop());

  function shop() {
    const made = site({ store: redis.url, timeout: 1 });
    onTestFinished(() => made.manager.close());
    return made;
  }
  const recovers = (visitor, run, result) =>
    vi.waitFor(async () => expect(await visitor.send(run)).toMatchObject({ status: 200, result }), 30_000);

  it.each([
    ["kill", "restart"],
    ["pause", "resume"],
  ])("answers 503 after %s, and has the session again after %s", async (fail, mend) => {
    const visitor = shop().browser();
    await recovers(visitor, (session) => session.set("n", 1), undefined);
    const underWay = await visitor.begin((session) => session.set("other", 1));
    await redis[fail]();
    try {
      for (const answer of await Promise.all([underWay.finish(), visitor.send(read)])) {
        expect(answer).toMatchObject({ status: 503, setCookie: undefined });
      }
    } finally {
      await redis[mend]();
    }
    await recovers(visitor, read, 1);
  });

  it("starts while Redis is down, and works once it is up", async () => {
    await redis.kill();
    const visitor = shop().browser();
    expect((await visitor.send((session) => session.set("n", 1))).status).toBe(503);
    await redis.restart();
    await recovers(visitor, (session) => session.set("n", 1), undefined);
    expect(await visitor.data()).toEqual({ n: 1 });
  });
});
