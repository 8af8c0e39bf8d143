// One app that uses every part of the framework, for the validated step, the soak and the limits.
import { readdirSync } from "node:fs";
import { serve } from "@hono/node-server";
import { Hono } from "hono";
import { field, ScreenApp, type ScreenResult } from "screenapp";
import { p } from "screenapp/html";
import { openStore } from "screenapp/session";
import { announce, LOOPBACK } from "../announce.ts";

class Mixed extends ScreenApp<{ state: { started: Date; price: number }; session: { orders: number } }> {
  checkAuthUser(_user: string, password: string): boolean {
    return password === "right";
  }
  isPublic(name: string): boolean {
    return name !== "account";
  }

  mainFields() {
    return {
      name: field.text("Name", { max: 80 }),
      street: field.text("Street", { max: 80 }),
      town: field.text("Town", { max: 80 }),
      email: field.email("Email"),
      seats: field.number("Seats", { min: 1, max: 6, decimals: 0 }),
      day: field.date("Date"),
      size: field.radios("Size", ["S", "M", "L"]),
      extras: field.checkboxes("Extras", ["Map", "Lunch"]),
      notes: field.textarea("Notes", { max: 5000 }),
      agree: field.checkbox("Agree"),
    };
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

  guestsFields() {
    return { guests: field.list("Guests", this.mainFields(), { screen: "main" }) };
  }
  guestsScreen(): ScreenResult {
    return this.ask(this.guestsFields());
  }
}

const store = await openStore(process.env.SCREENAPP_STORE ?? "memory:");
const app = new Hono()
  .route("/", Mixed.app({ store }))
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
