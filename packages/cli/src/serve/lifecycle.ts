import { setTimeout as sleep } from "node:timers/promises";
import { getRequestListener } from "@hono/node-server";
import { withBackEnds } from "@screenapp/stores";
import { whenIdle } from "screenapp";
import { loadApp } from "../load-app.ts";
import { openBackEnds } from "./back-ends.ts";
import { setDefaults } from "./defaults.ts";
import type { Listener, RunningServer } from "./server.ts";
import { stopRequested } from "./stop.ts";

/** The arguments of `serve`. */
export interface Settings {
  file: string;
  host: string;
  port: number;
  /** In seconds. */
  grace: number;
  debug: boolean;
}

/** Loads the app and opens its stores. */
export async function openApp({ file, host, debug }: Settings): Promise<Listener> {
  setDefaults(process.env);
  if (debug) process.env.SCREENAPP_DEBUG = "1";
  const [app, backEnds] = await withBackEnds(() => loadApp(file));
  await openBackEnds(backEnds);
  return getRequestListener((request, env) => app.fetch(request, env), { hostname: host });
}

/** Waits to be asked to stop, lets open work finish, and gives the exit status. */
export async function serveUntilStopped(server: RunningServer, grace: number): Promise<number> {
  await stopRequested();
  const timeIsUp = sleep(grace * 1000, false);
  const endsInTime = (work: Promise<void>) => Promise.race([work.then(() => true), timeIsUp]);
  // In this order, since an open request may yet start long work.
  if (!(await endsInTime(server.drain()))) return giveUp("requests still open", grace);
  if (!(await endsInTime(whenIdle()))) return giveUp("long work or a write to the store unfinished", grace);
  return 0;
}

function giveUp(what: string, seconds: number): number {
  console.error(`screenapp: Stopped with ${what} after ${seconds} seconds. --grace allows more.`);
  return 1;
}
