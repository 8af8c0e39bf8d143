import { ok } from "node:assert/strict";
import { once } from "node:events";
import { Agent, type IncomingMessage, request } from "node:http";
import { text } from "node:stream/consumers";
import { inputsIn } from "../tools/markup.ts";
import type { Sent } from "../tools/remote.ts";
import { type Walked, walk } from "./walk.ts";

const VISITORS = 16;
const agent = new Agent({ keepAlive: true, timeout: 2000 });

/**
 * Gives a function that takes so many journeys, down both branches in turn. The testing visitor parses
 * each page, and would leave a fast server idle, so it only shows the way.
 */
export async function prepareJourneys(url: string): Promise<(count: number) => Promise<void>> {
  const ways = [await walk(url, 0), await walk(url, 1)];
  return async (count) => {
    let next = 0;
    const visitor = async (): Promise<void> => {
      while (next < count) await repeat(ways[next++ % ways.length] as Walked);
    };
    await Promise.all(Array.from({ length: VISITORS }, visitor));
  };
}

/** The same answers from a new browser, with its own cookies, redirects and hidden fields. */
async function repeat({ sent, reference }: Walked): Promise<void> {
  const cookies = new Map<string, string>();
  let html = "";
  for (const step of sent.filter(({ method }, index) => index === 0 || method === "POST")) {
    const hidden = inputsIn(html).flatMap(([type, name = "", value = ""]): [string, string][] =>
      type === "hidden" ? [[name, value]] : [],
    );
    const typed = [...new URLSearchParams(step.body)].filter(
      ([name]) => !hidden.some(([one]) => one === name),
    );
    html = await load(
      { ...step, body: step.body && String(new URLSearchParams([...hidden, ...typed])) },
      cookies,
    );
  }
  ok(html.includes(reference), `The journey did not end in its reference:\n${html}`);
}

async function load({ url, method, headers, body }: Sent, cookies: Map<string, string>): Promise<string> {
  const own = { ...Object.fromEntries(headers), cookie: [...cookies.values()].join("; ") };
  const sending = request(url, { agent, method, headers: own }).end(body);
  const [response] = (await once(sending, "response")) as [IncomingMessage];
  for (const line of response.headers["set-cookie"] ?? []) {
    const [pair = ""] = line.split(";");
    cookies.set(pair.slice(0, pair.indexOf("=")), pair);
  }
  const html = await text(response);
  const { location } = response.headers;
  if (location === undefined) return html;
  return load(
    { url: new URL(location, url).href, method: "GET", headers: new Headers(), body: undefined },
    cookies,
  );
}
