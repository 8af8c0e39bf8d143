import { suggest } from "@screenapp/stores";

const instead = (name: string, note = ""): string => ` Did you mean "${name}"?${note}`;
const DURATION = ' It takes seconds, or a duration such as "7d".';

// What other session libraries call things. The nearest spelling would be the wrong option.
const ADVICE = {
  session: new Map([
    ...["maxage", "ttl", "expires", "expiry", "expireafterseconds"].map(
      (name) => [name, instead("idle", DURATION)] as const,
    ),
    ...["name", "key", "cookiename"].map((name) => [name, instead("cookie.name")] as const),
    ...["password", "encryptionkey"].map((name) => [name, instead("secret")] as const),
    ...["resave", "saveuninitialized", "rolling"].map(
      (name) => [name, " Leave it out: a session is saved once it changes, and renewed by use."] as const,
    ),
    ["genid", instead("id")],
    ["proxy", instead("trustProxy")],
  ]),
  cookie: new Map([
    ...["maxage", "expires", "ttl"].map((name) => [name, instead("lifetime", DURATION)] as const),
    ["httponly", " Leave it out: the cookie is always HttpOnly."],
  ]),
};

/** A warning for each option that has no effect. Released programs may pass some, so none is an error. */
export function unknownOptions(kind: keyof typeof ADVICE, given: object, known: object): string[] {
  return Object.entries(given)
    .filter(([name, value]) => value !== undefined && !Object.hasOwn(known, name))
    .map(([name]) => {
      const advice = ADVICE[kind].get(name.toLowerCase().replace(/[-_]/g, ""));
      return `screenapp: there is no ${kind} option "${name}", so it is ignored.${advice ?? suggest(name, Object.keys(known))}`;
    });
}
