import { domainToASCII, domainToUnicode } from "node:url";

const DOMAIN = /^(?:(?!-)[a-z\d-]{1,63}(?<!-)\.)+[a-z][a-z\d-]{0,61}[a-z\d]$/;
const LONGEST = 253;

/** Whether a name in ASCII and lower case could be a domain on the internet. */
export function isDomain(ascii: string): boolean {
  return ascii.length <= LONGEST && DOMAIN.test(ascii);
}

/** A domain as people read it, from either of its spellings: `müller.example` or `xn--mller-kva.example`. */
export function readDomain(typed: string): string | undefined {
  if (/^[a-z\d.-]*$/i.test(typed) && !/xn--/i.test(typed)) {
    const domain = typed.toLowerCase();
    return isDomain(domain) ? domain : undefined;
  }
  // The converter would take a URL's other parts off in silence.
  if (/[^\w.\-\u0080-\u{10FFFF}]/u.test(typed)) return undefined;
  const ascii = domainToASCII(typed);
  const domain = isDomain(ascii) ? domainToUnicode(ascii) : "";
  // Some versions of Node pass on a label that is not real punycode as it is.
  const isSound = domain !== "" && !/(^|\.)(xn-)?-|-(\.|$)/.test(domain) && domainToASCII(domain) === ascii;
  return isSound ? domain : undefined;
}
