import { createHash } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";

/** From RFC 6455, as are the frames. */
const HANDSHAKE_GUID = "258EAFA5-E914-47DA-95CA-C5AB0DC85B11";
const WHOLE_TEXT = 0x81;
const MOST_BYTES = 0xffff;

function frame(text: string): Buffer {
  const payload = Buffer.from(text);
  const { length } = payload;
  if (length < 126) return Buffer.concat([Buffer.of(WHOLE_TEXT, length), payload]);
  const isLong = length > MOST_BYTES;
  const head = Buffer.alloc(isLong ? 10 : 4);
  head.set([WHOLE_TEXT, isLong ? 127 : 126]);
  if (isLong) head.writeUInt32BE(length, 6);
  else head.writeUInt16BE(length, 2);
  return Buffer.concat([head, payload]);
}

/**
 * Opens a WebSocket that only sends, for a page of this host. Unlike an event stream, it does not count
 * towards a browser's six connections to one host.
 *
 * The server has no `upgrade` listener, which would take the app's requests with that header too. So the
 * browser's closing frame is bad HTTP to Node, which then closes the connection, as it should.
 */
export function acceptWebSocket(
  { headers, socket }: IncomingMessage,
  response: ServerResponse,
): ((text: string) => void) | undefined {
  const key = headers["sec-websocket-key"];
  // Any site may open a WebSocket to this port, and errors can quote the source.
  if (!key || headers.origin?.split("://")[1] !== headers.host) return void response.writeHead(403).end();
  const accept = createHash("sha1").update(`${key}${HANDSHAKE_GUID}`).digest("base64");
  response.writeHead(101, { connection: "Upgrade", upgrade: "websocket", "sec-websocket-accept": accept });
  response.flushHeaders();
  return (text) => socket.writable && socket.write(frame(text));
}
