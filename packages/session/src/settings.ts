import { type ClientStore, type Duration, resolveStore, type Store, toSeconds } from "@screenapp/stores";
import type { TrustProxy } from "./client.ts";
import { ClientKeeper } from "./client-keeper.ts";
import { Codecs, type KeyCodec } from "./codecs.ts";
import { type CookieOptions, cookieLifetime, cookieTransport } from "./cookie-transport.ts";
import { isDsn, parseDsn } from "./dsn.ts";
import { Editor } from "./editor.ts";
import type { ExpiryRules } from "./expiry.ts";
import { chooseIds, type IdOption, type Ids } from "./ids.ts";
import type { Keeper } from "./keeper.ts";
import { chooseSerializer, type SerializerOption } from "./serializers.ts";
import { StoreKeeper } from "./store-keeper.ts";
import { plainTokens, signedTokens } from "./tokens.ts";
import { headerTransport, paramTransport, type Transport } from "./transport.ts";
import { unknownOptions } from "./unknown-options.ts";

/**
 * The settings of `sessions()`.
 *
 * @example
 * const options: SessionOptions = { store: "redis://localhost", idle: "1h", lifetime: "12h" };
 */
export interface SessionOptions<Data extends object = Record<string, unknown>> {
  /** A store, its URL, a CGI::Session string, or the cookie store. By default, this process's memory. */
  store?: Store | Promise<Store> | ClientStore | string;
  /** Signs guessable ids. One, or a list with the newest first. */
  secret?: string | readonly string[];
  /** How long a session may go unused. Default `24h`; 0 for no limit. */
  idle?: Duration;
  /** How long a session may last, used or not. By default there is no limit. */
  lifetime?: Duration;
  cookie?: CookieOptions;
  transport?: "cookie" | "param" | "header" | Transport;
  id?: IdOption;
  serializer?: SerializerOption;
  /** Rules for single keys: a default, a check, and what to store. */
  keys?: NoInfer<{ [K in keyof Data]?: KeyCodec<Data[K]> }>;
  /** Honours a session only from the address that created it. */
  bindAddress?: boolean;
  trustProxy?: TrustProxy;
  /** How long one call to the store may take. Default `5s`. */
  timeout?: Duration;
  /** Hears of damaged records and of changes that were not saved. Default `console.warn`. */
  warn?(message: string): void;
}

/** The options, checked and turned into the parts that do the work. */
export interface Settings {
  keeper: Keeper;
  ids: Ids;
  rules: ExpiryRules;
  codecs: Codecs;
  transport: Transport;
  bindAddress: boolean;
  trustProxy: TrustProxy;
}

const OPTIONS: Record<keyof SessionOptions, true> = {
  store: true,
  secret: true,
  idle: true,
  lifetime: true,
  cookie: true,
  transport: true,
  id: true,
  serializer: true,
  keys: true,
  bindAddress: true,
  trustProxy: true,
  timeout: true,
  warn: true,
};

const COOKIE_OPTIONS: Record<keyof CookieOptions, true> = {
  name: true,
  domain: true,
  path: true,
  lifetime: true,
  sameSite: true,
  secure: true,
};

export function settle<Data extends object>(options: SessionOptions<Data>): Settings {
  const dsn = typeof options.store === "string" && isDsn(options.store) ? parseDsn(options.store) : undefined;
  const { transport = "cookie", bindAddress = false, trustProxy = false } = options;
  const warn = options.warn ?? ((message: string): void => console.warn(message));
  for (const message of unknownOptions("session", options, OPTIONS)) warn(message);
  for (const message of unknownOptions("cookie", options.cookie ?? {}, COOKIE_OPTIONS)) warn(message);
  const rules: ExpiryRules = {
    idle: toSeconds(options.idle ?? "24h"),
    lifetime: toSeconds(options.lifetime ?? 0),
    tokenLifetime: transport === "cookie" ? cookieLifetime(options.cookie) : 0,
    warn,
  };
  const serializer = chooseSerializer(options.serializer ?? dsn?.serializer ?? "devalue");
  const shared = {
    rules,
    bindAddress,
    trustProxy,
    codecs: new Codecs(serializer, options.keys ?? {}, warn),
    transport: chooseTransport(transport, options.cookie),
  };

  const source = dsn?.store ?? options.store ?? "memory:";
  const id = options.id ?? dsn?.id ?? "random";
  if (typeof source === "object" && "seal" in source) {
    const ids = chooseIds(id, undefined);
    return { ...shared, ids, keeper: new ClientKeeper(source, ids, rules) };
  }
  const store = resolveStore(source, options.timeout);
  const editor = new Editor(store);
  const ids = chooseIds(id, editor);
  if (ids.guessable && transport !== "cookie") {
    throw new TypeError('Guessable session ids travel only in a signed cookie. Use transport: "cookie".');
  }
  const tokens = ids.guessable ? signedTokens(ids, options.secret) : plainTokens(ids);
  return { ...shared, ids, keeper: new StoreKeeper(store, editor, ids, tokens, rules) };
}

function chooseTransport(option: SessionOptions["transport"], cookie: CookieOptions | undefined): Transport {
  if (typeof option === "object") return option;
  if (option === "cookie") return cookieTransport(cookie);
  if (option === "header") return headerTransport;
  if (option === "param") return paramTransport;
  throw new TypeError(`"${option}" is not a transport. Use cookie, header, param or your own.`);
}
