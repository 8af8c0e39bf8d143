// Gives the admin a new password and logs them out everywhere. Run it with the server's settings.
import { Staff } from "../common/staff.ts";
import { ADMIN } from "./data/accounts.ts";
import { openShopDatabase } from "./data/database.ts";
import { ADMINS } from "./data/tables.ts";
import { openAreas } from "./services.ts";
import { readSettings } from "./settings.ts";

const settings = readSettings(process.env);
const db = await openShopDatabase(settings.databaseUrl);
const { store, staff } = openAreas(settings);

const password = await new Staff(db, ADMINS).reset(ADMIN);
console.log(`Shop admin (shown only once): user ${ADMIN}, password ${password}`);
await staff.sessions.endUser(ADMIN);
await Promise.all([db.destroy(), store.close?.()]);
