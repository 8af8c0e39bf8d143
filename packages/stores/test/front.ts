import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Server, type Socket } from "node:net";

/**
 * One address before several servers, as a DNS name or a load balancer is. Setting `target` moves new
 * connections, and leaves the open ones where they are.
 */
export async function startFront(
  target: number,
  create: (accept: (socket: Socket) => void) => Server = createServer,
) {
  const sockets = new Set<Socket>();
  const server = create((client) => {
    const upstream = connect(front.target, "127.0.0.1");
    for (const socket of [client, upstream]) {
      sockets.add(socket.on("error", () => [client, upstream].map((each) => each.destroy())));
    }
    client.pipe(upstream).pipe(client);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const front = {
    target,
    port: (server.address() as AddressInfo).port,
    stop() {
      for (const socket of sockets) socket.destroy();
      server.close();
    },
  };
  return front;
}
