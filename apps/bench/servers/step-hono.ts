import { serve } from "@hono/node-server";
import { Hono } from "hono";
import { announce, LOOPBACK } from "../announce.ts";
import { checkByHand } from "../step/check-by-hand.ts";
import { drawFirst, drawNext } from "../step/draw-by-hand.ts";

/** Those that ScreenApp sends with every page. The benchmark checks that they are the same. */
const HEADERS = {
  "cache-control": "private, no-cache",
  "content-security-policy":
    "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; frame-ancestors 'none'",
  "referrer-policy": "same-origin",
  "x-content-type-options": "nosniff",
};

const app = new Hono()
  .get("/", (c) => c.html(drawFirst(new URLSearchParams(), new Map()), 200, HEADERS))
  .post("/", async (c) => {
    const params = new URLSearchParams(await c.req.text());
    const errors = checkByHand(params);
    if (errors.size > 0) return c.html(drawFirst(params, errors), 422, HEADERS);
    return c.html(drawNext(params), 200, HEADERS);
  });

announce(serve({ fetch: app.fetch, ...LOOPBACK }));
