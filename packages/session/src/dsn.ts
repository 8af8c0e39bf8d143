import type { IdOption } from "./ids.ts";
import type { SerializerOption } from "./serializers.ts";

const NAMES = ["driver", "serializer", "id", "directory", "url"];
const SCHEMES = new Map([
  ["file", /^file:/],
  ["db_file", /^lmdb:/],
  ["sqlite", /^sqlite:/],
  ["mysql", /^(mysql|mariadb):/],
  ["postgresql", /^postgres(ql)?:/],
  ["odbc", /^odbc:/],
  ["redis", /^redis/],
  ["memcached", /^memcached:/],
  ["memory", /^memory:/],
]);
const ALIASES = new Map<string, string>([
  ...["default", "storable", "freezethaw", "datadumper"].map((name) => [name, "devalue"] as const),
  ["incr", "counter"],
  ["sha", "sha1"],
]);

export function isDsn(text: string): boolean {
  return /^\s*(driver|serializer|id|directory|url)\s*:/i.test(text);
}

/**
 * Reads a CGI::Session string such as `driver:file;serializer:json;id:md5`. What Perl takes as a second
 * argument goes into the string: `directory:` for files, and last of all `url:` for any other driver.
 */
export function parseDsn(dsn: string): { store: string; serializer: SerializerOption; id: IdOption } {
  const [, head = "", url] = /^(.*?)(?:(?:^|;)\s*url\s*:(.*))?$/is.exec(dsn) ?? [];
  const parts = new Map<string, string>();
  for (const part of head.split(";").filter((text) => text.trim())) {
    const [name = "", ...rest] = part.split(":");
    const known = NAMES.find((one) => one === name.trim().toLowerCase());
    if (!known)
      throw new TypeError(`"${name.trim()}" is not part of a session string. Use ${NAMES.join(", ")}.`);
    parts.set(known, rest.join(":").trim());
  }
  const named = (part: string, otherwise: string): string => {
    const name = parts.get(part)?.toLowerCase() || otherwise;
    return ALIASES.get(name) ?? name;
  };
  return {
    store: storeUrl(named("driver", ""), parts.get("directory"), url?.trim()),
    serializer: named("serializer", "default") as SerializerOption,
    id: named("id", "md5") as IdOption,
  };
}

function storeUrl(driver: string, directory: string | undefined, url: string | undefined): string {
  if (url && !driver) return url;
  const scheme = SCHEMES.get(driver || "file");
  if (!scheme) throw new TypeError(`"${driver}" is not a driver. Use ${[...SCHEMES.keys()].join(", ")}.`);
  if (url && scheme.test(url)) return url;
  if (url) throw new TypeError(`The session string's url is not one for driver:${driver}.`);
  if (driver === "memory") return "memory:";
  if (driver === "file" || !driver) return `file:${directory ?? ".screenapp/sessions"}`;
  throw new TypeError(
    `driver:${driver} needs to know where its data is. End the string with ";url:" and its URL.`,
  );
}
