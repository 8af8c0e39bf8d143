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
  return step.split(".").filter(Boolean).map(toSegment).join("/");
}

/** The paths of an app's screens, under `urls: "paths"`. */
export class Paths {
  readonly #names = new Map<string, string>();
  readonly #segments = new Map<string, string>();

  constructor({ app, byName }: Targets) {
    for (const name of byName.keys()) {
      const segment = toSegment(name);
      const other = this.#names.get(segment);
      if (other !== undefined)
        throw new TypeError(`${app} has "${other}" and "${name}", which would share the path /${segment}.`);
      this.#names.set(segment, name);
      this.#segments.set(name, encodeURIComponent(segment));
    }
  }

  /** `base` is the app's public path, without a closing slash. */
  of(base: string, name: string, step?: string): string {
    const segment = this.#segments.get(name) ?? encodeURIComponent(name);
    if (step === undefined) return name === "main" ? base || "/" : `${base}/${segment}`;
    return `${base}/${segment}/${stepPath(step).split("/").map(encodeURIComponent).join("/")}`;
  }

  /** `rest` is the decoded path below the app's own. A screen that the app lacks keeps its spelling. */
  read(rest: string): Addressed | undefined {
    const [segment, ...step] = rest.split("/").filter(Boolean);
    if (segment === undefined) return undefined;
    return { name: this.#names.get(segment) ?? segment, step: step.join("/") || undefined };
  }

  has(rest: string): boolean {
    return rest === "" || this.#names.has(rest.split("/")[0] ?? "");
  }

  /** Whether a location is one of the app's own. */
  holds(base: string, location: string): boolean {
    const [path = ""] = location.split(/[?#]/, 1);
    if (path === (base || "/")) return true;
    const [segment] = path.startsWith(`${base}/`) ? path.slice(base.length + 1).split("/") : [];
    return [...this.#segments.values()].some((known) => known === segment);
  }
}
