// Just enough of a browser for the default theme's markup. `visit()` parses pages properly, at many times the cost.
import type { Hono } from "hono";

export interface Sending {
  url: string;
  body?: string | undefined;
  /** The address was typed or pasted. */
  isTyped?: boolean;
}

export interface Reply {
  status: number;
  location: string | undefined;
  html: string;
}

export interface Exit {
  text: string;
  /** A link's `href`, or a button's `formaction`. */
  url: string | undefined;
  /** What a button sends. */
  pair?: [string, string];
}

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', "#39": "'" };
const decode = (text: string): string =>
  text.includes("&") ? text.replace(/&(\w+|#39);/g, (all, name) => ENTITIES[name] ?? all) : text;

function attribute(tag: string, name: string): string | undefined {
  const start = tag.indexOf(` ${name}="`);
  if (start < 0) return undefined;
  const from = start + name.length + 3;
  return decode(tag.slice(from, tag.indexOf('"', from)));
}

export const lastPart = (name: string): string => name.slice(name.lastIndexOf(".") + 1);

function stepOf([control]: string[]): string {
  if (control === undefined) return "guests";
  return control.startsWith("guests.") ? "guest" : control === "card" ? "card" : "main";
}

export class Page {
  readonly screen: string | undefined;
  /** What it asks or shows. That is its screen, unless it is one of a flow's steps. */
  readonly subject: string | undefined;
  readonly action: string | undefined;
  readonly hidden: [string, string][] = [];
  /** The visible controls, with what has been typed into them. */
  readonly controls = new Map<string, string>();
  readonly exits: Exit[] = [];

  /** What the button of a notice sends. It has a form of its own. */
  readonly offer: Sending | undefined;
  readonly html: string;

  constructor(html: string) {
    this.html = html;
    const [offer = "", offerTag = ""] =
      /<form( [^>]*class="notice-offer"[^>]*)>.*?<\/form>/s.exec(html) ?? [];
    if (offer) {
      const inputs = [...offer.matchAll(/<input( [^>]*)>/g)];
      const pairs = inputs.map(([, tag = ""]) => [
        attribute(tag, "name") ?? "",
        attribute(tag, "value") ?? "",
      ]);
      this.offer = { url: attribute(offerTag, "action") ?? "", body: String(new URLSearchParams(pairs)) };
      this.exits.push({ text: "Do it again", url: this.offer.url });
    }
    for (const [, kind, tag = "", text = ""] of html
      .replace(offer, "")
      .matchAll(/<(main|form|input|button|a)( [^>]*)>([^<]*)/g)) {
      if (kind === "main") this.screen = attribute(tag, "data-screen");
      else if (kind === "form") this.action = attribute(tag, "action");
      else if (kind === "a") this.exits.push({ text, url: attribute(tag, "href") });
      else {
        const pair: [string, string] = [attribute(tag, "name") ?? "", attribute(tag, "value") ?? ""];
        if (kind === "button") this.exits.push({ text, url: attribute(tag, "formaction"), pair });
        else if (tag.includes('type="hidden"')) this.hidden.push(pair);
        else if (!tag.includes('type="checkbox"')) this.controls.set(...pair);
      }
    }
    this.subject = this.screen === "main" ? stepOf([...this.controls.keys()]) : this.screen;
  }

  /** A copy of this page as it was loaded, with what has been typed into an older one. */
  withTypedFrom(older: Page): Page {
    const [copy, untouched] = [new Page(this.html), new Page(older.html)];
    for (const [name, value] of older.controls)
      if (value !== untouched.controls.get(name) && copy.controls.has(name)) copy.controls.set(name, value);
    return copy;
  }

  /** The value of a control, under whichever step it stands. */
  typed(name: string): string | undefined {
    return [...this.controls].find(([control]) => lastPart(control) === name)?.[1];
  }
}

/** A real `Request` spends most of its time on a stream and a signal, which a form of known length does not need. */
function lightRequest(url: string, headers: Record<string, string>, body: string | undefined): Request {
  const method = body === undefined ? "GET" : "POST";
  return { url, method, headers: new Headers(headers), text: async () => body } as Request;
}

export class Browser {
  readonly #cookies = new Map<string, string>();

  get hasCookies(): boolean {
    return this.#cookies.size > 0;
  }

  /** With `isDropped`, the browser has stopped listening, as after the first half of a double click. */
  async send(app: Hono, { url, body, isTyped }: Sending, isDropped = false): Promise<Reply> {
    const headers: Record<string, string> = {
      "sec-fetch-site": isTyped ? "none" : "same-origin",
      "sec-fetch-mode": "navigate",
    };
    if (this.hasCookies) headers.cookie = [...this.#cookies.values()].join("; ");
    if (body !== undefined) {
      headers["content-type"] = "application/x-www-form-urlencoded";
      headers["content-length"] = String(body.length);
    }
    const response = await app.fetch(lightRequest(url, headers, body));
    for (const cookie of isDropped ? [] : response.headers.getSetCookie()) {
      const name = cookie.slice(0, cookie.indexOf("="));
      if (/max-age=0/i.test(cookie)) this.#cookies.delete(name);
      else this.#cookies.set(name, cookie.slice(0, cookie.indexOf(";")));
    }
    const location = response.headers.get("location");
    return location === null
      ? { status: response.status, location: undefined, html: await response.text() }
      : { status: response.status, location: new URL(location, url).href, html: "" };
  }
}
