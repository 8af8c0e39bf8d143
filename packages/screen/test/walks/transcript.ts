import type { Reply } from "./browser.ts";
import type { Hosting } from "./site.ts";
import { Walk } from "./walk.ts";

/** What differs between two runs of one walk, since it is random or holds the time. */
const RANDOM: [RegExp, string][] = [
  [/\b1\.[\w-]{38,}/g, "SEAL"],
  [/\b[\da-z]{8,9}\.[\da-f]*_[\da-f-]{36}/g, "JOURNEY"],
  // A token's further parts: the time of the latest run, and the run of each action that the page comes after.
  [/((?:~|%7E)t)[\da-z]{8,9}/g, "$1TIME"],
  [/((?:~|%7E)[rs][\w-]{4}\.)[\w-]{8}/g, "$1RUN"],
  // The hash of a first page's address, which may hold a seal or a ticket.
  [/((?:~|%7E)a)[\da-z]{1,7}/g, "$1ADDRESS"],
  [/(nonce(?:=|%3D))[\w-]+/g, "$1NONCE"],
  [/(screen_(?:parked|base|notice)(?:=|%3D|" value="))[\w-]+/g, "$1TICKET"],
];

function normalised({ status, location, html }: Reply): string {
  const text = `${status} ${location ?? html}`;
  return RANDOM.reduce((result, [pattern, word]) => result.replace(pattern, word), text).replaceAll(
    "><",
    ">\n<",
  );
}

/** Takes a walk, and gives its replies in a form that another run of it can be compared with. */
export async function transcriptOf(seed: number, hosting: Hosting): Promise<string[]> {
  const replies: string[] = [];
  await new Walk(seed, () => {}, { ...hosting, onReply: (reply) => replies.push(normalised(reply)) }).run();
  return replies;
}
