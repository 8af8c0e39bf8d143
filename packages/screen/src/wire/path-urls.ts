import type { Targets } from "../journey/targets.ts";
import { type Pair, WIRE } from "./names.ts";
import { type Addressed, type Route, type Spelling, targetInQuery, type Urls } from "./urls.ts";

const LONGEST_TITLE = 100;

/** `checkAnswers` as `check-answers`. */
function toSegment(name: string): string {
  const spaced = name.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, "-");
  return spaced.toLowerCase();
}

/** A step's name as a path spells it, before any escaping: `homeAddress.street` as `home-address/street`. */
export function pathOfStep(step: string): string {
  return /^[a-z\d]+$/.test(step) ? step : step.split(".").filter(Boolean).map(toSegment).join("/");
}

/** The likeliest name for a step that a path spells. Others, such as `home-address.street`, have the same path. */
export function stepOfPath(path: string): string {
  return path.replace(/-(\p{Ll})/gu, (_, letter: string) => letter.toUpperCase()).replaceAll("/", ".");
}

function asFolder(base: string): string {
  return base.endsWith("/") ? base : `${base}/`;
}

/** The part of the path that names each of an app's targets. */
export class Segments {
  readonly #names = new Map<string, string>();
  readonly #segments = new Map<string, string>();
  readonly #targets: Targets;

  constructor(targets: Targets) {
    const { app, byName } = targets;
    this.#targets = targets;
    for (const name of byName.keys()) {
      const segment = toSegment(name);
      const other = this.#names.get(segment);
      if (other !== undefined)
        throw new TypeError(`${app} has "${other}" and "${name}", which would share the path /${segment}.`);
      this.#names.set(segment, name);
      this.#segments.set(name, encodeURIComponent(segment));
    }
  }

  of(name: string): string {
    return this.#segments.get(name) ?? encodeURIComponent(name);
  }

  includes(segment: string | undefined): boolean {
    return [...this.#segments.values()].some((known) => known === segment);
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

  namesTarget(rest: string): boolean {
    return this.#targets.byName.has(this.read(rest)?.name ?? "main");
  }
}

/** Where a request has found an app. */
export interface MountPoint {
  /** The request's path up to the app, and the rest of it. */
  path: string;
  rest: string;
  /** The app's public path, and so that of `main`. */
  base: string;
  isBehindProxy: boolean;
}

/** `urls: "paths"`. Each screen and each step has a path of its own. */
export class PathUrls implements Urls {
  readonly path: string;
  readonly addressed: Addressed | undefined;
  readonly root: string;
  readonly addressesPages = true;
  readonly #segments: Segments;
  readonly #isBehindProxy: boolean;

  constructor(segments: Segments, { path, rest, base, isBehindProxy }: MountPoint) {
    this.path = path;
    this.addressed = segments.read(rest);
    this.root = base || "/";
    this.#segments = segments;
    this.#isBehindProxy = isBehindProxy;
  }

  spell(route: Route): Spelling {
    const { name, step, carry, named = [] } = route;
    const history = route.standsAlone ? [] : route.history;
    const isBare = carry === false && history.length === 0 && !route.withState && !route.isConcealed;
    const isAmbiguous = step !== undefined && !route.isAtStep && stepOfPath(pathOfStep(step)) !== step;
    const pairs: Pair[] = isAmbiguous ? [[WIRE.step, step]] : [];
    return {
      path: this.#pathOf(name, step),
      pairs,
      history,
      named: typeof carry === "object" && !route.isConcealed ? [...carry, ...named] : named,
      sealsCarried: !isBare,
      title: isBare ? undefined : route.title.slice(0, LONGEST_TITLE + 1),
    };
  }

  formAction(name: string, step: string | undefined): string {
    const path = this.#pathOf(name, step);
    // A proxy may redirect `/apply` to `/apply/`, which would lose a form.
    const safe = this.#isBehindProxy && path === this.root ? asFolder(path) : path;
    // A POST drops its own URL from the browser's cache. Were that the page's, Back would start a new journey.
    return `${safe}?`;
  }

  isOwn(location: string): boolean {
    const [path = ""] = location.split(/[?#]/, 1);
    const folder = asFolder(this.root);
    if (location.startsWith("?") || path === this.root || path === folder) return true;
    return path.startsWith(folder) && this.#segments.includes(path.slice(folder.length).split("/")[0]);
  }

  targetOf(location: string): string {
    const [segment = ""] = location.slice(asFolder(this.root).length).split(/[/?#]/, 1);
    const byPath =
      location.startsWith(asFolder(this.root)) && this.#segments.read(decodeURIComponent(segment));
    return targetInQuery(location) ?? (byPath ? byPath.name : "main");
  }

  segmentOf(name: string): string {
    return this.#segments.of(name);
  }

  #pathOf(name: string, step: string | undefined): string {
    if (name === "main" && step === undefined) return this.root;
    const path = asFolder(this.root) + this.#segments.of(name);
    if (step === undefined) return path;
    return `${path}/${pathOfStep(step).split("/").map(encodeURIComponent).join("/")}`;
  }
}
