import { acceptedType } from "@screenapp/questions";

const UNKNOWN = "application/octet-stream";
/** What Windows calls some types. */
const ON_WINDOWS = new Map([
  ["application/vnd.ms-excel", "text/csv"],
  ["application/x-zip-compressed", "application/zip"],
  ["image/pjpeg", "image/jpeg"],
]);

/**
 * The type that the browser gave a file, or else the one that its ending has. A browser goes by the
 * ending too, but knows only what its system does: not HEIC, say, or under a name that is not standard.
 */
export async function mediaTypeOf(name: string, sent: string, accept: readonly string[]): Promise<string> {
  const claimed = /^[\w.+-]{1,100}\/[\w.+-]{1,100}$/.test(sent) ? sent : UNKNOWN;
  if (claimed !== UNKNOWN && (await acceptedType(accept, { name, type: claimed }))) return claimed;

  const { default: mime } = await import("mime");
  const byEnding = name.includes(".") ? mime.getType(name) : null;
  const isMisnamed = ON_WINDOWS.get(claimed) === byEnding;
  // A part that names no type at all reaches here as plain text.
  const saysNothing = claimed === UNKNOWN || claimed === "text/plain" || mime.getExtension(claimed) === null;
  return byEnding && (saysNothing || isMisnamed) ? byEnding : claimed;
}
