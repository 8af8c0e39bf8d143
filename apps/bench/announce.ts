import type { Server } from "node:net";

export const LOOPBACK = { hostname: "127.0.0.1", host: "127.0.0.1", port: 0 };

/** Tells the benchmark where a server listens. */
export function announce(server: Pick<Server, "address" | "listening" | "once">): void {
  const print = (): void => console.log(`http://127.0.0.1:${(server.address() as { port: number }).port}/`);
  if (server.listening) print();
  else server.once("listening", print);
}
