import type { Browser } from "./browser.ts";
import { check } from "./control.ts";
import type { Document, Navigation } from "./document.ts";
import { pick, type Within } from "./lookup.ts";
import { noticesIn } from "./messages.ts";
import { entering, following, pressing } from "./moves.ts";
import {
  assertEnabled,
  choose,
  fill,
  type Question,
  questionsOf,
  shownValue,
  takesSeveral,
} from "./questions.ts";
import { textOf } from "./text.ts";

/**
 * One tab of a visitor's browser. It changes as the visitor moves; `visit()` opens the first.
 *
 * @example
 * const page: Page = await visit(Tickets);
 * await page.press("Continue");
 * assert.equal(page.status, 422);
 */
export class Page {
  readonly #browser: Browser;
  readonly #earlier: Document[];
  #document: Document;

  constructor(browser: Browser, document: Document, earlier: Document[] = []) {
    this.#browser = browser;
    this.#document = document;
    this.#earlier = earlier;
  }

  /** The name of the flow's step that is showing; undefined if the screen asks no flow. */
  get step(): string | undefined {
    return this.#document.step;
  }

  /** The name of the screen that is showing; undefined if the response is not a screen. */
  get screen(): string | undefined {
    return this.#document.screen;
  }
  /** The text of the page, a line for each block; or the body of a response that is not HTML. */
  get text(): string {
    return this.#document.text;
  }
  get title(): string {
    return this.#document.title;
  }
  /** The messages in the error summary. */
  get errors(): string[] {
    return this.#document.errors;
  }
  get notices(): string[] {
    return noticesIn(this.#document.elements).map(textOf);
  }
  get status(): number {
    return this.#document.status;
  }
  get headers(): Headers {
    return this.#document.headers;
  }
  get url(): string {
    return this.#document.request.url.href;
  }
  get html(): string {
    return this.#document.source;
  }
  /** The body as it was sent, for an image or a download. */
  get bytes(): Uint8Array {
    return this.#document.bytes;
  }

  /** Replaces the text of a field. A date takes `2001-04-01` or `1 April 2001`. */
  fill(label: string, text: string | number, options: Within = {}): void {
    this.#as(this.fill, () => fill(this.#find("text field", label, options, "text", "date"), String(text)));
  }

  /** Leaves exactly these options chosen in a select, or a group of radio buttons or check boxes. */
  choose(label: string, ...rest: string[] | [...string[], Within]): void {
    this.#as(this.choose, () => {
      const items: (string | Within)[] = rest;
      const options = items.find((item) => typeof item !== "string") ?? {};
      const labels = items.filter((item) => typeof item === "string");
      choose(this.#document, this.#find("choice", label, options, "select", "choices"), labels);
    });
  }

  /** Ticks a check box or picks a radio button, by its own label. */
  tick(label: string, options: Within = {}): void {
    this.#as(this.tick, () => {
      const [control] = this.#find("check box or radio button", label, options, "tick").controls;
      assertEnabled(control, label);
      check(control, this.#document.controls);
    });
  }

  untick(label: string, options: Within = {}): void {
    this.#as(this.untick, () => {
      const [control] = this.#find("check box", label, options, "tick").controls;
      assertEnabled(control, label);
      if (control.type === "radio") throw new Error(`"${label}" is a radio button; pick another instead.`);
      control.checked = false;
    });
  }

  /** @example page.attach("Photo", new File([bytes], "me.png", { type: "image/png" })) */
  attach(label: string, file: File | File[], options: Within = {}): void {
    this.#as(this.attach, () => {
      const [control] = this.#find("file field", label, options, "file").controls;
      const files = [file].flat();
      assertEnabled(control, label);
      if (files.length > 1 && !takesSeveral(control)) throw new Error(`"${label}" takes one file.`);
      control.files = files;
    });
  }

  /** A field's text, whether a box is ticked, the chosen label, or a list where several can be chosen. */
  value(label: string, options: Within = {}): string | string[] | boolean {
    return this.#as(this.value, () => shownValue(this.#document, this.#find("field", label, options)));
  }

  async press(text: string, options: Within = {}): Promise<void> {
    await this.#go(this.#as(this.press, () => this.#onSite(pressing(this.#document, text, options))));
  }

  async follow(text: string, options: Within = {}): Promise<void> {
    const request = this.#as(this.follow, () => this.#onSite(following(this.#document, text, options)));
    const [address, fragment] = request.url.href.split("#");
    if (fragment === undefined || address !== this.url.split("#")[0]) return this.#go(request);
    this.#show(this.#document.copy({ ...this.#document.request, url: request.url }));
  }

  /** Presses Enter in a field. */
  async enter(label: string, options: Within = {}): Promise<void> {
    const field = (): Question => this.#find("field", label, options, "text", "date", "tick", "choices");
    await this.#go(this.#as(this.enter, () => this.#onSite(entering(this.#document, field()))));
  }

  /** The browser's Back: the page before, from the cache, with what was typed into it. See `backForwardCache`. */
  async back(): Promise<void> {
    const left = this.#as(this.back, () => {
      const earlier = this.#earlier.pop();
      if (!earlier) throw new Error("This tab has no earlier page.");
      return earlier;
    });
    this.#document = await this.#browser.revisit(left);
  }

  /** Sends the request that gave this page again: after a redirect, that is the GET. */
  async reload(): Promise<void> {
    this.#document = await this.#browser.load(this.#document.request);
  }

  /** Types an address, which may be relative to the page. */
  async open(url: string): Promise<void> {
    await this.#go(this.#as(this.open, () => this.#typed(url)));
  }

  /** Another tab with the same cookies: at `url`, or a copy of this one. */
  async newTab(url?: string): Promise<Page> {
    if (url !== undefined) {
      const request = this.#as(this.newTab, () => this.#typed(url));
      return new Page(this.#browser, await this.#browser.load(request));
    }
    const earlier = this.#earlier.map((document) => document.copy());
    return new Page(this.#browser, this.#document.copy(), earlier);
  }

  #typed(url: string): Navigation {
    return this.#onSite({ url: new URL(url, this.url), method: "GET" });
  }

  #onSite(request: Navigation): Navigation {
    if (this.#browser.isOnSite(request.url)) return request;
    throw new Error(`${request.url} is outside the app, which is at ${this.#browser.home.origin}.`);
  }

  async #go(request: Navigation): Promise<void> {
    this.#show(await this.#browser.load(request));
  }

  #show(document: Document): void {
    this.#earlier.push(this.#document);
    this.#document = document;
  }

  #find(noun: string, name: string, { within }: Within, ...kinds: Question["kind"][]): Question {
    const questions = questionsOf(this.#document).filter(({ kind }) => !kinds.length || kinds.includes(kind));
    return pick(questions, { noun, name, within, elements: this.#document.elements });
  }

  /** Runs a step so that a failure says where the visitor was, and points at the line that called `method`. */
  #as<T>(method: (...args: never[]) => unknown, step: () => T): T {
    try {
      return step();
    } catch (cause) {
      const place = this.screen === undefined ? this.url : `screen "${this.screen}"`;
      const errors = this.errors.length > 0 ? `, showing: ${this.errors.join("; ")}` : "";
      const error = new Error(`${(cause as Error).message}\nOn ${place}, status ${this.status}${errors}`);
      Error.captureStackTrace(error, method);
      throw error;
    }
  }
}
