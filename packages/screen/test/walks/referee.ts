import assert from "node:assert/strict";
import { DECLINED, type World } from "./apps.ts";
import type { Page, Reply } from "./browser.ts";
import { type Due, Model, type Place, type Run, type Sender, tidy } from "./model.ts";

/** What the page at the end of a payment's redirects must show. */
export interface Promised {
  place: Place;
  run?: Run;
  notice?: "done" | "differs" | undefined;
  offered?: Place | undefined;
  isAsked?: boolean;
}

const textsOf = (html: string, pattern: RegExp): string[] =>
  [...html.replace(/<\/?bdi[^>]*>/g, "").matchAll(pattern)].map(([, text = ""]) => text);

/** Holds what an app does against the model, and counts the cases that came up. */
export class Referee {
  readonly #world: World;
  readonly #model: Model;
  readonly #count: (what: string) => void;

  constructor(world: World, count: (what: string) => void) {
    this.#world = world;
    this.#model = new Model(world.shape);
    this.#count = count;
  }

  get runs(): readonly Run[] {
    return this.#model.runs;
  }

  noRun(why: string): void {
    assert.equal(this.#world.charges.length, this.runs.length, `The action ran, although ${why}`);
  }

  /** Judges the reply to a press of Pay. */
  payment(from: Place, sender: Sender, reply: Reply, hasStoreFailed: boolean): Promised {
    const due = this.#model.due(from, sender);
    const hasRun = this.#world.charges.length > this.runs.length;
    if (due.kind !== "run") this.noRun(`it repeats ${due.run.ref}`);
    if (hasRun && due.kind === "run" && due.after) this.#count("run again, as repeatable");
    if (hasRun)
      return this.#run(
        due.kind === "run" && due.after ? { ...from, after: due.after } : from,
        sender,
        reply,
        hasStoreFailed,
      );
    if (hasStoreFailed && reply.status === 503) {
      this.#count("refused by the store");
      assert.doesNotMatch(reply.html, /went through/, "It claims a run that there was not");
      return { place: from };
    }
    return due.kind === "run" ? this.#notRun(from, reply) : this.#repeat(due, reply);
  }

  #run(from: Place, sender: Sender, reply: Reply, hasStoreFailed: boolean): Promised {
    const { charges } = this.#world;
    const charge = charges[this.runs.length];
    assert.ok(charge);
    assert.deepEqual(charge.answers, tidy(from.answers), "The action saw other answers than were given");
    assert.equal(new Set(charges.map(({ key }) => key)).size, charges.length, "Two runs have one key");
    const run = this.#model.record(charge.ref, from, sender, charge.answers.card === DECLINED);
    this.noRun("it had just run for the same press");
    this.#count(run.isDeclined ? "declined" : "paid");
    if (hasStoreFailed) this.#count("run while the store failed");

    if (reply.location === undefined) {
      assert.ok(hasStoreFailed, "A run got no redirect");
      assert.match(reply.html, /went through/, "The visitor is not told that the action ran");
      this.#count("told that it ran");
    } else if (run.isDeclined) assert.doesNotMatch(reply.location, /(name|card)\*/, "An answer is in a URL");
    return { place: run.to, run };
  }

  #notRun(from: Place, reply: Reply): Promised {
    const { name, card } = tidy(from.answers);
    const { questions, hasList } = this.#world.shape;
    const steps = questions === "fields" ? [] : hasList ? ["main", "guests"] : ["main"];
    if (name === "" || card === "" || steps.some((step) => !from.continued.includes(step)))
      this.#count("incomplete");
    else {
      assert.ok(this.#world.isProviderDown, "A new submission did not run");
      assert.equal(reply.status, 500, "A submission was dropped in silence");
      this.#count("thrown");
    }
    return { place: from };
  }

  #repeat(due: Exclude<Due, { kind: "run" }>, reply: Reply): Promised {
    const { run } = due;
    if (due.kind === "redirect") {
      assert.ok(reply.location, `A repeat of ${run.ref} got ${reply.status}, and not its redirect`);
      const { notice, offered } = due;
      this.#count(notice === "differs" ? "final, with other answers" : notice ? "repeated" : "double click");
      return { place: run.to, run, notice, offered };
    }
    assert.match(reply.html, /Send as new/, `A doubtful repeat of ${run.ref} was not asked about`);
    if (due.to.ref !== run.ref) assert.ok(!reply.html.includes(run.ref), "It shows another's outcome");
    const why = due.to.journey === run.from.journey ? "an older run" : "sent from the same address";
    this.#count(`asked, as ${due.to.journey ? why : "another person"}`);
    return { place: due.to, isAsked: true };
  }

  outcome({ run, notice, offered }: Promised, page: Page, html: string): void {
    if (!run) return;
    assert.equal(page.subject, run.isDeclined ? "card" : "receipt");
    assert.ok(html.includes(run.ref), `The page does not show ${run.ref}`);
    assert.equal(
      html.includes("later changes were not"),
      notice === "differs",
      "The notice of changes is wrong",
    );
    assert.equal(
      html.includes("had been done already"),
      notice === "done",
      "The notice of a repeat is wrong",
    );
    const offer = offered && (notice === "done" ? "Do it again" : "Use these answers for a new one");
    assert.equal(/Do it again|Use these answers for a new one/.exec(html)?.[0], offer, "The offer is wrong");
  }

  /** No answer has changed by itself, and none that is private shows. */
  page({ answers, item, ref }: Place, page: Page, html: string): void {
    assert.ok(!html.includes("pin*"), "A private answer is in the page");
    const shown = (name: string): string | undefined => page.typed(name)?.trim();
    const { name, pin, guests, card } = tidy(answers);
    if (page.subject === "main") assert.equal(shown("name"), name);
    else if (page.subject === "guest") assert.equal(shown("name"), item?.name.trim());
    else if (page.subject === "card") assert.equal(shown("card"), card);
    else if (page.subject === "receipt") assert.deepEqual(textsOf(html, /Receipt: ([^<]*)/g), [ref ?? ""]);
    else if (page.subject === "guests") assert.deepEqual(textsOf(html, /<li><span>([^<]*)/g), guests);
    else if (page.subject === "check") {
      const isCounted = this.#world.shape.questions !== "fields" && guests.length > 0;
      const list = isCounted
        ? [
            `${guests.length} ${guests.length === 1 ? "entry" : "entries"}`,
            ...guests.map((guest) => `Guest: ${guest}`),
          ]
        : guests;
      assert.deepEqual(textsOf(html, /<(?:dd|div)>([^<]+)/g), [name, ...list, card], "The summary is wrong");
      assert.equal(html.includes("hidden for your safety"), pin !== "", "The PIN has come or gone");
      for (const { text, url = "" } of page.exits)
        if (text === "Change") assert.doesNotMatch(url, /(name|card)\*/, "An answer is in a Change link");
    }
  }
}
