import type { Inspection } from "screenapp";
import { type Exit, pathOf } from "./exits.ts";
import { mentions, sourceOf } from "./mentions.ts";
import type { Fault, Place, Report, Route } from "./report.ts";

const idOf = (path: string, name: string): string => (path === "/" ? name : `${path}#${name}`);

/** What is known of the site so far. */
export class Atlas {
  readonly #places = new Map<string, Place>();
  readonly #apps = new Map<string, Inspection>();
  readonly #routes = new Map<string, Route>();
  readonly #faults = new Map<string, Fault>();
  readonly #gaps = new Set<string>();
  readonly #skipped = new Set<string>();
  /** Paths of apps with a part that could not be entered, where any method may yet be linked. */
  readonly #blocked = new Set<string>();
  /** Pages that an action has led to, which may fairly end a journey. */
  readonly #endings = new Set<string>();

  /** Learns an app's methods, and gives the place that ran in this request. */
  learn(url: URL, inspection: Inspection): Place | undefined {
    const path = pathOf(url);
    if (!this.#apps.has(path)) {
      this.#apps.set(path, inspection);
      for (const { name, kind } of inspection.targets) {
        const id = idOf(path, name);
        this.#places.set(id, { id, app: inspection.app, path, name, kind, reached: false });
      }
    }
    const ran = inspection.targets.find(({ method }) => method === inspection.ran);
    const place = ran && this.find(url, ran.name);
    if (place) place.reached = true;
    return place;
  }

  find(url: URL, name = "main"): Place | undefined {
    return this.#places.get(idOf(pathOf(url), name));
  }

  /** The place for a response that no ScreenApp gave. */
  page(url: URL): Place {
    const path = pathOf(url);
    const place: Place = { id: path, app: "", path, name: path, kind: "page", reached: true };
    this.#places.set(path, place);
    return place;
  }

  /** A POST counts as an action unless it is known to lead to a screen, or to nothing. */
  isAction({ url, target, isPost }: Exit): boolean {
    if (!isPost) return false;
    return this.#apps.has(pathOf(url)) ? this.find(url, target)?.kind === "action" : true;
  }

  route(from: Place, to: Place, exit?: Exit): void {
    const { via = "redirect", label = "", isPrimary = false } = exit ?? {};
    const key = JSON.stringify([from.id, to.id, via]);
    if (!this.#routes.has(key)) this.#routes.set(key, { from: from.id, to: to.id, via, label, isPrimary });
    if (from.kind === "action" || (via === "redirect" && this.#endings.has(from.id)))
      this.#endings.add(to.id);
  }

  /** Keeps the first fault of a kind at a place, or the first about each `subject` there. */
  fault(fault: Fault, subject = fault.message): void {
    const key = JSON.stringify([fault.kind, fault.place, subject]);
    if (!this.#faults.has(key)) this.#faults.set(key, fault);
  }

  skip(exit: Exit): void {
    this.#skipped.add(this.find(exit.url, exit.target)?.id ?? pathOf(exit.url));
  }

  /** Notes that part of the app at `path`, or of every app, was out of reach. */
  block(gap: string | undefined, path?: string): void {
    if (gap) this.#gaps.add(gap);
    for (const blocked of path === undefined ? this.#apps.keys() : [path]) this.#blocked.add(blocked);
  }

  report(requests: number): Report {
    const places = [...this.#places.values()];
    const routes = [...this.#routes.values()];
    const isOnlyScreen = (id: string): boolean => {
      const { path } = this.#places.get(id) ?? {};
      return !places.some((p) => p.path === path && p.id !== id && p.kind === "screen" && p.name !== "login");
    };
    const faults = [...this.#faults.values()].filter(
      ({ kind, place }) => kind !== "dead-end" || !(this.#endings.has(place) || isOnlyScreen(place)),
    );
    const gaps = [...this.#gaps];
    if (this.#skipped.size > 0) gaps.push(`Actions were not run: ${[...this.#skipped].join(", ")}.`);
    const unreached = places.filter(({ id, reached }) => !reached && !routes.some(({ to }) => to === id));
    return {
      places,
      routes,
      faults: [...faults, ...unreached.flatMap((p) => this.#unlinked(p))],
      gaps,
      requests,
    };
  }

  #unlinked({ id, path, name }: Place): Fault[] {
    const app = this.#apps.get(path);
    if (!app || this.#blocked.has(path) || name === "main" || name === "login") return [];
    if (mentions(sourceOf(app.appClass), name)) return [];
    const method = app.targets.find((target) => target.name === name)?.method;
    const message = `Nothing links to ${method}, yet anyone can call it by name. If it is a helper, make it #private.`;
    return [{ kind: "unlinked", place: id, message, steps: [`${path}?screen_function${name}`] }];
  }
}
