import { randomUUID } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { Listener } from "../serve/server.ts";
import { ask, relay } from "./forward.ts";
import { PATHS, sendError, sendScript, wantsPage } from "./pages.ts";
import { acceptWebSocket } from "./web-socket.ts";
import type { Outcome } from "./worker.ts";

/** An outcome, with an id by which a page tells whether it is out of date. */
type Version = Outcome & { id: string };

const NO_ANSWER = "The app ended before it had answered. The request was not sent again.";

/** Stands before the worker: holds requests while there is none, and tells open pages of each new version. */
export class DevProxy {
  /** Undefined during a restart. */
  #version: Version | undefined;
  #held: ((version: Version) => void)[] = [];
  /** The requests that the worker has not begun to answer. */
  readonly #unanswered = new Map<IncomingMessage, Promise<unknown>>();
  readonly #eventStreams = new Set<ServerResponse>();
  /** Each open page's socket, and the way to send it a message. */
  readonly #pages = new Map<ServerResponse, (text: string) => void>();

  /** Makes new requests wait. */
  hold(): void {
    this.#version = undefined;
  }

  /** Answers the requests that wait, and all later ones, from this outcome. */
  release(outcome: Outcome): void {
    this.#version = { ...outcome, id: randomUUID() };
    for (const resume of this.#held.splice(0)) resume(this.#version);
    // By then the requests that were held count as unanswered.
    setImmediate(() => this.#announce([...this.#pages.values()]));
  }

  /** Waits until the worker has begun every reply. Then ends its event streams, which browsers open again by themselves. */
  async vacate(): Promise<void> {
    await Promise.all(this.#unanswered.values());
    for (const response of this.#eventStreams) response.destroy();
  }

  close(): void {
    for (const response of this.#pages.keys()) response.destroy();
    this.release({ error: "The server has stopped." });
  }

  readonly listener: Listener = async (request, response) => {
    if (request.url === PATHS.script) return sendScript(response);
    if (request.url === PATHS.socket) return this.#addPage(request, response);

    const version = this.#version ?? (await new Promise<Version>((resume) => this.#held.push(resume)));
    if (request.socket.destroyed) return;
    if (version.error !== undefined) return sendError(request, response, version.error, version.id);

    const asking = ask(version.url, request, response);
    this.#unanswered.set(request, asking);
    const reply = await asking;
    this.#unanswered.delete(request);
    if (!reply) return sendError(request, response, NO_ANSWER, version.id);
    if (request.method === "GET" && reply.headers["content-type"]?.startsWith("text/event-stream")) {
      this.#eventStreams.add(response.on("close", () => this.#eventStreams.delete(response)));
    }
    relay(request, reply, response, version.id);
  };

  #addPage(request: IncomingMessage, response: ServerResponse): void {
    const send = acceptWebSocket(request, response);
    if (!send) return;
    this.#pages.set(response, send);
    response.on("close", () => this.#pages.delete(response));
    this.#announce([send]);
  }

  /** Waits while a browser is on its way to a page, since a reload would cancel that. */
  async #announce(pages: ((text: string) => void)[]): Promise<void> {
    await Promise.all([...this.#unanswered].map(([request, reply]) => wantsPage(request) && reply));
    if (!this.#version) return;
    const { id, error } = this.#version;
    for (const send of pages) send(JSON.stringify({ id, error }));
  }
}
