import { resolveStore, type Sessions, type Store, sessions } from "screenapp/session";
import { readSecrets, Sealer } from "../carry/sealer.ts";
import { carriedTransport } from "../carry/session-link.ts";
import { Stylesheet } from "../frame/stylesheet.ts";
import { type Locale, locales } from "../messages/locale.ts";
import type { ScreenApp } from "../screen-app.ts";
import type { Methods, Target } from "../target/discover.ts";
import { UploadDirectory } from "../uploads/directory.ts";
import type { UploadStore } from "../uploads/upload-store.ts";
import { type AppOptions, checkOptions, type ResolvedLimits, readOrigins, resolveLimits } from "./options.ts";

export interface AppClass {
  new (): ScreenApp;
  name: string;
  prototype: ScreenApp;
  stylesheet: string;
}

// Apps side by side share the session cookie, so without a store they must share the sessions too.
let sessionsOfThisProcess: Store | undefined;

/** An app's class and options, made ready once for all its requests. */
export class Site {
  readonly App: AppClass;
  readonly name: string;
  readonly options: AppOptions;
  readonly targets: ReadonlyMap<string, Target>;
  readonly fields: ReadonlyMap<string, string>;
  readonly hasActions: boolean;
  readonly limits: ResolvedLimits;
  readonly store: Store;
  readonly sealer: Sealer;
  readonly sessions: Sessions;
  readonly hasOwnSessions: boolean;
  readonly carriesSession: boolean;
  readonly uploads: UploadStore;
  readonly stylesheet: Stylesheet;
  readonly localeFor: (lang: string | undefined) => Locale;
  readonly trustedOrigins: ReadonlySet<string>;
  readonly trustProxy: boolean | number;
  readonly cutLoops: boolean;
  readonly debug: boolean;

  constructor(App: AppClass, { targets, fields }: Methods, options: AppOptions) {
    checkOptions(options);
    const { env } = process;
    const store = options.store ?? (env.SCREENAPP_STORE || undefined);
    const secrets = readSecrets(
      options.secret ?? env.SCREENAPP_SECRET?.split(",").map((secret) => secret.trim()),
    );
    const uploads = options.uploads ?? (env.SCREENAPP_UPLOADS || ".screenapp/uploads");

    this.App = App;
    this.name = App.name;
    this.options = options;
    this.targets = targets;
    this.fields = fields;
    this.hasActions = [...targets.values()].some(({ kind }) => kind === "action");
    this.limits = resolveLimits(options.limits);
    this.store = resolveStore(store ?? "memory:");
    this.sealer = new Sealer(secrets);
    this.uploads = typeof uploads === "string" ? new UploadDirectory(uploads) : uploads;
    this.stylesheet = new Stylesheet(App.stylesheet);
    this.localeFor = locales(options.messages);
    this.trustedOrigins = readOrigins(options.trustedOrigins);
    this.trustProxy = options.trustProxy ?? false;
    this.cutLoops = !options.dontCutLoops;
    this.debug = options.debug ?? env.SCREENAPP_DEBUG === "1";

    sessionsOfThisProcess ??= resolveStore("memory:");
    this.hasOwnSessions = options.session !== undefined;
    this.carriesSession = options.session?.transport === "param";
    this.sessions = sessions({
      secret: secrets.length > 0 ? secrets : undefined,
      trustProxy: this.trustProxy,
      ...options.session,
      store: options.session?.store ?? (store === undefined ? sessionsOfThisProcess : this.store),
      ...(this.carriesSession && { transport: carriedTransport }),
    });
  }

  /** Whether a name is a screen that goes into the history. */
  readonly isRecorded = (name: string): boolean =>
    this.targets.get(name)?.kind === "screen" && !(name === "login" && this.App.prototype.checkAuthUser);
}
