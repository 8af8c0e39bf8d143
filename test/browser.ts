import { once } from "node:events";
import { serve } from "@hono/node-server";
import { chromium } from "playwright-core";
import { findProgram, needs } from "./needs.ts";

const executablePath = findProgram("chromium", "chromium-browser", "google-chrome");

export const describeBrowser = (title: string, suite: () => void) =>
  needs(executablePath, title, "Chromium on PATH (apt-get install chromium)")(suite);

export const launchChromium = () =>
  chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });

/** Serves a Hono app on a free loopback port. */
export async function listen(app) {
  const server = serve({ fetch: app.fetch, hostname: "127.0.0.1", port: 0 });
  await once(server, "listening");
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(resolve));
    },
  };
}
