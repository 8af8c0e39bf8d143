import { expect, it } from "vitest";
import { sessions } from "./sessions.ts";

function warningsFor(options) {
  const warnings = [];
  sessions({ ...options, warn: (message) => warnings.push(message) });
  return warnings;
}

it.each([
  [{ cookie: { maxAge: 60_000 } }, /no cookie option "maxAge".* Did you mean "lifetime"\? It takes seconds/],
  [{ cookie: { samesite: "Strict" } }, /"samesite".* Did you mean "sameSite"/],
  [{ cookie: { httpOnly: false } }, /always HttpOnly/],
  [{ ttl: 60 }, /no session option "ttl".* Did you mean "idle"/],
  [{ name: "sid" }, /Did you mean "cookie.name"/],
  [{ serialiser: "json" }, /Did you mean "serializer"/],
  [{ constructor: 1 }, /no session option "constructor"/],
])("warns of %j, and says what to write instead", (options, warning) => {
  expect(warningsFor(options)).toEqual([expect.stringMatching(warning)]);
});

it("says nothing of options that exist, or that are left undefined", () => {
  expect(warningsFor({ idle: "1h", ttl: undefined, cookie: { lifetime: "7d", secure: true } })).toEqual([]);
});
