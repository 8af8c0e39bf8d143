import { Hono } from "hono";
import { ScreenApp } from "screenapp";
import { openStore, sessions } from "screenapp/session";
import { visit } from "screenapp/testing";
import { expect, it, onTestFinished } from "vitest";
import { closing } from "../../stores/test/records.ts";
import { redisCli, servers } from "../../stores/test/servers.ts";
import { describeServer } from "../../stores/test/suite.ts";

describeServer(servers.redis, (server) => {
  async function fillRedis() {
    await redisCli(server.port, "config", "set", "maxmemory", 1);
    onTestFinished(() => redisCli(server.port, "config", "set", "maxmemory", 0));
  }

  it("at maxmemory, ends a session by a request and by its user's name", async () => {
    const all = sessions({ store: closing(await openStore(server.url)) });
    const app = new Hono().use(all).get("/", async (c) => {
      await (await c.var.session()).destroy();
      return c.text("Logged out");
    });
    const ids = [];
    for (const user of ["ada", "bob"]) {
      const session = await all.findOrCreate();
      session.user = user;
      await session.flush();
      ids.push(session.id);
    }
    await fillRedis();
    expect((await app.request("/", { headers: { cookie: `session=${ids[0]}` } })).status).toBe(200);
    expect(await all.find(ids[0])).toBeUndefined();
    expect([await all.endUser("bob"), await all.find(ids[1])]).toEqual([1, undefined]);
  });

  it("at maxmemory, logs out by an action", async () => {
    class Club extends ScreenApp {
      async mainScreen() {
        const { user = "nobody" } = await this.session();
        return [`You are ${user}.`, this.goToScreen("enter", "Log in"), this.goToScreen("leave", "Log out")];
      }
      async enterAction() {
        await this.login("ada");
        return this.redirectToScreen("main");
      }
      async leaveAction() {
        await this.logout();
        return this.redirectToScreen("main");
      }
    }
    const page = await visit(Club.app({ store: closing(await openStore(server.url)) }));
    await page.press("Log in");
    expect(page.text).toContain("You are ada.");
    await fillRedis();
    await page.press("Log out");
    expect([page.status, page.text]).toEqual([200, expect.stringContaining("You are nobody.")]);
  });
});
