import { fileURLToPath } from "node:url";
import express from "express";
import nunjucks from "nunjucks";
import { announce, LOOPBACK } from "../announce.ts";
import { FIELDS, isHidden, ROWS } from "../page.ts";

const app = express().use(express.urlencoded());
nunjucks.configure(fileURLToPath(new URL("../../views", import.meta.url)), {
  autoescape: true,
  express: app,
});
app.post("/", ({ body }, response) =>
  response.render("page.njk", { body, fields: FIELDS, rows: ROWS, isHidden }),
);

announce(app.listen(LOOPBACK));
