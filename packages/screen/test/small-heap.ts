import { serve } from "@hono/node-server";
import { Hono } from "hono";
import { field, flow, ScreenApp } from "screenapp";
import { h, p } from "screenapp/html";
import { memoryStore } from "screenapp/stores/memory";

// The server of survival.slow.test.ts. Each app has a fault that once ended the process, or spoilt its next request.

class Form extends ScreenApp {
  mainFields() {
    return { name: field.text("Name"), age: field.number("Age", { optional: true }) };
  }
  mainScreen() {
    return [this.ask(this.mainFields()), this.goToScreen("done", "Continue")];
  }
  doneScreen() {
    return p("Done");
  }
}

class Unawaited extends Form {
  async checkScreen() {
    return [this.summary("main"), (await this.answers("main")).name];
  }
}

class CircularCheck extends Form {
  mainFields() {
    return { name: field.text("Name", { check: async () => void (await this.answers("main")) }) };
  }
}

class CircularFlow extends Form {
  mainFields() {
    return flow(async (ask) => [await this.answers("main"), await ask("name", field.text("Name"))]);
  }
}

const store = memoryStore();

/** Hands a short part of each form to something that remembers it. */
class Keeper extends ScreenApp {
  async keepData() {
    const short = this.param("short");
    await store.write(short, short, { expected: undefined, expiresAt: Number.POSITIVE_INFINITY });
    return new Response(String(h(`${short}.${short}`, h(short))));
  }
}

const site = new Hono()
  .route("/unawaited", Unawaited.app())
  .route("/check", CircularCheck.app())
  .route("/flow", CircularFlow.app())
  .route("/languages", Form.app({ lang: (_, param) => param("lang") }))
  .route("/keeper", Keeper.app())
  .get("/heap", (c) => {
    globalThis.gc();
    return c.json(process.memoryUsage().heapUsed + process.memoryUsage().external);
  })
  .route("/", Form.app());

serve({ fetch: site.fetch, hostname: "127.0.0.1", port: 0 }, ({ port }) => process.send(port));
