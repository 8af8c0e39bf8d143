import { isBlank, type Upload } from "@screenapp/questions";
import type { Params } from "../journey/params.ts";

/** What a seal holds. `state` is devalue text. */
export interface Secrets {
  state?: string | undefined;
  params?: [name: string, values: readonly string[]][];
  files?: [name: string, upload: Upload][];
}

/** The private params and the uploads that go along, with the state. Nothing if there are none of these. */
export function gatherSecrets(
  params: Params,
  takes: (name: string) => boolean,
  state: string | undefined,
): Secrets | undefined {
  const secrets: Secrets = { state };
  for (const [name, values] of params.values) {
    if (!params.isPrivate(name) || !takes(name)) continue;
    secrets.params ??= [];
    secrets.params.push([name, values]);
  }
  if (params.files.size > 0) secrets.files = [...params.files].filter(([name]) => takes(name));
  return state !== undefined || secrets.params || secrets.files?.length ? secrets : undefined;
}

export function restoreSecrets(into: Params, { params = [], files = [] }: Secrets): void {
  for (const [name, values] of params) {
    // A private answer is never shown again, so a blank control means "keep it".
    if (isBlank(into.values.get(name) ?? [])) into.set(name, values);
    into.makePrivate(name);
  }
  for (const [name, upload] of files) into.setFile(name, upload);
}
