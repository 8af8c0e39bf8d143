import { field, ScreenApp } from "screenapp";
import { p } from "screenapp/html";
import { memoryStore } from "screenapp/stores/memory";
import { visit } from "screenapp/testing";
import { expect, it } from "vitest";
import { SECRET } from "../../test/flow-app.ts";
import { diceFor } from "../../test/random-flows.ts";

/** The host and each guest are asked for a `name`, and the first guest straight after the age. */
class Party extends ScreenApp {
  mainFields() {
    return { name: field.text("Host") };
  }
  ageFields() {
    return { age: field.text("Age") };
  }
  guestFields() {
    return { name: field.text("Guest") };
  }
  guestsFields() {
    return { guests: field.list("Guests", this.guestFields(), { screen: "guest", max: 3, optional: true }) };
  }
  #page(fields, next) {
    return [this.ask(fields), this.goToScreen(next, "Continue"), this.backButton()];
  }
  mainScreen() {
    return this.#page(this.mainFields(), "age");
  }
  ageScreen() {
    return this.#page(this.ageFields(), "guest");
  }
  guestScreen() {
    return this.#page(this.guestFields(), "guests");
  }
  guestsScreen() {
    return this.#page(this.guestsFields(), "check");
  }
  async checkScreen() {
    return [p(`Host: ${(await this.answers("main")).name}.`), this.backButton()];
  }
}

async function walk(seed, restarts) {
  const dice = diceFor(seed);
  const options = { urls: seed % 2 ? "query" : "paths", secret: SECRET, store: memoryStore() };
  const app = Party.app(options);
  const page = await visit({
    fetch: (request, env) => (restarts ? Party.app(options) : app).fetch(request, env),
  });
  const shown = [];
  let host = "";
  for (let move = 0; move < 25; move++) {
    const label = { main: "Host", age: "Age", guest: "Guest" }[page.screen];
    if (page.screen === "main") expect(page.value("Host")).toBe(host);
    if (page.screen === "guest") expect(page.value("Guest")).not.toMatch(/^Host/);
    if (page.screen === "check") expect(page.text).toContain(`Host: ${host}.`);
    if (label) page.fill(label, `${label} ${move}`);
    if (label === "Host") host = `Host ${move}`;

    const buttons = [...page.html.matchAll(/<button(?![^>]* hidden)[^>]*>(.*?)<\/button>/gs)].map(
      ([, html]) => html.replace(/<[^>]*>/g, ""),
    );
    await page.press(buttons.includes("Continue") && dice.chance(0.4) ? "Continue" : dice.pick(buttons));
    shown.push(`${page.screen}: ${page.text}`);
  }
  return shown;
}

it("keeps a screen's answers apart from a list's, and gives the same pages with a new app() for every request", async () => {
  for (let seed = 1; seed <= 20; seed++)
    expect(await walk(seed, true), `Seed ${seed}`).toEqual(await walk(seed, false));
});
