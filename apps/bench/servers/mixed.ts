// One app that uses every part of the framework, for the soak, the heap and the limits.
import { readdirSync } from "node:fs";
import { serve } from "@hono/node-server";
import { Hono } from "hono";
import { field, flow, ScreenApp, type ScreenResult } from "screenapp";
import { p } from "screenapp/html";
import { openStore } from "screenapp/session";
import { announce, LOOPBACK } from "../announce.ts";
import { tenQuestions } from "../step/questions.ts";

const car = flow(async (ask) => ({
  plate: await ask("plate", field.text("Plate")),
  fuel: await ask("fuel", field.radios("Fuel", ["Petrol", "Electric"])),
}));

const application = flow(async (ask) => {
  const postcode = await ask("postcode", field.text("Postcode"));
  const streets = await ask.once("streets", postcode, async (code) =>
    code === "none" ? [] : ["High Street"],
  );
  if (streets.length === 0) return ask.stop("You cannot apply");
  const street = await ask("street", field.radios("Which street?", streets));
  const parts = await ask.tasks("parts", "Your application", {
    you: { title: "About you", flow: flow((ask) => ask("all", tenQuestions())) },
    cars: { title: "Your cars", flow: flow((ask) => ask("all", field.list("Cars", car))) },
  });
  return { street, ...parts };
});

class Mixed extends ScreenApp<{ state: { started: Date; price: number }; session: { orders: number } }> {
  checkAuthUser(_user: string, password: string): boolean {
    return password === "right";
  }
  isPublic(name: string): boolean {
    return name !== "account";
  }

  mainFields() {
    return tenQuestions();
  }
  mainScreen(): ScreenResult {
    this.state = { started: new Date(), price: 1250 };
    return [this.ask(this.mainFields()), this.goToScreen("next", "Continue")];
  }
  nextScreen(): ScreenResult {
    return [p(`${this.state.price} each`), this.goToScreen("proof", "Continue"), this.backButton()];
  }

  proofFields() {
    return { proof: field.file("Proof") };
  }
  proofScreen(): ScreenResult {
    return [this.ask(this.proofFields()), this.goToScreen("check", "Continue")];
  }
  async checkScreen(): Promise<ScreenResult> {
    return [await this.summary("main", "proof"), this.goToScreen("order", "Order")];
  }
  async orderAction(): Promise<Response> {
    const { proof } = await this.answers("proof");
    (await this.session()).update("orders", (orders = 0) => orders + 1);
    this.flash(`Got ${(await proof.arrayBuffer()).byteLength} bytes`);
    return this.redirectToScreen("done");
  }
  async doneScreen(): Promise<ScreenResult> {
    return [
      p(`Orders: ${(await this.session()).get("orders") ?? 0}`),
      this.linkToScreen("account", "Account"),
    ];
  }

  accountScreen(): ScreenResult {
    return this.goToScreen("leave", "Log out");
  }
  async leaveAction(): Promise<Response> {
    await this.logout();
    return this.redirectToScreen("done");
  }

  applyFields() {
    return application;
  }
  applyScreen(): ScreenResult {
    return [this.ask(this.applyFields()), this.goToScreen("review", "Continue"), this.backButton()];
  }
  reviewScreen(): ScreenResult {
    return [this.summary("apply"), this.goToScreen("send", "Send", { final: true })];
  }
  async sendAction(): Promise<Response> {
    const { street, cars } = await this.answers("apply");
    this.flash(`${cars[0]?.plate} may park in ${street}`);
    return this.redirectToScreen("done");
  }

  guestsFields() {
    return { guests: field.list("Guests", this.mainFields(), { screen: "main" }) };
  }
  guestsScreen(): ScreenResult {
    return this.ask(this.guestsFields());
  }
}

const store = await openStore(process.env.SCREENAPP_STORE ?? "memory:");
const app = new Hono()
  .route("/", Mixed.app({ store, urls: process.env.BENCH_URLS === "paths" ? "paths" : "query" }))
  .get("/vitals", (c) => {
    globalThis.gc?.();
    return c.json({ heap: process.memoryUsage().heapUsed, handles: readdirSync("/proc/self/fd").length });
  })
  .get("/stored", async (c) => {
    let records = 0;
    for await (const _ of store.scan?.("") ?? []) records++;
    return c.json(records);
  });

announce(serve({ fetch: app.fetch, ...LOOPBACK }));
