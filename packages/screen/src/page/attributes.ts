import type { Attributes } from "screenapp/html";

const OF_A_BUTTON = /^(name|value|type|form|formaction|formmethod|formenctype|data-role)$/i;
const OF_A_LINK = /^href$/i;

export function buttonAttributes(own: Attributes, given: Attributes | undefined): Attributes {
  return given ? { ...own, ...checked(given, OF_A_BUTTON, "button") } : own;
}

export function linkAttributes(href: string, given: Attributes | undefined): Attributes {
  return given ? { href, ...checked(given, OF_A_LINK, "link") } : { href };
}

function checked(given: Attributes, reserved: RegExp, what: string): Attributes {
  const name = Object.keys(given).find((name) => reserved.test(name));
  if (name === undefined) return given;
  throw new TypeError(
    `A ${what}'s attributes cannot hold "${name}", which says where it leads and what it sends. Use its params.`,
  );
}
