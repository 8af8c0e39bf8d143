import { serve } from "@hono/node-server";
import { Hono } from "hono";
import { html } from "hono/html";
import { announce, LOOPBACK } from "../announce.ts";
import { FIELDS, isHidden, ROWS } from "../page.ts";

const app = new Hono().post("/", async (c) => {
  const body = await c.req.parseBody();
  const hidden = Object.entries(body)
    .filter(([name]) => isHidden(name))
    .map(([name, value]) => html`<input type="hidden" name="${name}" value="${value}">`);
  const fields = FIELDS.map(
    ({ name, label }) =>
      html`<div><label for="${name}">${label}</label><input type="text" id="${name}" name="${name}" value="${body[name]}"></div>`,
  );
  const rows = ROWS.map((row) => html`<tr>${row.map((cell) => html`<td>${cell}</td>`)}</tr>`);
  return c.html(
    html`<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Bench</title></head><body><h1>Bench</h1><form method="post">${hidden}${fields}<table>${rows}</table><button>Continue</button></form></body></html>`,
  );
});

announce(serve({ fetch: app.fetch, ...LOOPBACK }));
