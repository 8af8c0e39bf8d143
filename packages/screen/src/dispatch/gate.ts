import { type Fields, Flow } from "@screenapp/questions";
import { Detour } from "../journey/detour.ts";
import type { HistoryEntry } from "../journey/history.ts";
import { Refusal } from "../journey/refusal.ts";
import type { Targets } from "../journey/targets.ts";
import type { Login } from "../login/login.ts";
import type { App, Hooks } from "./hooks.ts";
import type { Rehearsal } from "./rehearse.ts";
import { isHttpException } from "./respond.ts";
import type { Trace } from "./trace.ts";

/** The right to call the code of one target. */
export interface Pass {
  run(method: string, name: string, title: string): Promise<unknown>;
  fields(): Promise<Fields | Flow>;
}

/** Why there is no pass: the visitor must log in, or `before()` has an answer of its own. */
export type Closed = "login" | Response;

export interface Instances {
  /** A new instance of the app's class. */
  make(): App;
  /** Whether the class has a `before()` of its own. */
  hasBefore: boolean;
  /** Loads what a screen's code needs, which `before()` may have decided. */
  prepare(): Promise<unknown> | undefined;
  /** Runs app code so that it leaves nothing behind in the journey or the response. */
  rehearsal: Rehearsal;
  /** Asks the option `user`, if the app has it. */
  outsideUser: (() => unknown) | undefined;
}

/**
 * The one way to an app's code. It alone holds the instance, and a screen's methods can be called
 * only through a pass, which it gives after the address, the login and `before()`, in that order.
 */
export class Gate {
  readonly #instances: Instances;
  readonly #targets: Targets;
  readonly #login: Login;
  readonly #address: () => string;
  readonly #trace: Trace;
  #instance: App | undefined;
  #isOpen = false;

  constructor(instances: Instances, targets: Targets, login: Login, address: () => string, trace: Trace) {
    this.#instances = instances;
    this.#targets = targets;
    this.#login = login;
    this.#address = address;
    this.#trace = trace;
  }

  /** Whether the address has been let in. Until then no hook may run. */
  get isOpen(): boolean {
    return this.#isOpen;
  }

  get hasUser(): boolean {
    return this.#login.user !== undefined;
  }

  get hooks(): Hooks {
    return this.#app;
  }

  /** Checks the address, and finds out who the visitor is. */
  async open(): Promise<void> {
    const app = this.#instances.make();
    this.#instance = app;
    if (app.checkAuthIp && (await app.checkAuthIp(this.#address())) !== true)
      throw new Refusal(403, "addressRefused");
    this.#isOpen = true;
    const { outsideUser } = this.#instances;
    if (outsideUser) this.#login.accept(await outsideUser());
    else if (app.checkAuthUser) await this.#login.identify();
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
   * show, so its `before()` runs on a spare instance, and only its verdict counts.
   */
  async admitAside(entry: HistoryEntry): Promise<Pass | Closed | Error> {
    if (!this.#instances.hasBefore) return this.admit(entry);
    try {
      const verdict = await this.#instances.rehearsal.run(() => this.#admit(this.#instances.make(), entry));
      return isPass(verdict) ? this.#pass(entry.name) : verdict;
    } catch (error) {
      if (error instanceof Detour || isHttpException(error)) return error;
      throw error;
    }
  }

  /**
   * The fields of every screen that is open to the visitor without any waiting. Only `before()` can
   * say that of an app that has one, so such an app shows none.
   */
  openFields(): Fields[] {
    const found: Fields[] = [];
    if (!this.#isOpen || this.#instances.hasBefore || this.#targets.fields.size === 0) return found;
    this.#instances.rehearsal.runNow(() => {
      const spare = this.#instances.make();
      for (const [screen, method] of this.#targets.fields) {
        try {
          if (this.#isGuest(screen) && callNow(spare, "isPublic", screen) !== true) continue;
          const fields = callNow(spare, method);
          if (typeof fields === "object" && fields !== null && !(fields instanceof Flow))
            found.push(fields as Fields);
        } catch {
          // A screen that is not due yet may well be unable to say what it asks.
        }
      }
    });
    return found;
  }

  /** For code that has passed already, and names a screen itself, as `answers()` does. */
  async fieldsNamedByApp(screen: string): Promise<Fields | Flow> {
    const method = this.#targets.fieldsMethod(screen);
    const fields = await this.#call(method, []);
    if (typeof fields === "object" && fields !== null && !Array.isArray(fields)) return fields as Fields;
    throw new TypeError(`${this.#targets.app}.${method} must return a record of fields or a flow.`);
  }

  get #app(): App {
    if (this.#isOpen && this.#instance) return this.#instance;
    throw new Error("The visitor's address has not been checked yet.");
  }

  #isGuest(name: string): boolean {
    return this.#app.checkAuthUser !== undefined && this.#login.user === undefined && name !== "login";
  }

  async #admit(app: App, { name, title }: HistoryEntry): Promise<Pass | Closed> {
    if (this.#isGuest(name) && (await this.needsLogin(name))) return "login";
    const verdict = this.#instances.hasBefore ? await app.before(name, title) : undefined;
    if (verdict instanceof Response) return verdict;
    await this.#instances.prepare();
    if (verdict === undefined || verdict === null) return this.#pass(name);
    // Whoever returns false or a page means to refuse, so going on would be the wrong guess.
    throw new TypeError(
      `${this.#targets.app}.before must return a Response, such as a redirect, or nothing.`,
    );
  }

  #pass(screen: string): Pass {
    return {
      fields: () => this.fieldsNamedByApp(screen),
      run: async (method, name, title) => {
        this.#trace.ran = method;
        this.#trace.mark("called");
        const result = await this.#call(method, [name, title]);
        this.#trace.mark("returned");
        return result;
      },
    };
  }

  #call(method: string, args: string[]): unknown {
    return Reflect.apply(Reflect.get(this.#app, method), this.#app, args);
  }
}

export function isPass(verdict: Pass | Closed | Error): verdict is Pass {
  return typeof verdict === "object" && "run" in verdict;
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
