import { serve } from "@hono/node-server";
import { announce, LOOPBACK } from "../announce.ts";
import Bench from "./page-class.ts";

announce(serve({ fetch: Bench.app().fetch, ...LOOPBACK }));
