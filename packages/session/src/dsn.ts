import { randomBytes } from "node:crypto";
import type { IdGenerator, IdOption } from "./ids.ts";
import type { SerializerOption } from "./serializers.ts";

const PERL_NAMES = ["driver", "serializer", "id"];
const NAMES = [...PERL_NAMES, "directory", "url"];
const SCHEMES = new Map([
  ["file", /^file:/],
  ["db_file", /^lmdb:/],
  ["sqlite", /^sqlite:/],
  ["mysql", /^(mysql|mariadb):/],
  ["postgresql", /^postgres(ql)?:/],
  ["odbc", /^odbc:/],
  ["redis", /^(redis|valkey)/],
  ["memcached", /^memcached:/],
  ["memory", /^memory:/],
]);
const ALIASES = new Map<string, string>([
  ...["default", "storable", "freezethaw", "datadumper"].map((name) => [name, "devalue"] as const),
  ["incr", "counter"],
  ["autoincrement", "counter"],
  ["sha", "sha1"],
  ["uuid36", "uuid"],
  ["pg", "postgresql"],
  ["berkeleydb", "db_file"],
]);

/** Data::Session's other spellings of a UUID that a cookie can hold. */
const IDS = new Map<string, IdGenerator>([
  [
    "uuid34",
    {
      generate: () => `0x${randomBytes(16).toString("hex").toUpperCase()}`,
      validate: (id) => /^0x[\da-f]{32}$/i.test(id),
    },
  ],
  [
    "uuid64",
    { generate: () => randomBytes(16).toString("base64"), validate: (id) => /^[A-Za-z\d+/]{22}==$/.test(id) },
  ],
]);

/** CGI::Session takes any start of its names, which covers Data::Session's `serialize`. */
function partNamed(text: string): string | undefined {
  const name = text.trim().toLowerCase();
  return NAMES.includes(name) ? name : PERL_NAMES.find((one) => name !== "" && one.startsWith(name));
}

export function isDsn(text: string): boolean {
  return partNamed(/^([^:]*):/.exec(text)?.[1] ?? "") !== undefined;
}

/**
 * Reads a CGI::Session or Data::Session string such as `driver:file;serializer:json;id:md5`. What Perl takes as a second
 * argument goes into the string: `directory:` for files, and last of all `url:` for any other driver.
 */
export function parseDsn(dsn: string): { store: string; serializer: SerializerOption; id: IdOption } {
  const [, head = "", url] = /^(.*?)(?:(?:^|;)\s*url\s*:(.*))?$/is.exec(dsn) ?? [];
  const parts = new Map<string, string>();
  for (const part of head.split(";").filter((text) => text.trim())) {
    const [name = "", ...rest] = part.split(":");
    const known = partNamed(name);
    if (!known)
      throw new TypeError(`"${name.trim()}" is not part of a session string. Use ${NAMES.join(", ")}.`);
    parts.set(known, rest.join(":").trim());
  }
  const named = (part: string, otherwise: string): string => {
    const name = parts.get(part)?.toLowerCase() || otherwise;
    return ALIASES.get(name) ?? name;
  };
  const id = named("id", "md5");
  return {
    store: storeUrl(named("driver", ""), parts.get("directory"), url?.trim()),
    serializer: named("serializer", "default") as SerializerOption,
    id: IDS.get(id) ?? (id as IdOption),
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
