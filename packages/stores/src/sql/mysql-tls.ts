import { connect, isIP } from "node:net";
import type { PoolOptions, SslOptions } from "mysql2";
import { checkedTls, readPem, refuseOtherTlsOptions } from "../tls.ts";

const MODES = ["DISABLED", "PREFERRED", "REQUIRED", "VERIFY_CA", "VERIFY_IDENTITY"];
const POSTGRES_MODES = ["DISABLE", "PREFER", "REQUIRE", "VERIFY_CA", "VERIFY_FULL"];
const OPTIONS = ["ssl-mode", "ssl-ca", "ssl-cert", "ssl-key", "ssl"];

export interface MysqlTls {
  /** For the driver, with a URL that no longer has the options which it does not know. */
  options: PoolOptions;
  /** Whether a server without TLS will do. */
  isOptional: boolean;
}

/** Reads the TLS options of MySQL's own client from a URL, in any letter case and with `-`, `_` or neither. */
export function mysqlTls(source: URL): MysqlTls {
  const url = new URL(source);
  const given = takeOptions(url.searchParams);
  refuseOtherTlsOptions("MySQL", url.searchParams, OPTIONS);
  if (given.size === 0) return { options: { uri: source.href }, isOptional: false };
  if (url.searchParams.has("ssl")) {
    throw new TypeError("A MySQL URL takes the driver's ssl option or ssl-mode and its files, but not both.");
  }

  const mode = modeOf(given);
  if (mode === "DISABLED") return { options: { uri: url.href }, isOptional: false };
  const [ca, cert, key] = ["ssl-ca", "ssl-cert", "ssl-key"].map((name) => readPem(name, given.get(name)));
  if ((cert === undefined) !== (key === undefined))
    throw new TypeError("Give ssl-cert and ssl-key together.");
  if (mode === "VERIFY_CA" && ca === undefined) {
    throw new TypeError("ssl-mode=VERIFY_CA needs ssl-ca. For a public authority, use VERIFY_IDENTITY.");
  }
  const verifyIdentity = mode === "VERIFY_IDENTITY";
  const ssl: SslOptions = {
    ...checkedTls("ssl-cert and ssl-key", { ca, cert, key }),
    verifyIdentity,
    rejectUnauthorized: verifyIdentity || ca !== undefined,
  };
  const options = { uri: url.href, ssl, ...(verifyIdentity && namedByAddress(url)) };
  return { options, isOptional: mode === "PREFERRED" && ca === undefined };
}

function takeOptions(query: URLSearchParams): Map<string, string> {
  const given = new Map<string, string>();
  for (const [spelling, value] of [...query]) {
    const name = OPTIONS.find(
      (known) => known.replace("-", "") === spelling.toLowerCase().replace(/[-_]/g, ""),
    );
    // The driver's own `ssl` is JSON or the name of a profile.
    if (name === undefined || (name === "ssl" && !/^(true|false|1|0)$/i.test(value))) continue;
    if (given.has(name)) throw new TypeError(`The MySQL URL gives ${name} twice. Keep one.`);
    given.set(name, value);
    query.delete(spelling);
  }
  return given;
}

function modeOf(given: Map<string, string>): string {
  const flag = given.get("ssl");
  const isOff = flag !== undefined && /^(false|0)$/i.test(flag);
  const implied = isOff ? "DISABLED" : given.has("ssl-ca") ? "VERIFY_CA" : "VERIFY_IDENTITY";
  const word = given.get("ssl-mode")?.toUpperCase().replace("-", "_") ?? implied;
  const mode = MODES[POSTGRES_MODES.indexOf(word)] ?? word;
  if (!MODES.includes(mode)) throw new TypeError(`ssl-mode must be one of ${MODES.join(", ")}.`);
  const wantsTls = (flag !== undefined && !isOff) || OPTIONS.slice(1, -1).some((name) => given.has(name));
  if (mode === "DISABLED" ? wantsTls : isOff) {
    throw new TypeError("The MySQL URL turns TLS both on and off. Keep the options that you mean.");
  }
  return mode === "PREFERRED" && wantsTls ? "REQUIRED" : mode;
}

/** Given an IP address, the driver tells Node no host, and the certificate would be checked for "localhost". */
function namedByAddress({ hostname, port }: URL): PoolOptions {
  const host = hostname.replace(/^\[|\]$/g, "");
  if (!isIP(host)) return {};
  const socket = { host, port: Number(port || 3306), noDelay: true, keepAlive: true };
  return { stream: () => Object.assign(connect(socket), { _host: host }) };
}
