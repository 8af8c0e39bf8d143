import { field } from "screenapp";
import { memoryStore } from "screenapp/stores/memory";
import { visit } from "screenapp/testing";
import { describe, expect, it } from "vitest";
import { Checkout, logIn, receiptOf, SECRET, send } from "../../test/checkout.ts";
import { hasPaths } from "../../test/requests.ts";

const NEWER = "the second secret, of 32 letters or more";

class Private extends Checkout {
  mainFields() {
    return { card: field.text("Card", { private: true }) };
  }
}

/** One site whose app can be deployed anew under an open page. Without `store`, each deploy forgets. */
async function deployed(App, first = {}) {
  const services = { charges: [] };
  let app;
  const deploy = (options = {}) => {
    app = App.app({ secret: SECRET, onEvent() {}, ...options, services });
  };
  deploy(first);
  const page = await visit({ fetch: (request, env) => app.fetch(request, env) });
  return { page, deploy, services, keys: () => services.charges.map(({ key }) => key) };
}

describe.each([Checkout, Private])("the actionKey of $name", (App) => {
  it("is the same after a throw, by way of the error page and a login", async () => {
    const { page, services, keys } = await deployed(App);
    services.afterCharge = () => Promise.reject(new Error("The provider is down"));
    await send(page, "1", "Continue");
    await page.press("Pay");
    await page.press("Continue");
    await page.follow("Log in");
    await logIn(page, "ann");
    await page.press("Pay");
    expect(keys()).toEqual([expect.stringMatching(/^[\da-f]{64}$/), keys()[0]]);
  });

  it("is new after errors, for the same answers", async () => {
    const { page, keys } = await deployed(App);
    for (let tries = 0; tries < 3; tries++) await send(page, "declined");
    expect(new Set(keys()).size).toBe(3);
  });

  it("is the same for a store that has forgotten the run, also across a rotation", async () => {
    const { page, deploy, keys } = await deployed(App);
    await send(page, "declined");
    for (const secret of [SECRET, SECRET, [NEWER, SECRET]]) {
      deploy({ secret });
      await send(page, "1");
      await page.back();
    }
    const [, key] = keys();
    expect(keys().slice(1)).toEqual([key, key, key]);
  });

  it("still tells a repeat across a rotation", async () => {
    const store = memoryStore();
    const { page, deploy, keys } = await deployed(App, { store });
    await send(page, "1");
    deploy({ store, secret: [NEWER, SECRET] });
    await page.back();
    await page.follow("Help");
    await page.press("Return");
    await send(page, "1");
    expect([receiptOf(page), keys().length]).toEqual(["R1", 1]);
  });
});

it("tells a repeat with no private answer although the secret has been replaced outright", async () => {
  const store = memoryStore();
  const { page, deploy, keys } = await deployed(Checkout, { store });
  await send(page, "1");
  deploy({ store, secret: NEWER });
  await page.back();
  await send(page, "1 ");
  if (hasPaths) {
    // The first run's redirect holds its history under the old secret.
    expect(page.text).toContain("This link has expired");
    await page.press("Continue");
  }
  expect([receiptOf(page), keys().length]).toEqual(["R1", 1]);
});

it("cannot be worked out from the page and a guess at a private answer, without the secret", async () => {
  const { page, deploy, keys } = await deployed(Private);
  await send(page, "123456");
  await page.back();
  deploy({ secret: NEWER });
  await send(page, "123456");
  expect([page.text, keys().length]).toEqual([expect.stringContaining("We cannot tell"), 1]);
  await page.press("Send as new");
  expect(new Set(keys()).size).toBe(2);
});
