import assert from "node:assert/strict";
import { load } from "./page.ts";
import { deployed, randomPlan, serviceOn } from "./service.ts";

const MOVES = 30;
const SECRET = "a secret that only the walks of questions use";

/** Why an answer that was given to one question is none to another, whatever the framework could know. */
function causeOf({ question: old, values }, now) {
  if (old.kind !== now.kind) return "kind";
  if (old.dependsOn !== now.dependsOn) return "dependsOn";
  if (old.person !== now.person) return "person";
  if (old.fact !== now.fact && values.length > 0) return "consent";
  return values.some((value) => now.choices && !now.choices.includes(value)) ? "choice" : undefined;
}

/** A rewording that comes together with such a cause cannot be told from one, so it may be asked again too. */
function isDoubtful({ question: old, values, removed }, now, removedNow) {
  const isTicked = now.kind === "checkbox" && values.length > 0;
  return old.label !== now.label && (removed !== removedNow || (isTicked && old.earlier !== now.earlier));
}

/** An answer in a flow's result, as the visitor would have typed or ticked it. */
function asTyped({ kind, value }) {
  if (kind === "checkbox") return value ? ["on"] : [];
  if (kind === "pick") return [value.tag];
  return [kind === "GBP" ? value / 100 : value].flat().map(String);
}

function valuesOf(controls) {
  const filled = controls.filter((one) => (one.type === "text" ? one.meaning !== "" : "checked" in one));
  return filled.map(({ meaning }) => meaning.replace(/[.,]00$/, ""));
}

/**
 * One visitor's walk through a random flow. Beside each page it keeps its own record of every question that was
 * shown and the answer that it gave, and holds the framework to that record after each move.
 */
export class Walk {
  #questions = [];
  #reached = [];
  #serial = 0;
  #jar = {};

  /** `count` hears of each case that comes up. With `restarts`, each request gets a new `app()`. */
  constructor(framework, dice, { urls, count = () => {}, restarts = false }) {
    this.dice = dice;
    this.count = count;
    this.shown = [];
    const reach = (question) => this.#reached.push(question) && this.#questions.push(question) - 1;
    this.services = { plan: randomPlan(dice, "editing" in framework), reach };
    const lang = (_, param) => param("lang") ?? "en";
    const store = framework.memoryStore();
    const make = () =>
      serviceOn(framework).app({ secret: SECRET, store, urls, lang, services: this.services });
    this.app = restarts ? { fetch: (request) => make().fetch(request) } : make();
  }

  async run() {
    const { dice, services } = this;
    const tabs = [
      [await this.#go({ record: new Map(), before: new Map(), removed: 0 }, "http://localhost/")],
    ];
    for (let move = 0; move < MOVES; move++) {
      const tab = dice.pick(tabs);
      const roll = dice.below(100);
      if (roll < 5) services.plan = deployed(dice, services.plan);
      else if (roll < 7) tabs.push([...tab]);
      else if (roll < 11 && tab.length > 1) tab.pop();
      else tab.push(await this.#move(tab.at(-1)));
    }
  }

  #move(from) {
    const { dice } = this;
    const { page } = from;
    const at = { ...from, record: new Map(from.record) };
    if (page.links.length > 0 && page.screen === "check" && dice.chance(0.7))
      return this.#go(at, new URL(dice.pick(page.links), page.url).href);

    const isList = page.controls.length === 0 && page.screen === "main";
    const button = dice.chance(isList ? 0.7 : 0.15)
      ? dice.pick(page.buttons)
      : page.buttons.find(({ value }) => value === "Continue");
    const controls = this.#fillIn(page.controls);
    const question = this.#questions[controls[0]?.["data-q"]];
    if (question) at.record.set(question.name, { question, values: valuesOf(controls), removed: at.removed });
    if (button.formaction?.includes("screen_list=remove")) at.removed++;
    if (button.formaction?.includes("screen_undo"))
      for (const [name, entry] of at.before) at.record.set(name, entry);

    const sent = controls
      .filter((one) => one.type === "text" || "checked" in one)
      .map(({ name, value = "" }) => [name, value]);
    const body = String(new URLSearchParams([...page.hidden, ...sent, [button.name, button.value]]));
    return this.#go(at, new URL(button.formaction ?? page.action, page.url).href, body);
  }

  /** Every text that it types is new, so that no answer can pass for another. A person's tag never changes. */
  #fillIn(controls) {
    const { dice } = this;
    const keeps = valuesOf(controls).length > 0 && dice.chance(0.3);
    const picked = dice.pick(controls);
    return controls.map((control) => {
      if (keeps || (control.name.endsWith(".tag") && control.value)) return control;
      const value = String(++this.#serial);
      if (control.type === "text") return { ...control, value, meaning: value };
      const { checked: _, ...unticked } = control;
      const isTicked = control.type === "radio" ? control === picked : dice.chance(0.75);
      return isTicked ? { ...unticked, checked: "" } : unticked;
    });
  }

  async #go(at, url, body) {
    const { record, removed } = at;
    this.#reached = [];
    this.services.result = undefined;
    const page = await load(this.app, this.#jar, url, body);
    this.shown.push(
      JSON.stringify([page.screen, page.step, page.hasNotice, valuesOf(page.controls), page.buttons.length]),
    );

    for (const now of this.#reached) {
      const entry = record.get(now.name);
      if (!entry || causeOf(entry, now)) continue;
      record.set(now.name, {
        ...entry,
        question: now,
        removed,
        isDoubtful: entry.isDoubtful || isDoubtful(entry, now, removed),
      });
    }
    if (page.screen === "check") this.#checkResult(record);
    const question = this.#questions[page.controls[0]?.["data-q"]];
    const given = question && record.get(question.name);
    if (question) this.#checkShown(at, page, question);

    const isChanging = page.hidden.some(([name]) => name === "screen_changing");
    const before = new Map(isChanging ? at.before : []);
    // Giving up a change brings back a choice that was not on offer meanwhile, since it was only hidden.
    const isEdited = page.hidden.some(
      ([name, value]) => name === "screen_edited" && value === page.controls[0]?.name,
    );
    if (question && isEdited && !before.has(question.name))
      before.set(
        question.name,
        given && causeOf(given, question) === "choice" ? given : record.get(question.name),
      );
    return { page, record, before, removed };
  }

  /** The result holds no answer to a question that was not shown. */
  #checkResult(record) {
    this.count("result");
    for (const answer of this.services.result.filter(({ kind }) => kind)) {
      const entry = record.get(answer.name);
      assert(entry, `"${answer.name}" has an answer, and was never shown.`);
      const cause = causeOf(entry, answer);
      assert(!cause, `"${answer.label}" has the answer to "${entry.question.label}" (${cause}).`);
      assert.deepEqual(asTyped(answer), entry.values, `"${answer.name}" has an answer that was not given.`);
    }
  }

  /** Nothing is asked again without a cause, and what is asked again shows no old answer. */
  #checkShown({ record, removed }, page, question) {
    const entry = record.get(question.name);
    const values = valuesOf(page.controls);
    const cause = entry && causeOf(entry, question);
    const isDropped = entry && String(values) !== String(entry.values);
    const isAskedAgain = isDropped || page.hasNotice;
    if (isAskedAgain) this.count(cause ?? "doubtful");
    assert(!isAskedAgain || cause || entry?.isDoubtful, `"${question.label}" is asked again for no cause.`);
    const kept = cause === "choice" ? entry.values.filter((value) => question.choices.includes(value)) : [];
    const mayBeEmpty = entry && (entry.isDoubtful || isDoubtful(entry, question, removed));
    if ((cause || !entry) && !(mayBeEmpty && values.length === 0))
      assert.deepEqual(values, kept, `"${question.label}" shows the answer to another question.`);
    if (entry?.values.length > 0 && !isAskedAgain) this.count("stood");
    record.set(question.name, { question, values, removed });
  }
}
