import { isAboutTls } from "../tls.ts";

const URL_PARTS = /^postgres(?:ql)?:(?:\/\/(?:([^/?]*)@)?([^/?]*))?(?:\/([^?]*))?(?:\?(.*))?$/is;
const HOST_AND_PORT = /^(?:\[([^\]]+)\]|([^:[\]]*))(?::(\d*))?$/;

const ANY = undefined;
const DIGITS = "a whole number";
const TLS_VERSIONS = ["TLSv1", "TLSv1.1", "TLSv1.2", "TLSv1.3"];
const MODES = ["disable", "allow", "prefer", "require", "verify-ca", "verify-full", "no-verify"];

/** Each option that can be obeyed, with the values that can be, and the variable that stands in for it. */
const OPTIONS = {
  host: [ANY, "PGHOST"],
  hostaddr: [ANY, "PGHOSTADDR"],
  port: [ANY, "PGPORT"],
  dbname: [ANY],
  user: [ANY],
  password: [ANY],
  options: [ANY],
  application_name: [ANY],
  fallback_application_name: [ANY],
  client_encoding: [["UTF8", "utf8", "UTF-8", "utf-8", "auto"]],
  connect_timeout: [DIGITS],
  keepalives: [["0", "1"]],
  keepalives_idle: [DIGITS],
  target_session_attrs: [
    ["any", "read-write", "read-only", "primary", "standby", "prefer-standby"],
    "PGTARGETSESSIONATTRS",
  ],
  load_balance_hosts: [["disable"]],
  require_auth: [ANY, "PGREQUIREAUTH"],
  channel_binding: [["disable", "prefer", "require"], "PGCHANNELBINDING"],
  gssencmode: [["disable", "prefer"]],
  sslmode: [MODES, "PGSSLMODE"],
  sslrootcert: [ANY, "PGSSLROOTCERT"],
  sslcert: [ANY, "PGSSLCERT"],
  sslkey: [ANY, "PGSSLKEY"],
  sslpassword: [ANY],
  sslnegotiation: [["postgres", "direct"], "PGSSLNEGOTIATION"],
  sslsni: [["1"]],
  sslcompression: [["0"]],
  ssl_min_protocol_version: [TLS_VERSIONS],
  ssl_max_protocol_version: [TLS_VERSIONS],
  // libpq does not know the rest. These are the `pg` package's own.
  ssl: [["true", "false", "1", "0", ...MODES]],
  uselibpqcompat: [["true", "false"]],
  statement_timeout: [DIGITS],
  lock_timeout: [DIGITS],
  idle_in_transaction_session_timeout: [DIGITS],
  query_timeout: [DIGITS],
  // Prisma's and Supabase's, which hosted databases put into the URLs that they hand out.
  connection_limit: [DIGITS],
  pgbouncer: [["true", "false"]],
  schema: [["public"]],
  supa: [ANY],
} satisfies Record<string, [values: string[] | typeof DIGITS | typeof ANY, variable?: string]>;

type Name = keyof typeof OPTIONS;
export type PostgresOptions = Partial<Record<Name, string>>;

const REMEDIES: Record<string, string> = {
  passfile: "Name the file in the variable PGPASSFILE.",
  service: "Write the service's settings into the URL.",
  database: "Put the database's name in the path.",
  schema: "Use options=-csearch_path%3DNAME.",
};

/**
 * Reads a URL by libpq's rules, which are not the web's: it may list several hosts, `+` is no space, and an
 * option replaces the part of the URL with the same meaning. An empty option counts as absent.
 */
export function readPostgresUrl(url: string): PostgresOptions {
  const parts = URL_PARTS.exec(url);
  if (!parts) throw malformed();
  const [, login = "", hosts = "", dbname = "", query = ""] = parts;
  const [user = "", ...password] = login.split(":");
  const servers = hosts.split(",").map((server) => HOST_AND_PORT.exec(server));
  if (servers.includes(null)) throw malformed();
  const options: PostgresOptions = {};
  const fromParts = {
    user,
    password: password.join(":"),
    host: servers.map((server) => server?.[1] ?? server?.[2]).join(),
    port: servers.map((server) => server?.[3]).join(),
    dbname,
  };
  for (const [name, value] of Object.entries(fromParts)) set(options, name as Name, decoded(value));

  for (const pair of query.split("&").filter(Boolean)) {
    const [spelling = "", ...rest] = pair.split("=");
    const [name, value] = [decoded(spelling), rest.join("=")];
    // A password with a raw "?" spills into the query, and no error may quote it.
    if (!isName(name)) throw query.includes("@") ? malformed() : notObeyed(name);
    // URLSearchParams writes the spaces between the server's flags as "+", and then never as "%20".
    const hasPlusForSpace = name === "options" && !/%20| /.test(value);
    set(options, name, decoded(hasPlusForSpace ? value.replaceAll("+", " ") : value));
    // To libpq, ssl=true replaces an earlier sslmode.
    if (name === "ssl" && value === "true" && options.sslmode === "disable") options.sslmode = "require";
  }
  return options;
}

/** The options that libpq takes from `PG*` variables. The driver sees to the user, password and database. */
export function readPostgresVariables(): PostgresOptions {
  const options: PostgresOptions = {};
  for (const [name, [, variable]] of Object.entries(OPTIONS)) {
    if (variable) set(options, name as Name, process.env[variable] ?? "", variable);
  }
  return options;
}

function set(options: PostgresOptions, name: Name, value: string, source: string = name): void {
  if (value === "") return;
  const [values] = OPTIONS[name];
  if (values === DIGITS ? !/^\d{1,10}$/.test(value) : values && !values.includes(value)) {
    const wanted = typeof values === "string" ? values : values?.join(", ");
    throw new TypeError(
      `A PostgreSQL store cannot obey this value of ${source}. It takes ${wanted}. ${REMEDIES[name] ?? ""}`.trim(),
    );
  }
  options[name] = value;
}

const isName = (name: string): name is Name => Object.hasOwn(OPTIONS, name);

function notObeyed(name: string): TypeError {
  const isTls = isAboutTls(name);
  const names = Object.keys(OPTIONS).filter((known) => known.startsWith("ssl") === isTls);
  const remedy = Object.hasOwn(REMEDIES, name)
    ? REMEDIES[name]
    : `Remove it, or check its spelling. ${isTls ? "For TLS it" : "It"} takes ${names.join(", ")}.`;
  return new TypeError(`A PostgreSQL URL cannot obey the option ${name}. ${remedy}`);
}

function decoded(text: string): string {
  if (text.includes("%00")) throw malformed();
  try {
    return decodeURIComponent(text);
  } catch {
    throw malformed();
  }
}

const malformed = (): TypeError =>
  new TypeError(
    "Expected a URL like postgres://user:password@host:port/database?option=value, with options that " +
      "psql knows. In a password or an option's value, percent-encode each of / ? @ & and %.",
  );
