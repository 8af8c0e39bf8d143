import { type Fields, Flow } from "@screenapp/questions";
import { Detour } from "../journey/detour.ts";
import type { HistoryEntry } from "../journey/history.ts";
import { Refusal } from "../journey/refusal.ts";
import type { Language } from "../page/language.ts";
import { type Changeable, checkpoint, dryRun } from "./dry-run.ts";
import type { App, Hooks } from "./hooks.ts";
import type { Login } from "./login.ts";
import { isHttpException } from "./reply.ts";
import type { Site } from "./site.ts";
import type { Trace } from "./trace.ts";

/** The right to call the code of one target. */
export interface Pass {
  run(method: string, name: string, title: string): Promise<unknown>;
  fields(): Promise<Fields | Flow>;
}

/** Why there is no pass: the visitor must log in, or `before()` has an answer of its own. */
export type Closed = "login" | Response;

interface GuardedRequest extends Changeable {
  readonly site: Site;
  readonly address: string;
  readonly login: Login;
  readonly language: Language;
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
  async open(): Promise<void> {
    const request = this.#request;
    const app = this.#newInstance();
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
  admit(entry: HistoryEntry): Promise<Pass | Closed> {
    return this.#admit(this.#app, entry);
  }

  /**
   * For the questions of another screen, such as the one that is being left. That screen will not
   * show, so its `before()` has a dry run on a spare instance, and only its result counts.
   */
  async admitOther(entry: HistoryEntry): Promise<Pass | Closed | Error> {
    if (!this.#request.site.hasBefore) return this.admit(entry);
    try {
      const result = await dryRun(this.#request, () => this.#admit(this.#newInstance(), entry));
      return isPass(result) ? this.#pass(entry.name) : result;
    } catch (error) {
      if (error instanceof Detour || isHttpException(error)) return error;
      throw error;
    }
  }

  openFields(): Fields[] {
    const found: Fields[] = [];
    const { site, journey } = this.#request;
    if (!this.isOpen || site.hasBefore || site.targets.fields.size === 0) return found;
    const { reads } = journey;
    const rollBack = checkpoint(this.#request);
    journey.reads = undefined;
    const spare = this.#newInstance();
    for (const [screen, method] of site.targets.fields) {
      try {
        if (this.#isGuest(screen) && callNow(spare, "isPublic", screen) !== true) continue;
        const fields = callNow(spare, method);
        if (typeof fields === "object" && fields !== null && !(fields instanceof Flow))
          found.push(fields as Fields);
      } catch {
        // A screen that is not due yet may well be unable to say what it asks.
      }
    }
    journey.reads = reads;
    rollBack();
    return found;
  }

  /** For code that has passed already, and names a screen itself, as `answers()` does. */
  async fieldsNamedByApp(screen: string): Promise<Fields | Flow> {
    const { targets } = this.#request.site;
    const method = targets.fieldsMethod(screen);
    const fields = await this.#call(method, []);
    if (typeof fields === "object" && fields !== null && !Array.isArray(fields)) return fields as Fields;
    throw new TypeError(`${targets.app}.${method} must return a record of fields or a flow.`);
  }

  get #app(): App {
    if (this.#instance) return this.#instance;
    throw new Error("The visitor's address has not been checked yet.");
  }

  #isGuest(name: string): boolean {
    return this.#app.checkAuthUser !== undefined && !this.hasUser && name !== "login";
  }

  async #admit(app: App, { name, title }: HistoryEntry): Promise<Pass | Closed> {
    const { hasBefore, targets } = this.#request.site;
    if (this.#isGuest(name) && (await this.needsLogin(name))) return "login";
    const result = hasBefore ? await app.before(name, title) : undefined;
    if (result instanceof Response) return result;
    await this.#request.language.load();
    if (result === undefined || result === null) return this.#pass(name);
    // Whoever returns false or a page means to refuse, so going on would be the wrong guess.
    throw new TypeError(`${targets.app}.before must return a Response, such as a redirect, or nothing.`);
  }

  #pass(screen: string): Pass {
    const { trace } = this.#request;
    return {
      fields: () => this.fieldsNamedByApp(screen),
      run: async (method, name, title) => {
        trace.ran = method;
        trace.mark("called");
        const result = await this.#call(method, [name, title]);
        trace.mark("returned");
        return result;
      },
    };
  }

  #call(method: string, args: string[]): unknown {
    return Reflect.apply(Reflect.get(this.#app, method), this.#app, args);
  }
}

export function isPass(result: Pass | Closed | Error): result is Pass {
  return typeof result === "object" && "run" in result;
}

/** A method's result, unless it would have to be waited for. */
function callNow(app: App, method: string, ...args: string[]): unknown {
  const code = Reflect.get(app, method);
  if (code[Symbol.toStringTag] === "AsyncFunction") return undefined;
  const result: unknown = Reflect.apply(code, app, args);
  if (!(result instanceof Promise)) return result;
  result.catch(() => {});
  return undefined;
}
