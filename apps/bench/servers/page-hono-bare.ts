import { serve } from "@hono/node-server";
import { Hono } from "hono";
import { announce, LOOPBACK } from "../announce.ts";
import { renderByHand } from "../by-hand.ts";

const app = new Hono().post("/", async (c) => {
  const params = new URLSearchParams(await c.req.text());
  return c.html(renderByHand(params, (name) => params.get(name) ?? ""));
});

announce(serve({ fetch: app.fetch, ...LOOPBACK }));
