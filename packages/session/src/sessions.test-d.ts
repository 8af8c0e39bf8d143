// Checked by `tsc`, and never run.
import { Hono } from "hono";
import { expectTypeOf } from "vitest";
import { type Session, sessions } from "./index.ts";

interface Shop {
  visits: number;
  account: Promise<{ id: number }>;
}

const typed = sessions<Shop>({
  keys: { account: { encode: (account) => account.id, decode: async (id) => ({ id: Number(id) }) } },
});

new Hono().use(typed).get("/", async (c) => {
  const session = await c.var.session();
  expectTypeOf(session.get("visits")).toEqualTypeOf<number | undefined>();
  session.update("visits", (n = 0) => n + 1);
  session.set("account", { id: 1 });
  // @ts-expect-error: not a key of Shop
  session.get("vists");
  // @ts-expect-error: not a number
  session.set("visits", "1");
  return c.body(null);
});

const plain = new Hono();
plain.use(sessions({ keys: { theme: { default: "light" } } }));
plain.get("/", async (c) => {
  const session = await c.var.session();
  expectTypeOf(session.get("name")).toBeUnknown();
  session.update("visits", (n = 0) => n + 1);
  session.update("cart", (cart: string[] = []) => [...cart, "sock"]);
  expectTypeOf(await c.var.session<Shop>()).toEqualTypeOf<Session<Shop>>();
  return c.body(null);
});
