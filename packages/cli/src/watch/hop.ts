// What the proxy and the worker agree on for the hop between them.
import type { IncomingMessage } from "node:http";
import type { Socket } from "node:net";

const HEADER = "screenapp-watch-socket";
const ADDRESSES = ["remoteAddress", "remoteFamily", "remotePort", "localAddress", "localPort"] as const;

/** A page that came from a POST is drawn again from a URL that holds its whole form, which may be long. */
export const LONG_URLS = { maxHeaderSize: 2 ** 21 };

/** A header that names both ends of the client's connection. It must be the last of its request. */
export const addressHeader = (socket: Socket): string[] => [
  HEADER,
  JSON.stringify(ADDRESSES.map((name) => socket[name])),
];

/** Takes that header off, and makes the request's socket give the client's addresses in place of the proxy's. */
export function restoreAddresses({ headers, headersDistinct, rawHeaders, socket }: IncomingMessage): void {
  if (rawHeaders.at(-2) !== HEADER) return;
  const values: unknown[] = JSON.parse(rawHeaders.at(-1) ?? "");
  // Node builds these two views on first use, from as many raw headers as it parsed.
  delete headers[HEADER];
  delete headersDistinct[HEADER];
  rawHeaders.length -= 2;
  for (const [index, name] of ADDRESSES.entries())
    Object.defineProperty(socket, name, { value: values[index], configurable: true });
}
