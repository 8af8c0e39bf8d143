import type { Express, NextFunction, Response } from "express";
import { type Application, file } from "../file.ts";
import { inBench, peer } from "../peer.ts";

const wizard = peer("hmpo-form-wizard");
const components = peer("hmpo-components");

type Visit = { sessionModel: { toJSON(): Application; set(name: string, value: string): void } };
class Send extends wizard.Controller {
  saveValues({ sessionModel }: Visit, _response: Response, next: NextFunction) {
    sessionModel.set("reference", file(sessionModel.toJSON()));
    next();
  }
}

const text = (max: number) => ({
  type: "text",
  validate: ["required", { type: "maxlength", arguments: max }],
});
const fields = {
  zone: { type: "radios", items: ["North", "South", "Elsewhere"], validate: "required" },
  name: text(80),
  born: { type: "date", validate: ["required", "date"] },
  email: { type: "email", validate: ["required", "email"] },
  kind: { type: "radios", items: ["Resident", "Business"], validate: "required" },
  plate: text(8),
  company: text(80),
};

const steps = {
  "/zone": {
    entryPoint: true,
    fields: ["zone"],
    next: [{ field: "zone", value: "Elsewhere", next: "stop" }, "you"],
  },
  "/stop": { template: "app-template.njk", noPost: true },
  "/you": { fields: ["name", "born"], controller: components.mixins.Date(wizard.Controller), next: "email" },
  "/email": { fields: ["email"], next: "kind" },
  "/kind": { fields: ["kind"], next: [{ field: "kind", value: "Resident", next: "plate" }, "company"] },
  "/plate": { fields: ["plate"], next: "confirm" },
  "/company": { fields: ["company"], next: "confirm" },
  "/confirm": { template: "confirm.njk", controller: Send, next: "done" },
  "/done": { template: "app-template.njk", backLink: null, noPost: true },
};

export const app: Express = peer("express")();
app.use(peer("cookie-parser")());
app.use(peer("express-session")({ secret: "b".repeat(32), resave: false, saveUninitialized: false }));
const views = [
  "journey/hmpo/views",
  ".peers/node_modules/hmpo-components/components",
  ".peers/node_modules/govuk-frontend/dist",
];
const templates = peer("nunjucks").configure(views.map(inBench), { express: app });
peer("hmpo-i18n").middleware(app, { baseDir: inBench("journey/hmpo") });
components.setup(app, templates);
app.use(peer("express").urlencoded({ extended: true }));
app.get("/", (_, response) => response.redirect("/zone"));
app.use(wizard(steps, fields, { name: "permit", template: "form-template.njk", editable: true }));
