import { readSettings } from "./settings.ts";
import { createShop } from "./shop.ts";

const { app } = await createShop(readSettings(process.env));

export default app;
