import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { vi } from "vitest";
import { findProgram } from "./needs.ts";

export const firefoxPath = findProgram("firefox-esr", "firefox");

const QUIET = {
  "app.normandy.enabled": false,
  "app.update.disabledForTesting": true,
  "browser.newtabpage.enabled": false,
  "browser.region.network.url": "",
  "browser.safebrowsing.downloads.enabled": false,
  "browser.safebrowsing.malware.enabled": false,
  "browser.safebrowsing.phishing.enabled": false,
  "browser.search.update": false,
  "browser.startup.page": 0,
  "datareporting.healthreport.uploadEnabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "dom.push.connection.enabled": false,
  "extensions.getAddons.cache.enabled": false,
  "extensions.systemAddon.update.enabled": false,
  "extensions.update.enabled": false,
  "media.gmp-manager.updateEnabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.dns.disabled": true,
  "network.proxy.type": 0,
  "network.trr.mode": 5,
  "services.settings.server": "data:,#remote-settings-dummy/v1",
  "toolkit.telemetry.enabled": false,
  "toolkit.telemetry.unified": false,
};

/** Marionette's frames are `length:json`. A command is `[0, id, name, params]`, a reply `[1, id, error, result]`. */
async function* framesOf(socket) {
  let bytes = Buffer.alloc(0);
  for await (const chunk of socket) {
    bytes = Buffer.concat([bytes, chunk]);
    for (let start = bytes.indexOf(":") + 1; start > 0; start = bytes.indexOf(":") + 1) {
      const end = start + Number.parseInt(bytes.toString("ascii", 0, start), 10);
      if (bytes.length < end) break;
      yield JSON.parse(bytes.toString("utf8", start, end));
      bytes = bytes.subarray(end);
    }
  }
}

/** Starts a stock Firefox, which Playwright cannot drive. `send` takes one Marionette command at a time. */
export async function launchFirefox(prefs = {}) {
  const profile = await mkdtemp(join(tmpdir(), "screenapp-firefox-"));
  const lines = Object.entries({ ...QUIET, "marionette.port": 0, ...prefs }).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`,
  );
  await writeFile(join(profile, "user.js"), lines.join("\n"));

  const child = spawn(firefoxPath, ["--headless", "--marionette", "--no-remote", "--profile", profile], {
    env: {
      PATH: process.env.PATH,
      HOME: profile,
      MOZ_CRASHREPORTER_DISABLE: "1",
      // Without this, a release build ignores services.settings.server.
      MOZ_REMOTE_SETTINGS_DEVTOOLS: "1",
    },
    stdio: "ignore",
  });
  const exited = once(child, "exit");
  async function close() {
    child.kill("SIGKILL");
    await exited;
    await rm(profile, { recursive: true, force: true, maxRetries: 10 });
  }

  try {
    const readPort = async () =>
      (await readFile(join(profile, "MarionetteActivePort"), "utf8")).match(/\d+/)[0];
    const port = await vi.waitFor(readPort, { timeout: 90_000, interval: 100 });
    const socket = connect(Number(port), "127.0.0.1").on("error", () => {});
    const frames = framesOf(socket);
    await frames.next();

    let id = 0;
    async function send(name, params = {}) {
      const json = JSON.stringify([0, ++id, `WebDriver:${name}`, params]);
      socket.write(`${Buffer.byteLength(json)}:${json}`);
      const { value: reply } = await frames.next();
      if (!reply) throw new Error(`Firefox ended during ${name}.`);
      const [, , error, result] = reply;
      if (error) throw new Error(`${error.error}: ${error.message}`);
      return result && "value" in result ? result.value : result;
    }
    await send("NewSession", { acceptInsecureCerts: true });
    return { send, close };
  } catch (error) {
    await close();
    throw error;
  }
}
