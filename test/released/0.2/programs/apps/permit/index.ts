import { createPermitApp } from "./app.ts";

const { DATABASE_URL, STORE_URL, TRUST_PROXY } = process.env;

const { app } = await createPermitApp({
  database: DATABASE_URL || "sqlite:.screenapp/permit.db",
  store: STORE_URL || undefined,
  trustProxy: TRUST_PROXY === "1",
});

export default app;
