import type { Targets } from "../journey/targets.ts";

/** The screen and the step that a request's path names. */
export interface Addressed {
  name: string;
  step: string | undefined;
}

/** `checkAnswers` as `check-answers`. */
function toSegment(name: string): string {
  const spaced = name.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, "-");
  return spaced.toLowerCase();
}

function stepPath(step: string): string {
  if (/^[a-z\d]+$/.test(step)) return step;
  return step
    .split(".")
    .filter(Boolean)
    .map(toSegment)
    .join("/")
    .split("/")
    .map(encodeURIComponent)
    .join("/");
}

function asFolder(base: string): string {
  return base.endsWith("/") ? base : `${base}/`;
}

/** The paths of an app's screens, under `urls: "paths"`. */
export class Paths {
  readonly #names = new Map<string, string>();
  readonly #segments = new Map<string, string>();
  readonly #targets: Targets;
  readonly #isBehindProxy: boolean;

  constructor(targets: Targets, isBehindProxy: boolean) {
    const { app, byName } = targets;
    this.#targets = targets;
    this.#isBehindProxy = isBehindProxy;
    for (const name of byName.keys()) {
      const segment = toSegment(name);
      const other = this.#names.get(segment);
      if (other !== undefined)
        throw new TypeError(`${app} has "${other}" and "${name}", which would share the path /${segment}.`);
      this.#names.set(segment, name);
      this.#segments.set(name, encodeURIComponent(segment));
    }
  }

  /** `base` is the app's public path, and so that of `main`. */
  of(base: string, name: string, step?: string): string {
    if (name === "main" && step === undefined) return base || "/";
    const path = asFolder(base) + (this.#segments.get(name) ?? encodeURIComponent(name));
    return step === undefined ? path : `${path}/${stepPath(step)}`;
  }

  /** Where a screen's forms go. A proxy may redirect `/apply` to `/apply/`, which would lose a form. */
  ofForm(base: string, name: string, step?: string): string {
    return this.of(this.#isBehindProxy ? asFolder(base) : base, name, step);
  }

  /** `rest` is the decoded path below the app's own. A screen that the app lacks keeps its spelling. */
  read(rest: string): Addressed | undefined {
    const [segment, ...step] = rest.split("/").filter(Boolean);
    if (segment === undefined) return undefined;
    const name = this.#names.get(segment) ?? segment;
    if (step.length === 0) return { name, step: undefined };
    // Only a screen with a `*Fields` method can have a flow, and so anything below it.
    return this.#targets.fields.has(name) ? { name, step: step.join("/") } : { name: rest, step: undefined };
  }

  has(rest: string): boolean {
    return this.#targets.byName.has(this.read(rest)?.name ?? "main");
  }

  /** Whether a location is one of the app's own. */
  holds(base: string, location: string): boolean {
    const [path = ""] = location.split(/[?#]/, 1);
    if (path === (base || "/")) return true;
    const folder = asFolder(base);
    const [segment] = path.startsWith(folder) ? path.slice(folder.length).split("/") : [];
    return path === folder || [...this.#segments.values()].some((known) => known === segment);
  }
}
