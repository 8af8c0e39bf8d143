// A server for the tests of flowApi across processes: api-server.ts STORE_URL LEDGER_FILE
import { appendFileSync } from "node:fs";
import { serve } from "@hono/node-server";
import { field } from "screenapp";
import { flowApi } from "screenapp/api";

const [store, ledger] = process.argv.slice(2);

const api = flowApi(
  { die: field.yesNo("Die?") },
  {
    store,
    caller: () => "partner",
    submit({ die }, { key }) {
      appendFileSync(ledger, `${key}\n`);
      if (die) process.kill(process.pid, "SIGKILL");
      return { reference: crypto.randomUUID() };
    },
  },
);

serve({ fetch: api.fetch, hostname: "127.0.0.1", port: 0 }, ({ port }) => process.send(port));
