// One of two servers that count on the same session: node --import tsx counter-worker.ts URL COOKIE REQUESTS
import { once } from "node:events";
import { Hono } from "hono";
import { sessions } from "screenapp/session";

const [store, cookie, requests] = process.argv.slice(2);
const IN_FLIGHT = 20;

const manager = sessions({ store, timeout: 30 });
const app = new Hono().use(manager).post("/", async (c) => {
  (await c.var.session()).update("n", (n = 0) => n + 1);
  return c.body(null, 204);
});

await manager.listUser("nobody");
process.send("ready");
await once(process, "message");

let left = Number(requests);
const statuses = {};
async function client() {
  while (left-- > 0) {
    const { status } = await app.request("/", { method: "POST", headers: { cookie } });
    statuses[status] = (statuses[status] ?? 0) + 1;
  }
}
await Promise.all(Array.from({ length: IN_FLIGHT }, client));
await manager.close();
process.send(statuses, () => process.disconnect());
