import cookie from "@fastify/cookie";
import session from "@fastify/session";
import Fastify from "fastify";
import { announce, LOOPBACK } from "../announce.ts";
import { peerStore, SECRET } from "../peer-store.ts";

declare module "fastify" {
  interface Session {
    visits?: number;
  }
}

// Without `rolling: false` it would write on every read.
const options = { secret: SECRET, saveUninitialized: false, rolling: false, cookie: { secure: false } };
const app = Fastify()
  .register(cookie)
  .register(session, { ...options, store: await peerStore(process.argv[2]) })
  .get("/read", async (request) => String(request.session.get("visits")))
  .get("/change", async (request) => {
    request.session.set("visits", (request.session.get("visits") ?? 0) + 1);
    return String(request.session.get("visits"));
  });

await app.listen(LOOPBACK);
announce(app.server);
