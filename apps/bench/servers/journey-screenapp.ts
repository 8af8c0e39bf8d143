import { serve } from "@hono/node-server";
import { announce, LOOPBACK } from "../announce.ts";
import { app } from "../journey/screenapp/app.ts";

announce(serve({ fetch: app.fetch, ...LOOPBACK }));
