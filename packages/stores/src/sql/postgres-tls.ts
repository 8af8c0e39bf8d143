import tls, { type ConnectionOptions, type SecureVersion } from "node:tls";
import { checkedTls, readPem } from "../tls.ts";
import type { PostgresOptions } from "./postgres-url.ts";

/** How much of the server's certificate is checked. `optional` checks nothing, and plain text will do. */
type Level = "off" | "optional" | "encrypted" | "authority" | "name";

const FLAGS: Record<string, string> = { true: "require", 1: "require", false: "disable", 0: "disable" };

/** The TLS settings to try on one server, in order. `false` is plain text. */
export function postgresTls(url: PostgresOptions, variables: PostgresOptions): (ConnectionOptions | false)[] {
  const options = { ...variables, ...url };
  const level = levelOf(url, variables);
  if (url.sslrootcert === "system" && (url.sslmode ?? "verify-full") !== "verify-full")
    throw new TypeError("sslrootcert=system needs sslmode=verify-full.");
  if (options.sslnegotiation === "direct" && (level === "off" || level === "optional"))
    throw new TypeError("sslnegotiation=direct needs TLS. Add sslmode=verify-full.");
  if (level === "off") return [false];
  if ((options.sslcert === undefined) !== (options.sslkey === undefined))
    throw new TypeError("Give sslcert and sslkey together.");

  const isChecked = level === "authority" || level === "name";
  const settings = checkedTls("sslcert, sslkey, sslpassword and the TLS versions", {
    ca: isChecked ? authorities(options.sslrootcert) : undefined,
    cert: readPem("sslcert", options.sslcert),
    key: readPem("sslkey", options.sslkey),
    passphrase: options.sslpassword,
    minVersion: options.ssl_min_protocol_version as SecureVersion | undefined,
    maxVersion: options.ssl_max_protocol_version as SecureVersion | undefined,
    rejectUnauthorized: isChecked,
    ...(level === "authority" && { checkServerIdentity: () => undefined }),
  });
  return level === "optional" && options.channel_binding !== "require" ? [settings, false] : [settings];
}

/**
 * A URL that asks for TLS in any way gets the full check, as the `pg` package has always given it. Only
 * `no-verify` and `uselibpqcompat`, which are that package's options, ask for libpq's weaker modes.
 */
function levelOf(url: PostgresOptions, variables: PostgresOptions): Level {
  const hasFiles = url.sslrootcert ?? url.sslcert ?? url.sslkey;
  const flag = url.ssl && (FLAGS[url.ssl] ?? url.ssl);
  const direct = url.sslnegotiation === "direct" ? "require" : undefined;
  const fromVariable = variables.sslmode === "allow" ? undefined : variables.sslmode;
  const mode = url.sslmode ?? (hasFiles ? "require" : (flag ?? direct ?? fromVariable));
  if (mode === undefined) return "optional";
  if (mode === "disable") return "off";
  if (mode === "no-verify") return "encrypted";
  if (url.uselibpqcompat !== "true") return "name";

  const hasAuthority = (url.sslrootcert ?? variables.sslrootcert ?? "system") !== "system";
  if (url.sslmode === "verify-ca" && !hasAuthority)
    throw new TypeError("sslmode=verify-ca needs sslrootcert. For a public authority, use verify-full.");
  if (!/^(prefer|require|verify-ca)$/.test(url.sslmode ?? "")) return "name";
  return hasAuthority ? "authority" : "encrypted";
}

/** Undefined leaves Node to use its own list. */
function authorities(path: string | undefined): string | string[] | undefined {
  if (path !== "system") return readPem("sslrootcert", path);
  if (process.env.SSL_CERT_FILE) return readPem("SSL_CERT_FILE", process.env.SSL_CERT_FILE);
  // Node can read the operating system's list from 22.15.
  const { getCACertificates: list } = tls as { getCACertificates?(type: string): string[] };
  return list && [...list("system"), ...list("default")];
}

export const offersNoTls = (error: Error): boolean => error.message.includes("does not support SSL");

/** Adds the remedy to a refusal that psql, which checks less, might not have made. */
export function withTlsRemedy(cause: NodeJS.ErrnoException): Error {
  const remedy = remedyFor(cause);
  if (!remedy) return cause;
  return Object.assign(new Error(`${cause.message}. ${remedy}`, { cause }), { code: cause.code });
}

function remedyFor(error: NodeJS.ErrnoException): string | undefined {
  if (offersNoTls(error))
    return "Turn TLS on in PostgreSQL, or on a network that you trust, use sslmode=disable and no channel_binding.";
  if (error.code === "ERR_TLS_CERT_ALTNAME_INVALID") {
    return (
      "The name is checked in every sslmode. Use the certificate's name as the host, with hostaddr for the " +
      "address, or check the authority alone with sslmode=verify-ca&uselibpqcompat=true."
    );
  }
  if (!/SELF_SIGNED|^UNABLE_TO_(GET_ISSUER|VERIFY)/.test(error.code ?? "")) return undefined;
  return (
    "The certificate is checked in every sslmode. Name its authority with sslrootcert=FILE, or encrypt " +
    "without a check, as psql's sslmode=require does, with sslmode=no-verify."
  );
}
