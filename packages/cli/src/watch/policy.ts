import { randomBytes } from "node:crypto";

/** Marks the reload script, for a policy that trusts no script by its URL. */
export const NONCE = randomBytes(16).toString("base64");

/** Adds a source to the first of the directives `names` that a policy has. With none, the last starts as a copy of `default-src`. */
function allow(directives: string[][], names: string[], sourceFor: (sources: string[]) => string): void {
  const find = (name: string) => directives.find(([first]) => first?.toLowerCase() === name);
  const specific = names.map(find).find(Boolean);
  const [, ...sources] = specific ?? find("default-src") ?? ["", "'self'"];
  const source = sourceFor(sources);
  if (sources.includes(source)) return;
  const allowed = [...sources.filter((each) => each !== "'none'"), source];
  if (specific) specific.splice(1, sources.length, ...allowed);
  else directives.push([names.at(-1) ?? "", ...allowed]);
}

function scriptSource(sources: string[]): string {
  if (sources.includes("'strict-dynamic'")) return `'nonce-${NONCE}'`;
  // A nonce would turn 'unsafe-inline' off.
  return sources.includes("'self'") || sources.includes("'unsafe-inline'") ? "'self'" : `'nonce-${NONCE}'`;
}

/** A Content-Security-Policy that lets the reload script run and connect. One that does so already is unchanged. */
export function allowReloading(header: string): string {
  const policies = header.split(",").map((policy) => {
    const directives = (policy.match(/[^;\s][^;]*/g) ?? []).map((text) => text.trim().split(/\s+/));
    const before = String(directives);
    allow(directives, ["script-src-elem", "script-src"], scriptSource);
    allow(directives, ["connect-src"], () => "'self'");
    return String(directives) === before ? policy : directives.map((words) => words.join(" ")).join("; ");
  });
  return policies.join(",");
}
