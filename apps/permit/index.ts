import { Staff } from "../common/staff.ts";
import { createPermitApp } from "./app.ts";
import { newApiKey } from "./database/api-keys.ts";
import { CASEWORKERS } from "./database/schema.ts";
import { readSettings } from "./settings.ts";

const { app, db } = await createPermitApp(readSettings(process.env));

const password = await new Staff(db, CASEWORKERS).create("caseworker");
if (password) console.log(`Permit office (shown only once): user caseworker, password ${password}`);
const key = await newApiKey(db, "partner");
if (key) console.log(`Permit API (shown only once): caller partner, key ${key}`);

export default app;
