// Pages that multiply what they are sent, for the budgets of a response.
import { randomBytes } from "node:crypto";
import { serve } from "@hono/node-server";
import { Hono } from "hono";
import { ScreenApp, type ScreenResult } from "screenapp";
import type { Content } from "screenapp/html";
import { memoryStore } from "screenapp/stores/memory";
import { announce, LOOPBACK } from "../announce.ts";

class Budgets extends ScreenApp {
  formsScreen(): ScreenResult {
    return this.#repeat(() => [this.goToScreen("main", "Go"), this.newForm()]);
  }
  /** Each link names 2 KB that no other has, and that does not deflate. */
  linksScreen(): ScreenResult {
    return this.#repeat(() =>
      this.linkToScreen("main", "Go", { note: randomBytes(1536).toString("base64url") }),
    );
  }
  #repeat(make: () => Content): Content {
    return Array.from({ length: Number(this.param("count")) }, make);
  }
}

const store = memoryStore();
const app = new Hono().route("/", Budgets.app({ store })).get("/stored", async (c) => {
  let bytes = 0;
  for await (const { key, value } of store.scan("")) bytes += key.length + value.length;
  return c.json(bytes);
});

announce(serve({ fetch: app.fetch, ...LOOPBACK }));
