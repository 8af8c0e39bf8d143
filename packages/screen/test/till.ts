// A server for the tests of actions across processes: till.ts STORE_URL LEDGER_FILE
import { appendFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { serve } from "@hono/node-server";
import { ScreenApp } from "screenapp";

const [store, ledger] = process.argv.slice(2);

class Till extends ScreenApp {
  mainScreen() {
    return this.goToScreen("pay", "Pay");
  }
  async payAction() {
    appendFileSync(ledger, `${this.actionKey}\n`);
    if (this.param("die")) process.kill(process.pid, "SIGKILL");
    await sleep(Number(this.param("wait") ?? 100));
    return this.redirectToScreen("receipt", { ref: crypto.randomUUID() });
  }
  receiptScreen() {
    return this.param("ref");
  }
}

serve({ fetch: Till.app({ store }).fetch, hostname: "127.0.0.1", port: 0 }, ({ port }) => process.send(port));
