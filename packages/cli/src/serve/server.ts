import { createServer, type IncomingMessage, type ServerOptions, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { CommandError } from "../command-error.ts";

/** Answers a request. Its promise lasts as long as its work. */
export type Listener = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

export interface RunningServer {
  url: string;
  /** Stops listening and waits for the open requests. */
  drain(): Promise<void>;
}

function explain({ code, message }: NodeJS.ErrnoException, host: string, port: number): string {
  if (code === "EADDRINUSE") return `Port ${port} is in use on ${host}. Choose another with --port.`;
  if (code === "EACCES") return `This user may not listen on port ${port}. Choose another with --port.`;
  return `Cannot listen on ${host}, port ${port}: ${message}`;
}

export async function startServer(
  listener: Listener,
  host: string,
  port: number,
  options: ServerOptions = {},
): Promise<RunningServer> {
  let open = 0;
  let onDrained: (() => void) | undefined;
  const finish = (): void => {
    if (--open === 0) onDrained?.();
  };

  const server = createServer(options, (request, response) => {
    if (onDrained) response.shouldKeepAlive = false;
    // Both ends count: a handler may outlive its client, and a slow download its handler.
    open += 2;
    response.on("close", finish);
    listener(request, response).finally(finish);
  });
  await new Promise<void>((resolve, reject) => {
    const fail = (error: Error): void => reject(new CommandError(explain(error, host, port)));
    server.once("error", fail).listen(port, host, () => {
      server.off("error", fail);
      resolve();
    });
  });

  const { address, port: actual } = server.address() as AddressInfo;
  return {
    url: `http://${address.includes(":") ? `[${address}]` : address}:${actual}/`,
    drain: () =>
      new Promise((resolve) => {
        onDrained = resolve;
        server.close();
        if (open === 0) onDrained();
      }),
  };
}
