import { trim } from "../blank.ts";
import type { Kind } from "../field.ts";
import { toAscii } from "../typed.ts";
import { isDomain } from "./domain.ts";
import { leftToRight } from "./left-to-right.ts";

const LONGEST = 2048;

/** An http or https URL in its standard spelling. One without a scheme is https. */
export function readUrl(typed: string): string | undefined {
  const trimmed = trim(typed);
  if (trimmed.length > LONGEST || /[\s\p{Cc}\\]/u.test(trimmed)) return undefined;
  // Full-width letters in a path are part of it, unless the whole address was typed in them.
  const text = /^[\uFF01-\uFF5E]/.test(trimmed) ? toAscii(trimmed) : trimmed;
  const [, scheme, rest = ""] = /^(?:(https?:)\/\/|\/\/)?(.*)$/i.exec(text) ?? [];
  // Not URL.canParse: once Node 20 has optimised it, it misreads letters such as ü.
  const parsed = URL.parse(`${scheme ?? "https:"}//${rest}`);
  // Before an @ stands a password, or a name that passes for the host, or this is an email address.
  if (/^\/|^[^/?#]*@/.test(rest) || !parsed) return undefined;

  const { href, hostname } = parsed;
  // The parser would make 1.0.0.5 of "1.5".
  const isAddress = hostname.startsWith("[") || (/^[\d.]+$/.test(hostname) && rest.startsWith(hostname));
  const isLocalName = scheme !== undefined && /^[a-z][a-z\d-]*$/.test(hostname) && !/^https?$/.test(hostname);
  const isHost = isDomain(hostname.replace(/\.$/, "").replaceAll("_", "a")) || isAddress || isLocalName;
  return isHost ? href : undefined;
}

export const url: Kind<string> = {
  name: "url",
  required: "required",
  // Not type="url", for which example.org is invalid.
  ...leftToRight({ type: "text", inputmode: "url", autocapitalize: "none" }),
  read: ([typed = ""]) => readUrl(typed),
  parse(question) {
    const typed = question.values[0] ?? "";
    const value = readUrl(typed);
    if ((value ?? trim(typed)).length > LONGEST) return question.refuse("tooLong", { max: LONGEST });
    return value === undefined ? question.refuse("notUrl") : { value };
  },
};
