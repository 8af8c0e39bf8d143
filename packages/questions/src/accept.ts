/** What is known of a file without reading it. */
interface Described {
  name: string;
  type: string;
}

const UNKNOWN = "application/octet-stream";

/** Names that browsers give to a file with this ending, and that the package `mime` does not list for it. */
const UNLISTED: Readonly<Record<string, readonly string[]>> = {
  csv: ["application/vnd.ms-excel", "application/csv", "text/comma-separated-values"],
  heic: ["image/heif"],
  heif: ["image/heic"],
  jpeg: ["image/pjpeg", "image/jpg"],
  jpg: ["image/pjpeg", "image/jpg"],
  m4a: ["audio/m4a"],
};

const endingOf = (name: string): string => /\.([^.]+)$/.exec(name)?.[1]?.toLowerCase() ?? "";
/** Many types began as `audio/x-flac`, and were registered as `audio/flac`. */
const withoutX = (type: string): string => type.replace("/x-", "/");

function matches(pattern: string, { name, type }: Described): boolean {
  if (pattern === "*/*") return true;
  if (pattern.startsWith(".")) return name.toLowerCase().endsWith(pattern);
  return pattern.endsWith("/*") ? type.startsWith(pattern.slice(0, -1)) : type === pattern;
}

/** Every media type of a file with this ending. In `mime`, a `*` marks an ending that is mainly another type's. */
async function typesOf(ending: string): Promise<string[]> {
  const lists = await Promise.all([import("mime/types/standard.js"), import("mime/types/other.js")]);
  const listed = lists
    .flatMap((list) => Object.entries<string[]>(list.default))
    .filter(([type, endings]) => type !== UNKNOWN && endings.some((one) => one.replace("*", "") === ending))
    .map(([type]) => type);
  return [...listed, ...(Object.hasOwn(UNLISTED, ending) ? (UNLISTED[ending] ?? []) : [])].map(withoutX);
}

/** Whether two endings name one format. To share a type is not enough: `.xls` shares its own with add-ins. */
async function areOneFormat(one: string, other: string): Promise<boolean> {
  const { default: mime } = await import("mime");
  const type = mime.getType(one);
  if (type === null || type === UNKNOWN || type !== mime.getType(other)) return false;
  const [short = "", long = ""] = one.length < other.length ? [one, other] : [other, one];
  // As `htm` is of `html`, and `yml` of `yaml`.
  const isShortened = new RegExp(`^${[...short.replace(/\W/g, "")].join(".*")}`).test(long);
  return isShortened || /^(image|audio|video)\//.test(type);
}

/**
 * Matches a file against a list such as `[".pdf", "image/*", "text/csv"]`, under any name that its type or its
 * ending has. Gives its type as the list names it, or nothing if it is refused. An empty list takes anything.
 */
export async function acceptedType(accept: readonly string[], file: Described): Promise<string | undefined> {
  const patterns = accept.map((pattern) => pattern.toLowerCase());
  if (patterns.length === 0 || patterns.some((pattern) => matches(pattern, file))) return file.type;

  const ending = endingOf(file.name);
  const names = await typesOf(ending);
  const alias = names.includes(withoutX(file.type)) && patterns.find((one) => names.includes(withoutX(one)));
  if (alias) return alias;
  for (const pattern of patterns)
    if (/^\.\w+$/.test(pattern) && (await areOneFormat(pattern.slice(1), ending))) return file.type;
  return undefined;
}

/** The commonest formats that have two names. A page is drawn before `mime` is loaded, so they are listed here. */
const TWINS = [".jpg .jpeg", ".tif .tiff", ".htm .html", ".mpg .mpeg", ".yml .yaml", "image/heic image/heif"];

/** The `accept` of a file control, whose picker would hide `a.jpeg` from a field that names only `.jpg`. */
export function acceptAttribute(accept: readonly string[]): string | undefined {
  const twinsOf = (pattern: string): string[] =>
    TWINS.map((pair) => pair.split(" ")).find((pair) => pair.includes(pattern.toLowerCase())) ?? [];
  return [...new Set([...accept, ...accept.flatMap(twinsOf)])].join(",") || undefined;
}

/** Where `mime` puts an ending first that people do not know the format by. */
const BETTER_KNOWN: Readonly<Record<string, string>> = { jpg: "jpeg", mpga: "mp3", qt: "mov", tif: "tiff" };

/** A list's formats as people name them, such as `PNG`. A whole family stays as it is written: `image/*`. */
export async function formatsIn(accept: readonly string[]): Promise<string[]> {
  const { default: mime } = await import("mime");
  const names = accept.map((pattern) => {
    if (pattern.endsWith("/*")) return pattern.toLowerCase();
    const ending = pattern.startsWith(".")
      ? pattern.slice(1).toLowerCase()
      : (mime.getExtension(pattern) ?? pattern.replace(/^.*\/(x-)?/, ""));
    return (BETTER_KNOWN[ending] ?? ending).toUpperCase();
  });
  return [...new Set(names)];
}
