import { shapeOf } from "./apps.ts";
import { Browser, type Exit } from "./browser.ts";
import { Dice } from "./dice.ts";
import { errandOf, type } from "./errands.ts";
import { START } from "./model.ts";
import { TROUBLES } from "./shaky-store.ts";
import { type Circumstances, HOME, type Hosting, Site } from "./site.ts";
import type { Errand, Person, Shown, Tab } from "./tabs.ts";

const STEPS = 20;
/** More runs of an action than this are not kept in full, which has a test of its own. */
const MOST_RUNS = 10;

/** How much each link or button attracts. */
const PULL: Record<string, number> = {
  Pay: 30,
  Continue: 20,
  "Log in": 40,
  "Send as new": 15,
  "Do it again": 15,
  "Use these answers for a new one": 25,
  "Buy again": 8,
  "Log out": 10,
  Account: 5,
  Help: 3,
  Back: 3,
  Change: 2,
  Remove: 5,
  "Start again": 1,
};
const PULL_OF_ADD = 14;

/** Two restless people at one small app. All that they do follows from the seed. */
export class Walk {
  readonly #seed: number;
  readonly #dice: Dice;
  readonly #site: Site;
  readonly #count: (what: string) => void;
  readonly #people: Person[] = ["A", "B"].map((name) => ({
    name,
    browser: new Browser(),
    user: undefined,
    cache: new Map(),
  }));
  readonly #tabs: Tab[] = [];
  readonly #diary: string[] = [];
  readonly #isShaky: boolean;
  /** Time moves only between a person's steps, so a busy machine cannot make a double click slow. */
  #now = Date.now();
  #tab: Tab;

  constructor(seed: number, count: (what: string) => void, hosting: Hosting = {}) {
    this.#seed = seed;
    this.#dice = new Dice(Math.imul(seed, 0x2c1b3c6d) ^ (seed >>> 7));
    const shape = shapeOf(this.#dice);
    this.#count = (what) =>
      count(`${shape.urls}, ${shape.questions === "fields" ? "fields" : "flows"}: ${what}`);
    this.#site = new Site(shape, this.#count, hosting);
    this.#isShaky = this.#dice.oneIn(3) && !hosting.isSteady;
    this.#tab = this.#open(this.#people[0] as Person, []);
  }

  /** Throws an error that tells the whole walk, if the app and the model part. */
  async run(): Promise<void> {
    const { now } = Date;
    Date.now = () => this.#now;
    try {
      await this.#openApp();
      for (let step = 0; step < STEPS && this.#site.referee.runs.length < MOST_RUNS; step++)
        await this.#step();
    } catch (cause) {
      const story = [JSON.stringify(this.#site.world.shape), ...this.#diary].join("\n  ");
      throw new Error(`Walk ${this.#seed}: ${(cause as Error).message}\n  ${story}`, { cause });
    } finally {
      Date.now = now;
    }
  }

  #step(): Promise<void> | undefined {
    const { history } = this.#tab;
    const shown = history.at(-1) as Shown;
    // Until something has been paid, there is little to repeat.
    const unrest = this.#site.referee.runs.length > 0 ? 3 : 1;
    const isAtEnd = shown.page.screen === "receipt" || shown.page.screen === undefined;
    const copyable = history.filter(isCopyable);
    const exits = shown.isDeadEnd ? [] : shown.page.exits.filter((exit) => isForPeople(exit, shown));
    return this.#dice.weigh<() => Promise<void> | undefined>([
      ...exits.map((exit) => [PULL[exit.text] ?? PULL_OF_ADD, () => this.#take(shown, exit)] as const),
      [history.length > 1 ? unrest * (isAtEnd ? 12 : 2) : 0, () => this.#goBack()],
      [unrest, () => this.#reload(shown)],
      [1, () => this.#duplicate()],
      [isAtEnd ? 5 : 0, () => this.#openAgain()],
      [this.#tabs.length > 1 ? 3 : 0, () => this.#turn()],
      [copyable.length > 0 ? unrest : 0, () => this.#share(this.#dice.pick(copyable.slice(-2)))],
    ])();
  }

  #openApp(): Promise<void> {
    return this.#load("opens the app", { url: HOME, place: START, isTyped: true });
  }

  /** Loads the first page in another tab, goes back to it in this one, and hurries through once more. */
  async #openAgain(): Promise<void> {
    const tab = this.#tab;
    this.#tab = this.#open(tab.person, []);
    await this.#openApp();
    this.#tab = tab;
    tab.history.length = 1;
    this.#note("goes back to its first page");
    this.#showFromCache();
    for (let step = 0; step < 5; step++) {
      const shown = tab.history.at(-1) as Shown;
      const exit = shown.page.exits.findLast(({ text }) => text === "Continue" || text === "Pay");
      if (!exit || shown.isDeadEnd) return;
      await this.#take(shown, exit, true);
      if (exit.text === "Pay") return;
    }
  }

  #showFromCache(): void {
    const { history, person } = this.#tab;
    const { errand, page } = history.at(-1) as Shown;
    const newest = errand.body === undefined && person.cache.get(errand.url);
    if (this.#site.world.shape.hasBackForwardCache || !newest || newest.page === page) return;
    history.splice(-1, 1, { ...newest, page: newest.page.withTypedFrom(page) });
    this.#count("went back to a newer copy");
  }

  #take(shown: Shown, exit: Exit, isHurried = false): Promise<void> {
    const typed = exit.pair ? type(shown, this.#dice, isHurried) : "";
    return this.#load(`${exit.text} ${typed}`, errandOf(shown, exit));
  }

  #goBack(): undefined {
    const { history } = this.#tab;
    do {
      history.pop();
      this.#note(`goes back to ${history.at(-1)?.page.subject}`);
    } while (history.length > 1 && this.#dice.oneIn(3));
    this.#showFromCache();
  }

  #reload({ errand }: Shown): Promise<void> {
    this.#tab.history.pop();
    return this.#load("reloads", errand);
  }

  #duplicate(): undefined {
    this.#tab = this.#open(this.#tab.person, [...this.#tab.history]);
    this.#note("duplicates the tab");
  }

  #turn(): undefined {
    this.#tab = this.#dice.pick(this.#tabs);
    this.#note("turns to this tab");
  }

  /** The other person pastes a URL from this one's history. */
  #share({ errand }: Shown): Promise<void> {
    const other = this.#people.find((person) => person !== this.#tab.person) as Person;
    const isShut = this.#site.world.shape.urls === "paths" && errand.isBound;
    const topic = new URL(errand.url).searchParams.get("topic") ?? undefined;
    this.#tab = this.#open(other, []);
    const place = isShut ? { ...START, topic } : errand.place;
    return this.#load("opens a copied URL", { url: errand.url, place, isTyped: true, isCopied: true });
  }

  async #load(what: string, errand: Errand): Promise<void> {
    const circumstances = this.#circumstances(errand);
    const { person, history } = this.#tab;
    const pause = this.#dice.oneIn(6) ? 1500 : 2500;
    this.#now += pause;
    this.#note(`after ${pause} ms, ${what} ${JSON.stringify(circumstances).replace("{}", "")}`);
    const shown = await this.#site.load(person, errand, circumstances);
    this.#diary.push(`    sees ${shown.page.subject ?? "a plain page"}`);
    history.push(shown);
    if (shown.errand.body === undefined) person.cache.set(shown.errand.url, shown);
  }

  #circumstances({ action, logsIn }: Errand): Circumstances {
    const dice = this.#dice;
    if (this.#isShaky && dice.oneIn(action ? 2 : 6))
      return {
        trouble: { kind: dice.pick(TROUBLES), after: dice.below(action ? 9 : 3), delay: dice.below(5) },
      };
    if (action !== "pay" || logsIn) return {};
    if (dice.oneIn(12)) return { isProviderDown: true };
    return dice.oneIn(6) ? { doubleClick: dice.pick(["during", "after"]) } : {};
  }

  #open(person: Person, history: Shown[]): Tab {
    const tab = { person, history };
    this.#tabs.push(tab);
    return tab;
  }

  #note(what: string): void {
    this.#diary.push(`${this.#tab.person.name}, tab ${this.#tabs.indexOf(this.#tab)}: ${what}`);
  }
}

/** Not the hidden button for Enter, a link within the page, or the offer to log out again. */
const isForPeople = ({ text, url }: Exit, { offered }: Shown): boolean =>
  text !== "" && !url?.startsWith("#") && (text !== "Do it again" || offered !== undefined);

/** A receipt's URL is its owner's to give away, and an item's screen means nothing without its list. */
const isCopyable = ({ errand, page }: Shown): boolean =>
  errand.body === undefined &&
  !errand.isTyped &&
  !errand.isCopied &&
  !["receipt", "guest", undefined].includes(page.subject);
