import type { Params } from "@screenapp/questions";
import { isBlank, type Upload } from "@screenapp/questions";

/** A param, with the language that it was typed in if that matters. */
export type Answer = [name: string, values: readonly string[], lang?: string | null];

/** What a seal holds. `state` is devalue text. */
export interface Secrets {
  state?: string | undefined;
  params?: Answer[];
  files?: [name: string, upload: Upload][];
}

/** The private params and the uploads that go along, with the state. Nothing if there are none of these. */
export function gatherSecrets(
  params: Params,
  takes: (name: string) => boolean,
  state: string | undefined,
  pageLang: string | undefined,
  withParams = true,
): Secrets | undefined {
  if (state === undefined && !params.hasSecrets) return undefined;
  const secrets: Secrets = { state };
  for (const [name, values] of withParams ? params.values : []) {
    if (!params.isPrivate(name) || !takes(name)) continue;
    secrets.params ??= [];
    secrets.params.push(toAnswer(params, name, values, pageLang));
  }
  if (params.files.size > 0) secrets.files = [...params.files].filter(([name]) => takes(name));
  return state !== undefined || secrets.params || secrets.files?.length ? secrets : undefined;
}

export function restoreSecrets(into: Params, { params = [], files = [] }: Secrets): void {
  for (const [name, values, lang] of params) {
    // A private answer is never shown again, so a blank control means "keep it".
    if (isBlank(into.values.get(name) ?? [])) into.set(name, values, lang ?? undefined);
    into.makePrivate(name);
  }
  for (const [name, upload] of files) into.setFile(name, upload);
}

export function toAnswer(params: Params, name: string, values: readonly string[], pageLang?: string): Answer {
  const lang = params.langOf(name) ?? pageLang;
  return lang !== undefined && hasDigits(values) ? [name, values, lang] : [name, values];
}

/** Only such answers are read differently from one language to the next. */
export function hasDigits(values: readonly string[]): boolean {
  return values.some((value) => /\p{Nd}/u.test(value));
}
