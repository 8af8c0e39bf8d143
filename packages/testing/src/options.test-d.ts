import { Hono } from "hono";
import { ScreenApp } from "screenapp";
import { explore, visit } from "./index.ts";

class Plain extends ScreenApp {}
class Counting extends ScreenApp<{ services: { count: number } }> {}

await visit(Plain);
await visit(Plain, { url: "/", lang: "de" });
await visit(Plain.app(), { url: "/" });
await explore(Counting, { actions: true, services: { count: 1 } });

// @ts-expect-error: no such option
await visit(Plain, { language: "de" });
// @ts-expect-error: the services are missing
await visit(Counting);
// @ts-expect-error: the services are of the wrong type
await explore(Counting, { services: { count: "one" } });
// @ts-expect-error: a finished app takes no options of app()
await visit(new Hono(), { lang: "de" });
