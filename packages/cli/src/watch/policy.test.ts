import { expect, it } from "vitest";
import { allowReloading, NONCE } from "./policy.ts";

it.each([
  "default-src 'self';  img-src 'self' data:; object-src 'none';",
  "frame-ancestors 'none'",
  "default-src 'none'; script-src 'self' 'nonce-a'; connect-src 'self'",
])("leaves alone the policy %s", (policy) => {
  expect(allowReloading(policy)).toBe(policy);
});

it.each([
  ["default-src 'none'", "default-src 'none'; script-src NONCE; connect-src 'self'"],
  ["script-src 'self' 'strict-dynamic'", "script-src 'self' 'strict-dynamic' NONCE"],
  ["script-src 'unsafe-inline'", "script-src 'unsafe-inline' 'self'"],
  ["script-src 'self'; script-src-elem a.example", "script-src 'self'; script-src-elem a.example NONCE"],
  ["img-src *, Connect-Src a.example", "img-src *,Connect-Src a.example 'self'"],
])("lets the reload script through %s", (policy, expected) => {
  expect(allowReloading(policy)).toBe(expected.replace("NONCE", `'nonce-${NONCE}'`));
});
