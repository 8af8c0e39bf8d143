import { memoryStore } from "screenapp/stores/memory";
import { expect, it } from "vitest";
import { Browser } from "../../../testing/src/visitor/browser.ts";
import { attribute } from "../../../testing/src/visitor/dom.ts";
import { submission } from "../../../testing/src/visitor/submit.ts";
import { appFor, SECRET } from "../../test/flow-app.ts";
import { changed, diceFor, directResult, functionOf, randomPlan } from "../../test/random-flows.ts";

const FIRST = Number(process.env.FLOW_SEED ?? 1);
const WALKS = Number(process.env.FLOW_WALKS ?? 40);

/**
 * A page, with what a person who is looking at it believes: the text that they last left in each
 * control, and the items of each list as they last saw them.
 */
const copyOf = ({ document, typed, lists, beforeChange }) => ({
  beforeChange,
  document: document.copy(),
  typed: new Map(typed),
  lists: new Map(lists),
});

/** An item joins its list only by Continue within it, and leaves only by Remove, with all that it holds. */
function expectSameItems({ lists: before, document: { step = "" } }, after, pressed) {
  const items = (lists) => [...lists].flatMap(([name, ids]) => ids.map((id) => `${name}.${id}`));
  const added = items(after).filter((item) => !items(before).includes(item));
  const gone = items(before).filter((item) => !items(after).includes(item));
  expect(added.filter((item) => pressed !== "Continue" || !`${step}.`.startsWith(`${item}.`))).toEqual([]);
  const removed = gone.filter((item) => !gone.some((outer) => item.startsWith(`${outer}.`)));
  expect(removed.filter((item) => isListed(item, before)).length).toBeLessThanOrEqual(
    pressed.startsWith("Remove") ? 1 : 0,
  );
}

/** An item within one that is still being added goes when the visitor backs out of that. */
const isListed = (item, lists) =>
  [...item.matchAll(/\.(\d+)(?=\.|$)/g)].every(({ index, 1: id }) =>
    lists.get(item.slice(0, index))?.includes(id),
  );

class Walk {
  sends = 0;
  #serial = { next: 0, lists: new Set() };
  #sent = [];
  store = memoryStore();

  shown = [];

  /** With `restarts`, each request gets a new `app()`. */
  constructor(seed, restarts = false) {
    this.dice = diceFor(seed);
    this.urls = seed % 2 ? "query" : "paths";
    this.#deploy(randomPlan(this.dice, this.#serial));
    this.browser = new Browser(
      { fetch: (request, env) => (restarts ? this.#makeApp() : this.app).fetch(request, env) },
      {},
    );
  }

  #deploy(plan) {
    this.plan = plan;
    this.app = this.#makeApp();
  }

  #makeApp() {
    const { plan, urls, store } = this;
    return appFor(functionOf(plan)).app({ secret: SECRET, store, urls, services: { sent: this.#sent } });
  }

  async run() {
    const { dice, browser } = this;
    const document = await browser.load({ url: browser.home, method: "GET" });
    const tabs = [[{ document, typed: new Map(), lists: new Map() }]];
    for (let move = 0; move < 40; move++) {
      const tab = dice.pick(tabs);
      const roll = dice.below(100);
      if (roll < 3) this.#deploy(changed(dice, this.plan, this.#serial));
      else if (roll < 7) tabs.push(tab.map(copyOf));
      else if (roll < 13 && tab.length > 1) tab.pop();
      else tab.push(await this.#move(tab.at(-1), true));
    }
    // From wherever that has left them, a careful visitor gets to the end.
    let at = tabs[0].at(-1);
    const { sends } = this;
    for (let move = 0; at.document.screen !== "done" || this.sends === sends; move++) {
      if (move > 400) throw new Error(`The visitor is stuck at ${at.document.step ?? at.document.screen}.`);
      at = await this.#move(at, false);
    }
  }

  async #move(from, isRestless) {
    const { dice, browser } = this;
    const at = copyOf(from);
    const { document } = at;
    // A 409 asks whether an older submission is to be sent again.
    if (document.screen === "done" || document.status === 409) {
      const first = await browser.load({ url: browser.home, method: "GET" });
      return { document: first, typed: new Map(), lists: new Map() };
    }
    const textOf = (element) => document.names(element).at(-1) ?? "";
    const buttons = document.shown.filter(({ type }) => type === "submit");
    const named = (text) => buttons.find(({ element }) => textOf(element) === text);
    const links = document.links.filter((link) => !attribute(link, "href").startsWith("#"));
    const openTask = links.find((link) => /Not started|In progress/i.test(this.#statusOf(document, link)));

    const link = isRestless ? links.length > 0 && dice.chance(0.5) && dice.pick(links) : openTask;
    if (link) {
      const url = document.resolve(attribute(link, "href"));
      return this.#arrive(at, { url, method: "GET", from: document.request.url });
    }
    const onward = named("Continue") ?? named("Send") ?? named("Back");
    const button = isRestless && dice.chance(0.3) ? dice.pick(buttons) : onward;
    this.#fillIn(at, isRestless);
    if (isRestless && dice.chance(0.05)) this.#alterHiddenField(at);
    // Back from a change gives it up.
    if (attribute(button.element, "formaction")?.includes("screen_undo"))
      for (const [name, value] of at.beforeChange) at.typed.set(name, value);
    const isSend = button === named("Send");
    const before = this.#sent.length;
    const next = await this.#arrive(at, submission(document, button.form, button), textOf(button.element));

    if (isSend && next.document.screen === "done") this.sends++;
    for (const answers of this.#sent.slice(before)) {
      expect(isSend).toBe(true);
      expect(answers).toEqual(await directResult(this.plan, at.typed, (name) => at.lists.get(name) ?? []));
    }
    return next;
  }

  #statusOf(document, link) {
    const id = attribute(link, "aria-describedby");
    return id ? (new RegExp(`id="${id}"[^>]*>([^<]*)`).exec(document.source)?.[1] ?? "") : "";
  }

  #fillIn({ document, typed }, isRestless) {
    const { dice } = this;
    for (const control of document.shown.filter(({ type }) => type === "text")) {
      if (!isRestless || dice.chance(0.8))
        control.value = isRestless && dice.chance(0.1) ? dice.pick(["", "x"]) : String(dice.below(1000));
      typed.set(control.name, control.value);
    }
    const radios = document.shown.filter(({ type }) => type === "radio");
    const picked = isRestless ? dice.chance(0.8) && dice.pick(radios) : radios[0];
    for (const radio of radios) if (picked) radio.checked = radio === picked;
    if (radios[0]) typed.set(radios[0].name, radios.find(({ checked }) => checked)?.value ?? "");
  }

  /** An answer that is changed by hand is still the visitor's answer. A mark is the framework's, and must do no harm. */
  #alterHiddenField({ document, typed }) {
    const { dice } = this;
    const isMark = ({ name }) => /^screen_(answered|place|through)$/.test(name);
    const control = dice.pick(
      document.controls.filter((one) => one.type === "hidden" && (isMark(one) || typed.has(one.name))),
    );
    if (!control) return;
    const names = Array.from({ length: this.#serial.next }, (_, n) => `s${n}`);
    if (isMark(control))
      control.value = dice.pick([names.join(" "), "", `main ${dice.pick(names)}`, "main ."]);
    else {
      control.value = dice.pick(["no", "yes", "7"]);
      typed.set(control.name, control.value);
    }
  }

  async #arrive(at, request, pressed = "") {
    const document = await this.browser.load(request);
    expect([200, 409, 422]).toContain(document.status);
    this.shown.push(
      document.source.replace(
        /(?<=(?:screen_token" value="|screen_(?:journey|parked|notice|token)=))[^"&]+/g,
        "",
      ),
    );
    const lists = new Map();
    for (const { type, name, value } of document.controls)
      if (type === "hidden" && this.#serial.lists.has(name.split(".").at(-1)))
        lists.set(name, [...(lists.get(name) ?? []), value]);
    if (document.step || document.screen === "check") expectSameItems(at, lists, pressed);
    const edited = document.controls.filter(({ name }) => name === "screen_edited").map(({ value }) => value);
    const valueBefore = (name) => (at.beforeChange?.has(name) ? at.beforeChange : at.typed).get(name);
    const beforeChange = new Map(edited.map((name) => [name, valueBefore(name)]));
    return { document, typed: at.typed, lists, beforeChange };
  }
}

it("gives an action what the flow returns on the visitor's last answers, whatever they do", {
  timeout: WALKS * 2000,
}, async () => {
  let sends = 0;
  for (let seed = FIRST; seed < FIRST + WALKS; seed++) {
    const walk = new Walk(seed);
    await walk.run().catch((error) => {
      error.message = `FLOW_SEED=${seed}: ${error.message}`;
      throw error;
    });
    sends += walk.sends;
  }
  expect(sends).toBeGreaterThanOrEqual(WALKS);
});

it("gives the same pages with a new app() for every request", async () => {
  for (let seed = FIRST; seed < FIRST + WALKS / 4; seed++) {
    const walks = [new Walk(seed), new Walk(seed, true)];
    for (const walk of walks) await walk.run();
    expect(walks[1].shown).toEqual(walks[0].shown);
  }
});
