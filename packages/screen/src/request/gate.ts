import { type Awaitable, andThen, fromApp } from "@screenapp/html/internal";
import { type Fields, Flow } from "@screenapp/questions";
import { Detour } from "../journey/detour.ts";
import type { HistoryEntry } from "../journey/history.ts";
import { Refusal } from "../journey/refusal.ts";
import { type Changeable, dryRun, isolate } from "./dry-run.ts";
import type { App, Hooks } from "./hooks.ts";
import type { Login } from "./login.ts";
import { isHttpException } from "./reply.ts";
import type { Site } from "./site.ts";
import type { Trace } from "./trace.ts";

/** The right to call the code of one target. */
export interface Pass {
  run(method: string, name: string, title: string): Awaitable<unknown>;
  fields(): Awaitable<Fields | Flow>;
  /** Runs a method on a spare instance, to see what it would draw. */
  tryOut(method: string, name: string, title: string): unknown;
}

/** Why there is no pass: the visitor must log in, or `before()` has an answer of its own. */
export type Closed = "login" | Response;

interface GuardedRequest extends Changeable {
  readonly site: Site;
  readonly address: string;
  readonly login: Login;
  readonly trace: Trace;
}

/**
 * The one way to an app's code. It alone holds the instance, and a screen's methods can be called
 * only through a pass, which it gives after the address, the login and `before()`, in that order.
 */
export class Gate {
  readonly #request: GuardedRequest;
  readonly #newInstance: () => App;
  #instance: App | undefined;
  #isSearching = false;

  constructor(request: GuardedRequest, newInstance: () => App) {
    this.#request = request;
    this.#newInstance = newInstance;
  }

  /** Whether the address has been let in. Until then no hook may run. */
  get isOpen(): boolean {
    return this.#instance !== undefined;
  }

  get hasUser(): boolean {
    return this.#request.login.user !== undefined;
  }

  get hooks(): Hooks {
    return this.#app;
  }

  /** Checks the address, and finds out who the visitor is. */
  open(): Awaitable<void> {
    const app = this.#newInstance();
    if (app.checkAuthIp || app.checkAuthUser || this.#request.site.options.user) return this.#identify(app);
    this.#instance = app;
  }

  async #identify(app: App): Promise<void> {
    const request = this.#request;
    if (app.checkAuthIp && (await app.checkAuthIp(request.address)) !== true)
      throw new Refusal(403, "addressRefused");
    this.#instance = app;
    const { user } = request.site.options;
    if (user) request.login.accept(await user(request.context));
    else if (app.checkAuthUser) await request.login.identify();
  }

  async needsLogin(name: string): Promise<boolean> {
    return this.#isGuest(name) && (await this.#app.isPublic(name)) !== true;
  }

  /** For the target that answers the request. */
  admit(entry: HistoryEntry): Awaitable<Pass | Closed> {
    return this.#admit(this.#app, entry);
  }

  /**
   * For the questions of another screen, such as the one that is being left. That screen will not
   * show, so its `before()` has a dry run on a spare instance, and only its result counts.
   */
  admitOther(entry: HistoryEntry): Awaitable<Pass | Closed | Error> {
    if (!this.#request.site.hasBefore) return this.admit(entry);
    return dryRun(this.#request, async () => this.#admit(this.#newInstance(), entry)).catch((error) => {
      if (error instanceof Detour || isHttpException(error)) return error;
      throw error;
    });
  }

  /** Whether the app's code is being run only to see what its screens ask. */
  get isSearching(): boolean {
    return this.#isSearching;
  }

  /** Gives `found` the form of every screen that is open to the visitor. Each is a dry run, and counts as no read of an action's. */
  async search(found: (form: Fields | Flow, screen: string) => void): Promise<void> {
    const end = this.#beginSearch();
    for (const [name, method] of this.#request.site.targets.fields) {
      try {
        await dryRun(this.#request, async () => {
          const spare = this.#newInstance();
          if (isPass(await this.#admit(spare, { name, title: name })))
            found(await this.#fields(spare, method), name);
        });
      } catch {
        // A screen that is not due yet may well be unable to say what it asks.
      }
    }
    end();
  }

  /** The same for the records of fields that need no waiting. It says whether that was all of them. */
  searchNow(found: (fields: Fields, screen: string) => void): boolean {
    const { site } = this.#request;
    if (site.hasBefore) return false;
    const [end, rollBack] = [this.#beginSearch(), isolate(this.#request)];
    const spare = this.#newInstance();
    let isWhole = true;
    for (const [screen, method] of site.targets.fields) {
      try {
        const isOpen = !this.#isGuest(screen) || callNow(spare, "isPublic", screen);
        const form = isOpen === true ? callNow(spare, method) : isOpen;
        if (form === LATER) isWhole = false;
        else if (isOpen === true && typeof form === "object" && form !== null && !(form instanceof Flow))
          found(form as Fields, screen);
      } catch {
        // As in `search`.
      }
    }
    rollBack();
    end();
    return isWhole;
  }

  #beginSearch(): () => void {
    const { journey } = this.#request;
    const [{ reads }, inputs] = [journey, [...journey.inputs]];
    this.#isSearching = true;
    journey.reads = undefined;
    return () => {
      this.#isSearching = false;
      journey.reads = reads;
      journey.inputs.clear();
      for (const input of inputs) journey.inputs.add(input);
    };
  }

  /** For code that has passed already, and names a screen itself, as `answers()` does. */
  fieldsNamedByApp(screen: string): Awaitable<Fields | Flow> {
    return this.#fields(this.#app, this.#request.site.targets.fieldsMethod(screen));
  }

  #fields(app: App, method: string): Awaitable<Fields | Flow> {
    return andThen(fromApp(call(app, method, [])), (fields) => {
      if (typeof fields === "object" && fields !== null && !Array.isArray(fields)) return fields as Fields;
      const { targets } = this.#request.site;
      throw new TypeError(`${targets.app}.${method} must return a record of fields or a flow.`);
    });
  }

  get #app(): App {
    if (this.#instance) return this.#instance;
    throw new Error("The visitor's address has not been checked yet.");
  }

  #isGuest(name: string): boolean {
    return this.#app.checkAuthUser !== undefined && !this.hasUser && name !== "login";
  }

  #admit(app: App, entry: HistoryEntry): Awaitable<Pass | Closed> {
    const isGuarded = this.#request.site.hasBefore || this.#isGuest(entry.name);
    return isGuarded ? this.#askGuards(app, entry) : this.#pass(entry.name, app);
  }

  async #askGuards(app: App, { name, title }: HistoryEntry): Promise<Pass | Closed> {
    const { hasBefore, targets } = this.#request.site;
    if (await this.needsLogin(name)) return "login";
    const result = hasBefore ? await app.before(name, title) : undefined;
    if (result instanceof Response) return result;
    if (result === undefined || result === null) return this.#pass(name, app);
    // Whoever returns false or a page means to refuse, so going on would be the wrong guess.
    throw new TypeError(`${targets.app}.before must return a Response, such as a redirect, or nothing.`);
  }

  /** `admitted` is the instance whose `before()` has run for this screen. */
  #pass(screen: string, admitted: App): Pass {
    const { trace } = this.#request;
    return {
      fields: () => this.fieldsNamedByApp(screen),
      tryOut: (method, ...args) =>
        call(admitted === this.#app ? this.#newInstance() : admitted, method, args),
      run: (method, name, title) => {
        trace.ran = method;
        trace.mark("called");
        return andThen(fromApp(call(this.#app, method, [name, title])), (result) => {
          trace.mark("returned");
          return result;
        });
      },
    };
  }
}

export function isPass(result: Pass | Closed | Error): result is Pass {
  return typeof result === "object" && "run" in result;
}

function call(app: App, method: string, args: string[]): unknown {
  return Reflect.apply(Reflect.get(app, method), app, args);
}

const LATER = Symbol("later");

/** A method's result, or `LATER` if that would have to be waited for. */
function callNow(app: App, method: string, ...args: string[]): unknown {
  if (Reflect.get(app, method)[Symbol.toStringTag] === "AsyncFunction") return LATER;
  const result = call(app, method, args);
  if (!(result instanceof Promise)) return result;
  result.catch(() => {});
  return LATER;
}
