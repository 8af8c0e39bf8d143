import type { ValueSource } from "@screenapp/questions";
import type { Context } from "hono";
import { clientAddress } from "screenapp/session";
import { Drafts } from "../drafts/drafts.ts";
import type { Journey } from "../journey/journey.ts";
import { Login } from "../login/login.ts";
import { RequestSession } from "../login/session.ts";
import type { Controls } from "../page/controls.ts";
import { Frame } from "../page/frame.ts";
import { Language } from "../page/language.ts";
import { Moves } from "../page/moves.ts";
import { RenderContext, type RenderOptions } from "../page/render-context.ts";
import { JourneySource } from "../page/value-source.ts";
import { HiddenFields } from "../wire/hidden-fields.ts";
import { Links } from "../wire/links.ts";
import { Notices } from "../wire/notices.ts";
import { isPostFromElsewhere, restsOnOrigin } from "../wire/origin.ts";
import { Packer } from "../wire/pack.ts";
import type { Keys } from "../wire/query.ts";
import type { Arrival } from "../wire/read.ts";
import { SessionParam } from "../wire/session-param.ts";
import type { Acquaintance } from "./acquaintance.ts";
import { Answers } from "./answers.ts";
import { Dispatcher } from "./dispatch.ts";
import { Failures } from "./failure.ts";
import { Flows } from "./flows.ts";
import { Gate } from "./gate.ts";
import type { App } from "./hooks.ts";
import { Leaving } from "./leave.ts";
import { LoginScreen } from "./login-screen.ts";
import { Outcomes } from "./outcomes.ts";
import { PlainPages } from "./plain-pages.ts";
import { showProgress } from "./progress-page.ts";
import { Rehearsal } from "./rehearse.ts";
import { report } from "./report.ts";
import { Responder } from "./respond.ts";
import { Router } from "./router.ts";
import { ActionRunner } from "./run-action.ts";
import { Screens } from "./screens.ts";
import { isAskedInPrivate } from "./set-param.ts";
import type { Mount, Site } from "./site.ts";
import { Stage } from "./stage.ts";
import type { Trace } from "./trace.ts";

/** The parts that stand behind the members of `ScreenApp`. Nothing else is given them. */
export interface Backing {
  readonly site: Site;
  readonly mount: Mount;
  readonly context: Context;
  readonly journey: Journey;
  readonly known: Acquaintance;
  readonly gate: Gate;
  readonly flows: Flows;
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
  mount: Mount,
  instantiate: Instantiate,
  { context, arrival, keys, trace }: { context: Context; arrival: Arrival; keys: Keys; trace: Trace },
): { dispatcher: Dispatcher; failures: Failures; responder: Responder; report(response: Response): void } {
  const { targets, store, uploads, look, debug, reporter, retries, known, paths, limits, options } = site;
  const { path, realm, scope } = mount;
  const { seals, parking, browser } = keys;
  const { app } = targets;
  const { journey, intent } = arrival;
  const address = (): string => clientAddress(context, site.reading.trustProxy) ?? "";
  trace.target = (intent.kind === "logIn" ? "login" : intent.to?.name) ?? "main";

  const language = new Language(options.lang, site.localeFor, context, journey);
  const { pageLang } = language;
  const sessionParam = new SessionParam(context, site.carriesSession, arrival.sessionToken);
  const packer = new Packer(journey, seals, {
    needsToken: targets.hasActions,
    pageLang,
    isPrivateName: (name): boolean => isAskedInPrivate(gate, known, name),
  });
  const links = new Links(journey, packer, keys, sessionParam, { base: paths ? mount.base() : path, paths });
  const notices = new Notices(store, retries);

  const session = new RequestSession(context, site.sessions, options.session === undefined);
  const login = new Login(session, realm, store, limits);
  const drafts = new Drafts({ store, uploads, retries, scope, journey, packer, keys, pageLang });

  const surroundings = {
    store: uploads,
    mostBytes: limits.fileBytes,
    faultOf: arrival.uploadFault,
    notePrivate: known.notePrivate,
  };
  const sourceOf = (screen?: string, user?: string): ValueSource =>
    new JourneySource(journey, language, surroundings, screen, user);
  const moves = new Moves(journey, targets, links, notices, browser);
  const frame = new Frame(look, language, journey, {
    newHiddenFields: () => new HiddenFields(journey, packer, seals, sessionParam, limits.pageBytes),
    root: links.root,
    restsOnOrigin: restsOnOrigin(context),
  });
  const newRendering = (options: RenderOptions): RenderContext =>
    new RenderContext(sourceOf(undefined, options.login?.user), moves, look.theme, options);
  const panel = async (forms: readonly Controls[]) => {
    const warnings = known.clashes(journey.history.at(-1)?.name ?? "main", stage.rendering.questions);
    return (await import("../page/debug.ts")).debugPanel({
      app,
      journey,
      forms,
      session,
      user: login.user,
      warnings,
      path: stage.rendering.shown?.path,
      trace,
    });
  };

  const stage: Stage = new Stage(newRendering, frame, notices, debug ? panel : undefined);
  const plainPages = new PlainPages(stage, frame, language, moves);
  const rehearsal = new Rehearsal(context, journey, notices);
  const { user: outsideUser } = options;
  const instances = {
    make: () =>
      instantiate({
        site,
        mount,
        context,
        journey,
        known,
        gate,
        flows,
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
    rehearsal,
    outsideUser: outsideUser && (() => outsideUser(context)),
  };
  const gate: Gate = new Gate(instances, targets, login, address, trace);
  const flows = new Flows(journey, sourceOf);
  const answers = new Answers(gate, flows, sourceOf, moves, look.theme);
  const leaving = new Leaving(gate, journey, targets, sourceOf, known, flows);
  const screens = new Screens(gate, stage, journey, targets, !options.dontCutLoops, known, trace);
  const loginScreen = new LoginScreen({ context, gate, login, language, moves, notices, screens, stage });
  const outcomes = new Outcomes({
    context,
    app,
    path,
    store,
    retries,
    reporter,
    journey,
    language,
    login,
    session,
    sessionParam,
    parking,
    notices,
    links,
    moves,
    plainPages,
  });
  const actions = new ActionRunner({
    context,
    path,
    address,
    store,
    retries,
    reporter,
    keys,
    journey,
    language,
    login,
    sessionParam,
    plainPages,
    outcomes,
  });
  const router = new Router({
    context,
    journey,
    targets,
    known,
    gate,
    leaving,
    flows,
    screens,
    stage,
    loginScreen,
    actions,
    moves,
    hasPaths: links.hasPaths,
  });

  return {
    dispatcher: new Dispatcher(
      {
        context,
        address,
        targets,
        gate,
        login,
        language,
        drafts,
        notices,
        screens,
        loginScreen,
        router,
        actions,
        moves,
        session,
        reporter,
        lacksCookies: site.hasLaxCookie && isPostFromElsewhere(context, site.reading),
        showProgress: (ticket) => showProgress({ context, path, store, outcomes, plainPages }, ticket),
      },
      arrival,
    ),
    failures: new Failures({
      context,
      app,
      debug,
      reporter,
      journey,
      gate,
      stage,
      plainPages,
      actions,
      notices,
      parking,
      trace,
    }),
    responder: new Responder({
      context,
      parking,
      notices,
      links,
      browser,
      session,
      sessionParam,
      pageBytes: limits.pageBytes,
    }),
    report: (response) => report(site, { context, intent, trace }, () => stage.rendering, response),
  };
}
