import { readFileSync } from "node:fs";
import { createSecureContext, type SecureContextOptions } from "node:tls";

/** Whether an option's name looks as if it were meant to set up TLS. */
export const isAboutTls = (name: string): boolean => /ssl|tls|cert|encrypt|^(ca|key)$/i.test(name);

/** A driver passes over an option that it does not know, and would connect in plain text. */
export function refuseOtherTlsOptions(backEnd: string, query: URLSearchParams, known: string[]): void {
  const asksForTls = ([name, value]: [string, string]): boolean =>
    isAboutTls(name) && !/^(false|0|disabled?)$/i.test(value);
  const [other] = [...query].filter(asksForTls).find(([name]) => !known.includes(name)) ?? [];
  if (other === undefined) return;
  throw new TypeError(
    `A ${backEnd} URL cannot obey the option ${other}. For TLS it takes ${known.join(", ")}.`,
  );
}

/** The certificate or key in the file that an option names. */
export function readPem(option: string, path: string | null | undefined): string | undefined {
  if (path === null || path === undefined) return undefined;
  let text: string;
  try {
    text = readFileSync(path, "utf8");
  } catch (error) {
    // Neither the path nor the cause is shown: it may be a key that was given in a path's place.
    const { code } = error as NodeJS.ErrnoException;
    throw new TypeError(
      `The file that ${option} names cannot be read (${code}). Give the path of a PEM file.`,
    );
  }
  if (text.includes("-----BEGIN ")) return text;
  throw new TypeError(
    `The file that ${option} names holds no certificate or key. Give the path of a PEM file.`,
  );
}

/** Tries the settings at opening. A driver would find a mistake only as it connects, and call it an outage. */
export function checkedTls<T extends SecureContextOptions>(names: string, settings: T): T {
  try {
    createSecureContext(settings);
    return settings;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new TypeError(
      `TLS cannot be set up (${code}). Check ${names}: a key must be its certificate's own.`,
    );
  }
}
