import { type Locale, loadAllTranslations, locales } from "@screenapp/questions";
import type { Context } from "hono";
import { resolveStore, type Sessions, type Store, sessions } from "screenapp/session";
import { Reporter } from "../events/reporter.ts";
import type { Targets } from "../journey/targets.ts";
import { type Look, lookOf } from "../page/look.ts";
import { Intake } from "../uploads/intake.ts";
import { openUploads } from "../uploads/open-uploads.ts";
import type { UploadStore } from "../uploads/upload-store.ts";
import { PathUrls, Segments } from "../wire/path-urls.ts";
import type { ReadRules } from "../wire/read.ts";
import { RetryQueue } from "../wire/retry-queue.ts";
import { readSecrets, Sealer, type Seals } from "../wire/sealer.ts";
import { carriedTransport } from "../wire/session-param.ts";
import { QueryUrls, type Urls } from "../wire/urls.ts";
import { cutPath, strippedPrefix } from "./mount.ts";
import { type AppOptions, checkOptions, type ResolvedLimits, readOrigins, resolveLimits } from "./options.ts";
import { PrivateNames } from "./private-names.ts";

/** What was found out about an app's class. */
export interface AppDescription {
  appClass: object;
  targets: Targets;
  stylesheet: string;
  hasBefore: boolean;
}

/** What depends on where an app is mounted. */
export interface Mount {
  /** As the app sees it, without a closing slash. */
  readonly path: string;
  /** As the visitor sees it. It has a closing slash only if the option `base` has. */
  base(): string;
  readonly urls: Urls;
  /** Seals and drafts open only in the scope that made them. */
  readonly scope: string;
  /** A login counts only in the realm that made it. */
  readonly realm: string;
  readonly seals: Seals;
}

// Apps side by side share the session cookie, so without a store they must share the sessions too.
let sessionsOfThisProcess: Store | undefined;

/** An app's class and options, made ready once for all its requests. */
export class Site {
  readonly appClass: object;
  readonly targets: Targets;
  readonly hasBefore: boolean;
  readonly options: AppOptions;
  readonly limits: ResolvedLimits;
  readonly reading: ReadRules;
  readonly store: Store;
  readonly uploads: UploadStore;
  readonly sessions: Sessions;
  readonly carriesSession: boolean;
  /** Browsers send such a session cookie with no POST from another site. */
  readonly hasLaxCookie: boolean;
  readonly look: Look;
  readonly localeFor: (lang: string | undefined) => Locale;
  readonly debug: boolean;
  /** Only under `urls: "paths"`. */
  readonly segments: Segments | undefined;
  readonly reporter: Reporter;
  readonly retries: RetryQueue;
  readonly privateNames = new PrivateNames();
  readonly #sealer: Sealer;
  #hasMessages = false;

  constructor({ appClass, targets, stylesheet, hasBefore }: AppDescription, options: AppOptions) {
    checkOptions(options, targets.hasLogin);
    const { env } = process;
    const store = options.store ?? (env.SCREENAPP_STORE || undefined);
    const secrets = readSecrets(
      options.secret ?? env.SCREENAPP_SECRET?.split(",").map((secret) => secret.trim()),
    );
    const uploads = options.uploads ?? (env.SCREENAPP_UPLOADS || ".screenapp/uploads");
    const trustProxy = options.trustProxy ?? false;

    this.appClass = appClass;
    this.targets = targets;
    this.hasBefore = hasBefore;
    this.options = options;
    this.segments = options.urls === "paths" ? new Segments(targets) : undefined;
    this.reporter = new Reporter(targets.app, options.onEvent);
    this.retries = new RetryQueue(this.reporter);
    this.limits = resolveLimits(options.limits);
    this.store = resolveStore(store ?? "memory:");
    this.uploads = openUploads(uploads);
    this.look = lookOf(stylesheet, options.theme);
    this.localeFor = locales(options.messages);
    this.debug = options.debug ?? env.SCREENAPP_DEBUG === "1";
    this.#sealer = new Sealer(secrets, this.reporter);
    this.reading = {
      limits: this.limits,
      trustedOrigins: readOrigins(options.trustedOrigins),
      trustProxy,
      hasLogin: targets.hasLogin,
      isRecorded: targets.isRecorded,
      newFileTaker: () => new Intake(this.uploads),
    };

    sessionsOfThisProcess ??= resolveStore("memory:");
    this.carriesSession = options.session?.transport === "param";
    const { transport = "cookie", cookie } = options.session ?? {};
    this.hasLaxCookie = transport === "cookie" && (cookie?.sameSite ?? "Lax") === "Lax";
    this.sessions = sessions({
      secret: secrets.length > 0 ? secrets : undefined,
      trustProxy,
      ...(options.onEvent && { warn: (message: string) => this.reporter.warn(message) }),
      ...options.session,
      store: options.session?.store ?? (store === undefined ? sessionsOfThisProcess : this.store),
      ...(this.carriesSession && { transport: carriedTransport }),
    });
  }

  /** Loads the messages of every language that the app may pick. Gives no promise once they are there. */
  loadMessages(): Promise<void> | undefined {
    if (this.#hasMessages) return undefined;
    const { lang } = this.options;
    const loading = typeof lang === "function" ? loadAllTranslations() : this.localeFor(lang).load();
    this.#hasMessages = loading === undefined;
    return loading?.then(() => {
      this.#hasMessages = true;
    });
  }

  mountOf(context: Context): Mount {
    const urls = this.#urlsOf(context);
    const { path } = urls;
    const { realm } = this.options;
    const scope = realm ?? path;
    return {
      path,
      base: () => this.#baseOf(context, path),
      urls,
      scope,
      realm: realm ?? `${this.targets.app} ${path}`,
      seals: this.#sealer.within(scope),
    };
  }

  #urlsOf(context: Context): Urls {
    if (!this.segments) return new QueryUrls(context.req.path);
    const { path, rest } = cutPath(context);
    const isBehindProxy = Boolean(this.options.base);
    return new PathUrls(this.segments, { path, rest, base: this.#baseOf(context, path), isBehindProxy });
  }

  #baseOf(context: Context, path: string): string {
    const encoded = encodeURI(path).replace(/%25(?=[\da-f]{2})/gi, "%");
    return this.options.base ?? strippedPrefix(context) + encoded.replace(/^\/+/, "/");
  }
}
