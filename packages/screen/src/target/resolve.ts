import type { Site } from "../setup/site.ts";
import type { Target } from "./discover.ts";
import type { Destination } from "./names.ts";

/** The target that an app's own code names. A mistake is an error that suggests the nearest name. */
export function resolveTarget(site: Site, to: Destination): Target {
  const name = typeof to === "string" ? to : (to?.name ?? "main");
  const target = site.targets.get(name);
  if (target) return target;
  throw new TypeError(`${site.name} has no screen "${name}".${suggest(name, site.targets.keys())}`);
}

/** As `resolveTarget`, for a link or a redirect. */
export function resolvePage(site: Site, to: Destination): Target {
  const target = resolveTarget(site, to);
  if (target.kind !== "action") return target;
  throw new TypeError(`${site.name}.${target.method} runs only by POST. Lead to it with goToScreen().`);
}

export function suggest(name: string, known: Iterable<string>): string {
  const [nearest] = [...known].sort((one, other) => distance(name, one) - distance(name, other));
  return nearest === undefined ? "" : ` Did you mean "${nearest}"?`;
}

/** Levenshtein's, without regard to case. */
function distance(from: string, to: string): number {
  const letters = [...to.toLowerCase()];
  let row = Array.from({ length: letters.length + 1 }, (_, index) => index);
  for (const letter of from.slice(0, 100).toLowerCase()) {
    const above = row;
    row = [(above[0] ?? 0) + 1];
    letters.forEach((other, index) => {
      const replace = (above[index] ?? 0) + (letter === other ? 0 : 1);
      row.push(Math.min(replace, (above[index + 1] ?? 0) + 1, (row[index] ?? 0) + 1));
    });
  }
  return row.at(-1) ?? 0;
}
