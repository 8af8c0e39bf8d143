import type { Express, Request, Response } from "express";
import { type Application, file } from "../file.ts";
import { inBench, peer } from "../peer.ts";

const { configure, endSession, field, Plan, validators } = peer("@dwp/govuk-casa");
const { dateObject, email, inArray, required, strlen } = validators;

type Answers = Omit<Application, "born"> & { born: { dd: string; mm: string; yyyy: string } };
type Context = { data: Record<string, Partial<Answers>> };
type Visit = Request & { casa: { journeyContext: Context }; session: { reference: string } };

const plan = new Plan();
plan.setRoute("zone", "stop", (_: unknown, { data }: Context) => data.zone?.zone === "Elsewhere");
plan.setRoute("zone", "you", (_: unknown, { data }: Context) => data.zone?.zone !== "Elsewhere");
plan.addSequence("you", "email", "kind");
plan.setRoute("kind", "plate", (_: unknown, { data }: Context) => data.kind?.kind === "Resident");
plan.setRoute("kind", "company", (_: unknown, { data }: Context) => data.kind?.kind === "Business");
plan.setRoute("plate", "check");
plan.setRoute("company", "check");

function show({ casa }: Visit, response: Response, next: () => void) {
  response.locals.data = casa.journeyContext.data;
  next();
}

function send(request: Visit, response: Response) {
  const { zone, you, email, kind, plate, company } = request.casa.journeyContext.data;
  const answers = { ...zone, ...you, ...email, ...kind, ...(kind?.kind === "Resident" ? plate : company) };
  const { dd, mm, yyyy } = (answers as Answers).born;
  const reference = file({
    ...(answers as Answers),
    born: `${yyyy}-${mm.padStart(2, "0")}-${dd.padStart(2, "0")}`,
  });
  endSession(request, () => {
    request.session.reference = reference;
    request.session.save(() => response.redirect("/done"));
  });
}

const ask = (name: string, rule: unknown) => field(name).validators([required.make(), rule]);
const page = (waypoint: string, ...fields: unknown[]) => ({ waypoint, view: `${waypoint}.njk`, fields });
const date = dateObject.make({ allowSingleDigitDay: true, allowSingleDigitMonth: true });
const { mount, ancillaryRouter } = configure({
  views: [inBench("journey/casa/views")],
  session: { secret: "b".repeat(32), secure: false },
  i18n: { dirs: [inBench("journey/casa/locales")], locales: ["en"] },
  plan,
  pages: [
    page("zone", ask("zone", inArray.make({ source: ["North", "South", "Elsewhere"] }))),
    page("stop"),
    page("you", ask("name", strlen.make({ max: 80 })), ask("born", date)),
    page("email", ask("email", email.make())),
    page("kind", ask("kind", inArray.make({ source: ["Resident", "Business"] }))),
    page("plate", ask("plate", strlen.make({ max: 8 }))),
    page("company", ask("company", strlen.make({ max: 80 }))),
    {
      ...page("check"),
      hooks: [
        { hook: "preredirect", middleware: send },
        { hook: "prerender", middleware: show },
      ],
    },
  ],
});

ancillaryRouter.get("/done", ({ session }: Visit, response: Response) =>
  response.render("done.njk", { reference: session.reference }),
);

export const app: Express = peer("express5")();
mount(app, { serveFirstWaypoint: true });
