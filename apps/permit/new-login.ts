// Adds a caseworker or a caller of the API, or replaces their password or key. Run it with the server's settings.
import { resolveStore, sessions } from "screenapp/session";
import { Staff } from "../common/staff.ts";
import { newApiKey } from "./database/api-keys.ts";
import { CASEWORKERS, openPermitDatabase } from "./database/schema.ts";
import { readSettings } from "./settings.ts";

const [kind, name] = process.argv.slice(2);
if (!name || (kind !== "office" && kind !== "api")) {
  console.error("Usage: new-login.ts office NAME, or new-login.ts api NAME");
  process.exit(2);
}

const settings = readSettings(process.env);
const db = await openPermitDatabase(settings.database);
if (kind === "api") console.log(`Key for ${name}: ${await newApiKey(db, name, { replace: true })}`);
else {
  console.log(`Password for ${name}: ${await new Staff(db, CASEWORKERS).reset(name)}`);
  const store = resolveStore(settings.store ?? "memory:");
  await sessions({ store }).endUser(name);
  await store.close?.();
}
await db.destroy();
