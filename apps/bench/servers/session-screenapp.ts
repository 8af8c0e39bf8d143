import { serve } from "@hono/node-server";
import { Hono } from "hono";
import { sessions } from "screenapp/session";
import { announce, LOOPBACK } from "../announce.ts";

const app = new Hono()
  .use(sessions<{ visits: number }>({ store: process.argv[2] ?? "memory:" }))
  .get("/read", async (c) => c.text(String((await c.var.session()).get("visits"))))
  .get("/change", async (c) => {
    const session = await c.var.session();
    session.update("visits", (visits = 0) => visits + 1);
    return c.text(String(session.get("visits")));
  });

announce(serve({ fetch: app.fetch, ...LOOPBACK }));
