import { STATUS_CODES } from "node:http";
import { readArguments } from "./arguments.ts";
import { CommandError } from "./command-error.ts";
import { loadApp } from "./load-app.ts";

const QUERY = /^[^=&]+=[^&]*(&[^=&]+=[^&]*)+$/;

function urlFor(path: string, words: string[]): URL {
  const url = new URL(path, "http://localhost");
  for (const [index, word] of words.entries()) {
    const at = word.indexOf("=");
    // Any other "&" is part of a value.
    if (QUERY.test(word)) for (const pair of new URLSearchParams(word)) url.searchParams.append(...pair);
    else if (at > 0) url.searchParams.append(word.slice(0, at), word.slice(at + 1));
    else if (index === 0 && at < 0) url.searchParams.append(`screen_function${word}`, word);
    else throw CommandError.usage(`Expected name=value, not "${word}".`);
  }
  return url;
}

export async function runRender(args: string[]): Promise<number> {
  const { subject, more, values } = readArguments(args, {
    command: "render",
    subject: "FILE",
    takesMore: true,
    options: { path: { type: "string" }, debug: { type: "boolean" } },
  });
  const url = urlFor(values.path ?? "/", more);
  if (values.debug) process.env.SCREENAPP_DEBUG = "1";
  globalThis.console = new console.Console(process.stderr);

  const app = await loadApp(subject);
  const env = { incoming: { socket: { remoteAddress: "127.0.0.1", remoteFamily: "IPv4" } } };
  const response = await app.fetch(new Request(url), env);
  const body = new Uint8Array(await response.arrayBuffer());

  const headers = [...response.headers].map(([name, value]) => `${name}: ${value}\n`).join("");
  process.stderr.write(`${response.status} ${STATUS_CODES[response.status] ?? ""}\n${headers}\n`);
  // A reader such as `head` may close the pipe early, which is no failure.
  process.stdout.on("error", () => {}).write(body);
  return response.status < 400 ? 0 : 1;
}
