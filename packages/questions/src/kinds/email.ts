import { trim } from "../blank.ts";
import type { Kind } from "../field.ts";
import { compose, toAscii } from "../typed.ts";
import { isDomain, readDomain } from "./domain.ts";
import { leftToRight } from "./left-to-right.ts";
import { withinLength } from "./text.ts";

const LONGEST = 254;
/** Pasted text may have a name before the address, or a `?subject=` after it. */
const LONGEST_PASTED = 2 * LONGEST;
const MAILBOX = /^[\p{L}\p{M}\p{N}.!#$%&'*+/=?^_`{|}~-]+$/u;
/** Most addresses are typed so, and need no tidying. Two hyphens may begin punycode. */
const PLAIN = /^[a-z\d_+-]+(?:\.[a-z\d_+-]+)*@(?!.*--)/;
/** In a domain, some invisible characters are part of the name. */
const UNSEEN_IN_MAILBOX = /\p{Default_Ignorable_Code_Point}(?=.*@)/gu;

/** The address in what a mail program or a link puts on the clipboard. */
function unwrap(text: string): string {
  const [, name, inner] = /^([^<>]*)<([^<>]*)>[\s,;]*$/.exec(text) ?? [];
  // A name that holds another address may be a second recipient.
  const isOne = inner !== undefined && !name?.replace(inner, "").includes("@");
  const bare = isOne ? trim(inner) : text.replace(/[,;]$/, "");
  const [, linked] = /^mailto:\s*([^?]*)/i.exec(bare) ?? [];
  try {
    return linked === undefined ? bare : decodeURIComponent(linked);
  } catch {
    return bare;
  }
}

function readEmail(typed: string): string | undefined {
  const trimmed = trim(typed);
  if (trimmed.length > LONGEST_PASTED) return undefined;
  if (PLAIN.test(trimmed) && isDomain(trimmed.slice(trimmed.indexOf("@") + 1))) return trimmed;
  const text = toAscii(trimmed.replace(UNSEEN_IN_MAILBOX, ""));
  const [mailbox = "", typedDomain = "", ...more] = (/[<:,;]/.test(text) ? unwrap(text) : text).split("@");
  // Phones curl the apostrophe of O'Neil. A Turkish one starts inci with İ, whose lower case keeps a second dot.
  const local = compose(mailbox.toLowerCase().replaceAll("i\u0307", "i")).replaceAll("’", "'");
  if (more.length > 0 || !MAILBOX.test(local) || /^\.|\.\.|\.$/.test(local)) return undefined;
  const domain = readDomain(typedDomain);
  return domain && `${local}@${domain}`;
}

export const email: Kind<string> = {
  name: "email",
  required: "required",
  // Not type="email", with which Chromium sends straße.example as strasse.example, another domain.
  ...leftToRight({ type: "text", inputmode: "email", autocomplete: "email", autocapitalize: "none" }),
  read: ([typed = ""]) => readEmail(typed),
  parse(question) {
    const typed = question.values[0] ?? "";
    const address = readEmail(typed);
    if ((address ?? trim(typed)).length > LONGEST) return question.refuse("tooLong", { max: LONGEST });
    return address === undefined ? question.refuse("notEmail") : withinLength(address, question);
  },
};
