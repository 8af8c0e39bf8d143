import { stringify } from "devalue";
import type { Exchange } from "../exchange.ts";
import type { Params } from "../read/params.ts";
import { type Pair, WIRE } from "../read/wire.ts";
import { newToken } from "../run/token.ts";
import type { HistoryEntry } from "../target/history.ts";
import type { Upload } from "../uploads/upload-store.ts";

/** What a seal holds. `state` is devalue text. */
export interface Secrets {
  state?: string;
  params?: [name: string, values: readonly string[]][];
  files?: [name: string, upload: Upload][];
}

export interface Packing {
  /** Which params go along. */
  takes(name: string): boolean;
  /** Which private params and uploads go along, if not the same. */
  takesSecret?(name: string): boolean;
  /** From `stateText`. */
  state?: string | undefined;
}

/** Params as pairs for a form or a URL: the public ones as they are, the rest in one seal. */
export function packParams(exchange: Exchange, params: Params, packing: Packing): Pair[] {
  const { takes, takesSecret = takes, state } = packing;
  const pairs: Pair[] = [];
  const secrets: Secrets = {};

  for (const [name, values] of params.values) {
    if (params.isPrivate(name)) {
      if (!takesSecret(name)) continue;
      secrets.params ??= [];
      secrets.params.push([name, values]);
    } else if (takes(name)) {
      if (values.length === 0) pairs.push([WIRE.empty, name]);
      for (const value of values) pairs.push([name, value]);
    }
  }
  if (params.files.size > 0) secrets.files = [...params.files].filter(([name]) => takesSecret(name));
  if (state !== undefined) secrets.state = state;

  if (state !== undefined || secrets.params || secrets.files?.length) {
    pairs.push([WIRE.sealed, exchange.site.sealer.seal("page", exchange.scope, JSON.stringify(secrets))]);
  }
  return pairs;
}

export function packHistory(history: readonly HistoryEntry[], pairs: Pair[]): void {
  for (const { name, title } of history) pairs.push([WIRE.lastName, name], [WIRE.lastTitle, title]);
}

/** The journey's token and bookmarks. */
export function packMarks({ journey, site }: Exchange, pairs: Pair[]): void {
  if (site.hasActions) {
    journey.token ??= newToken();
    pairs.push([WIRE.token, journey.token]);
  }
  if (journey.returnTo !== undefined) pairs.push([WIRE.returnTo, journey.returnTo]);
  if (journey.item !== undefined) pairs.push([WIRE.item, journey.item]);
  for (const draft of journey.drafts) pairs.push([WIRE.draft, draft]);
}

/** `this.state` as text, or nothing if it is empty. */
export function stateText({ journey: { state } }: Exchange): string | undefined {
  if (Object.keys(state).length === 0) return undefined;
  try {
    return stringify(state);
  } catch (cause) {
    const { message, path = "" } = cause as Error & { path?: string };
    throw new TypeError(`this.state${path} cannot travel with the page: ${message}.`, { cause });
  }
}
