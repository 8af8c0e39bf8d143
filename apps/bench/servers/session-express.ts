import express from "express";
import session from "express-session";
import { announce, LOOPBACK } from "../announce.ts";
import { peerStore, SECRET } from "../peer-store.ts";

declare module "express-session" {
  interface SessionData {
    visits: number;
  }
}

const app = express()
  .use(
    session({
      secret: SECRET,
      resave: false,
      saveUninitialized: false,
      store: await peerStore(process.argv[2]),
    }),
  )
  .get("/read", (request, response) => response.send(String(request.session.visits)))
  .get("/change", (request, response) => {
    request.session.visits = (request.session.visits ?? 0) + 1;
    response.send(String(request.session.visits));
  });

announce(app.listen(LOOPBACK));
