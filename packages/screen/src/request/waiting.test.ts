import { createHook } from "node:async_hooks";
import { field, ScreenApp } from "screenapp";
import { p } from "screenapp/html";
import { visit } from "screenapp/testing";
import { describe, expect, it } from "vitest";

/** An app whose methods note when they are called, and give their results through `give`. */
function appOf(give, calls = []) {
  const noted = (name, result) => {
    calls.push(name);
    return give(result, () => calls.push(`${name} ended`));
  };
  const first = () => ({ name: field.text("Name") });
  class Form extends ScreenApp {
    application() {
      return give("Form", () => {});
    }
    title() {
      return noted("title", "The title");
    }
    headline() {
      return noted("headline", p("The headline"));
    }
    trailer() {
      return noted("trailer", p("The trailer"));
    }
    head() {
      return noted("head", undefined);
    }
    frame(name, title, page) {
      return noted("frame", super.frame(name, title, page));
    }
    mainFields() {
      return noted("fields", first());
    }
    mainScreen() {
      return noted("main", [this.ask(first()), this.goToScreen("next", "Continue")]);
    }
    nextScreen() {
      return noted("next", p(`Hello ${this.param("name")}`));
    }
  }
  return Form.app();
}

const atOnce = (result, ended) => {
  ended();
  return result;
};
const byPromise = (result, ended) => new Promise(setImmediate).then(() => atOnce(result, ended));
// biome-ignore lint/suspicious/noThenProperty: as a query builder has it
const byThenable = (result, ended) => ({ then: (...both) => byPromise(result, ended).then(...both) });

describe.each([
  ["at once", atOnce],
  ["by a promise", byPromise],
  ["by something that only has a then", byThenable],
])("methods that give their results %s", (_, give) => {
  it("run one after another, and make the same pages", async () => {
    const calls = [];
    const page = await visit(appOf(give, calls));
    await page.press("Continue");
    expect(page.status).toBe(422);

    calls.length = 0;
    page.fill("Name", "Ada");
    await page.press("Continue");
    const inOrder = ["fields", "next", "title", "headline", "trailer", "head", "frame"];
    expect(calls).toEqual(inOrder.flatMap((name) => [name, `${name} ended`]));
    expect(page.html).toMatch(/<title>The title<.*The headline.*Hello Ada.*The trailer/s);
    expect(page.html).toContain('name="screen_last_title" value="Form"');
  });
});

it("makes no promise between checking a form and framing the next screen, if nothing has to be waited for", async () => {
  const made = new Map();
  let promises = 0;
  const hook = createHook({ init: (_, type) => (promises += Number(type === "PROMISE")) });
  const page = await visit(appOf(atOnce, { push: (name) => made.set(name, promises) }));
  page.fill("Name", "Ada");
  hook.enable();
  await page.press("Continue").finally(() => hook.disable());
  expect(made.get("fields")).toBeGreaterThan(0);
  expect(made.get("frame ended")).toBe(made.get("fields"));
});
