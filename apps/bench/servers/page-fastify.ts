import formbody from "@fastify/formbody";
import Fastify from "fastify";
import { announce, LOOPBACK } from "../announce.ts";
import { renderByHand } from "../by-hand.ts";

const app = Fastify().register(formbody);
app.post<{ Body: Record<string, string> }>("/", ({ body }, reply) => {
  reply.type("text/html; charset=utf-8").send(renderByHand(Object.entries(body), (name) => body[name] ?? ""));
});

await app.listen(LOOPBACK);
announce(app.server);
