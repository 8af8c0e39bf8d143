import type { Sheet } from "@screenapp/questions";
import type { Context } from "hono";
import { clientAddress } from "screenapp/session";
import type { Drafts } from "../drafts/drafts.ts";
import type { Journey } from "../journey/journey.ts";
import { Login } from "../login/login.ts";
import { RequestSession } from "../login/session.ts";
import type { Controls } from "../page/controls.ts";
import { type Briefing, Drawing } from "../page/drawing.ts";
import { Frame } from "../page/frame.ts";
import { Language } from "../page/language.ts";
import { Moves } from "../page/moves.ts";
import { JourneySheet } from "../page/sheet.ts";
import { HiddenFields } from "../wire/hidden-fields.ts";
import { Links } from "../wire/links.ts";
import { Notices } from "../wire/notices.ts";
import { Packer } from "../wire/pack.ts";
import type { Parking } from "../wire/parking.ts";
import type { Arrival } from "../wire/read.ts";
import { SessionParam } from "../wire/session-param.ts";
import { Answers } from "./answers.ts";
import { Dispatcher } from "./dispatch.ts";
import { Failures } from "./failure.ts";
import { Gate } from "./gate.ts";
import type { App } from "./hooks.ts";
import type { Inspection } from "./inspection.ts";
import { Leaving } from "./leave.ts";
import { LoginScreen } from "./login-screen.ts";
import { rehearse } from "./rehearse.ts";
import { inspect } from "./report.ts";
import { Responder } from "./respond.ts";
import { Router } from "./router.ts";
import { ActionRunner } from "./run-action.ts";
import { Screens } from "./screens.ts";
import type { Mount, Site } from "./site.ts";
import { Stage } from "./stage.ts";
import type { Trace } from "./trace.ts";

/** The parts that stand behind the members of `ScreenApp`. Nothing else is given them. */
export interface Backing {
  readonly site: Site;
  readonly context: Context;
  readonly journey: Journey;
  readonly language: Language;
  readonly moves: Moves;
  readonly notices: Notices;
  readonly stage: Stage;
  readonly answers: Answers;
  readonly session: RequestSession;
  readonly login: Login;
  readonly drafts: Drafts;
  readonly actions: ActionRunner;
}

/** Makes an instance of the app's class. */
export type Instantiate = (backing: Backing) => App;

/** Makes the parts of one request, from the lowest floor up, and gives each the others that it needs. */
export function assemble(
  site: Site,
  { path, realm, seals, drafts }: Mount,
  instantiate: Instantiate,
  {
    context,
    arrival,
    parking,
    trace,
  }: { context: Context; arrival: Arrival; parking: Parking; trace: Trace },
): { dispatcher: Dispatcher; failures: Failures; responder: Responder; report(): Inspection } {
  const { targets, store, look, debug } = site;
  const { app } = targets;
  const { journey, intent } = arrival;
  const address = (): string => clientAddress(context, site.reading.trustProxy) ?? "";
  trace.target = (intent.kind === "logIn" ? "login" : intent.to?.name) ?? "main";

  const sessionParam = new SessionParam(context, site.carriesSession, arrival.sessionToken);
  const packer = new Packer(journey, seals, targets.hasActions);
  const links = new Links(journey, packer, parking, sessionParam, path);
  const notices = new Notices(store);

  const session = new RequestSession(context, site.sessions, site.options.session === undefined);
  const login = new Login(session, realm, store, site.limits);

  const language = new Language(site.options.lang, site.localeFor, context, journey);
  const files = { store: site.uploads, mostBytes: site.limits.fileBytes, faultOf: arrival.uploadFault };
  const sheetOf = (screen?: string, user?: string): Sheet =>
    new JourneySheet(journey, language, files, screen, user);
  const moves = new Moves(journey, targets, links, notices);
  const frame = new Frame(look, language, journey, new HiddenFields(journey, packer, seals, sessionParam));
  const newDrawing = (briefing: Briefing): Drawing =>
    new Drawing(sheetOf(undefined, briefing.login?.user), moves, look.theme, briefing);
  const panel = async (forms: readonly Controls[]) =>
    (await import("../page/debug.ts")).debugPanel({ app, journey, forms, session, user: login.user, trace });

  const stage = new Stage(newDrawing, frame, notices, debug ? panel : undefined);
  const instances = {
    make: () =>
      instantiate({
        site,
        context,
        journey,
        language,
        moves,
        notices,
        stage,
        answers,
        session,
        login,
        drafts,
        actions,
      }),
    hasBefore: site.hasBefore,
    prepare: () => language.load(),
    rehearse: <Result>(work: () => Promise<Result>) => rehearse(context, journey, notices, work),
  };
  const gate: Gate = new Gate(instances, targets, login, address, trace);
  const answers = new Answers(gate, sheetOf, moves, look.theme);
  const leaving = new Leaving(gate, journey, targets, sheetOf);
  const screens = new Screens(gate, stage, journey, targets, !site.options.dontCutLoops);
  const loginScreen = new LoginScreen({ context, gate, login, language, moves, notices, screens, stage });
  const actions = new ActionRunner({
    context,
    app,
    path,
    address,
    store,
    journey,
    language,
    login,
    session,
    sessionParam,
    parking,
    notices,
  });
  const router = new Router({
    context,
    journey,
    targets,
    gate,
    leaving,
    screens,
    stage,
    loginScreen,
    actions,
    moves,
  });

  return {
    dispatcher: new Dispatcher(
      { context, address, targets, gate, login, language, drafts, notices, screens, loginScreen, router },
      arrival,
    ),
    failures: new Failures({
      context,
      app,
      debug,
      journey,
      language,
      gate,
      stage,
      frame,
      moves,
      notices,
      trace,
    }),
    responder: new Responder(context, parking, notices, session, sessionParam),
    report: () => inspect(site.appClass, targets, trace, stage.drawing),
  };
}
