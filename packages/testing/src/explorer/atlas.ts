import type { Inspection } from "screenapp";
import { Clashes } from "./clashes.ts";
import { type Address, type Exit, pathOf } from "./exits.ts";
import { mentions, sourceOf } from "./mentions.ts";
import { withoutIds } from "./names.ts";
import type { Fault, Place, Report, Route } from "./report.ts";

const idOf = (path: string, name: string): string => (path === "/" ? name : `${path}#${name}`);

/** What is known of the site so far. */
export class Atlas {
  readonly #places = new Map<string, Place>();
  readonly #apps = new Map<string, Inspection>();
  readonly #routes = new Map<string, Route>();
  readonly #shortcuts = new Map<string, Route>();
  readonly #faults = new Map<string, Fault>();
  readonly #gaps = new Set<string>();
  readonly #skipped = new Set<string>();
  /** Paths of apps with a part that could not be entered, where any method may yet be linked. */
  readonly #blocked = new Set<string>();
  /** Pages that an action has led to, which may fairly end a journey. */
  readonly #endings = new Set<string>();
  /** Screens that ask a flow. The report has their steps in their place. */
  readonly #flows = new Set<string>();
  /** By app and step's name. */
  readonly #firstToAsk = new Map<string, Place>();
  readonly #clashes = new Clashes();

  /** Learns an app's methods, and gives the place that ran in this request. */
  learn(url: URL, inspection: Inspection): Place | undefined {
    const path = inspection.mount ?? pathOf(url);
    if (!this.#apps.has(path)) {
      this.#apps.set(path, inspection);
      for (const { name, kind } of inspection.targets) {
        const id = idOf(path, name);
        this.#places.set(id, { id, app: inspection.app, path, name, kind, reached: false });
      }
    }
    const ran = inspection.targets.find(({ method }) => method === inspection.ran);
    const screen = ran && this.find({ path, target: ran.name });
    if (!screen) return undefined;
    screen.reached = true;
    const place = inspection.step === undefined ? screen : this.#stepOf(screen, inspection.step);
    this.#clashes.note(place, inspection.fields);
    return place;
  }

  #stepOf(screen: Place, name: string): Place {
    const step = withoutIds(name);
    const id = `${screen.id}/${step}`;
    const place = this.#places.get(id) ?? { ...screen, id, step };
    this.#flows.add(screen.id);
    this.#places.set(id, place);
    return place;
  }

  /** The app that a URL belongs to, and the screen that its path names. */
  readonly address = (url: URL): Address => {
    const path = pathOf(url);
    if (this.#apps.has(path)) return { path, target: undefined };
    for (const [mount, { targets }] of this.#apps) {
      const lead = mount === "/" ? mount : `${mount}/`;
      const segment = path.startsWith(lead) ? path.slice(lead.length).split("/")[0] : undefined;
      const target = segment && targets.find((one) => one.segment === segment);
      if (target) return { path: mount, target: target.name };
    }
    return { path, target: undefined };
  };

  find({ path, target = "main" }: Address): Place | undefined {
    return this.#places.get(idOf(path, target));
  }

  hasPaths(path: string): boolean {
    return this.#apps.get(path)?.targets[0]?.segment !== undefined;
  }

  /** Whether some moves were made from the steps of a screen's flow. */
  hasLeft(moves: readonly { from: string }[], screen: Place | undefined): boolean {
    return (
      screen !== undefined && moves.some(({ from }) => this.isStep(from) && from.startsWith(`${screen.id}/`))
    );
  }

  isStep(id: string): boolean {
    return this.#places.get(id)?.step !== undefined;
  }

  /** The place for a response that no ScreenApp gave. */
  page(url: URL): Place {
    const path = pathOf(url);
    const place: Place = { id: path, app: "", path, name: path, kind: "page", reached: true };
    this.#places.set(path, place);
    return place;
  }

  /** A POST counts as an action unless it is known to lead to a screen, or to nothing. */
  isAction(exit: Exit): boolean {
    if (!exit.isPost) return false;
    return this.#apps.has(exit.path) ? this.find(exit)?.kind === "action" : true;
  }

  /** A shortcut is reported only if nothing else leads to its place. */
  route(from: Place, to: Place, exit?: Exit, isShortcut = false): void {
    const { via = "redirect", label = "", isPrimary = false } = exit ?? {};
    const key = JSON.stringify([from.id, to.id, via]);
    const routes = isShortcut ? this.#shortcuts : this.#routes;
    if (!routes.has(key)) routes.set(key, { from: from.id, to: to.id, via, label, isPrimary });
    if (from.kind === "action" || (via === "redirect" && this.#endings.has(from.id)))
      this.#endings.add(to.id);
  }

  /** The step of the same name that another flow of the app asked first. */
  namesakeOf(place: Place): Place | undefined {
    if (place.step === undefined) return undefined;
    const key = JSON.stringify([place.path, place.step]);
    const first = this.#firstToAsk.get(key) ?? place;
    this.#firstToAsk.set(key, first);
    return first === place ? undefined : first;
  }

  /** Keeps the first fault of a kind about each `subject`, at each place or in some wider `scope`. */
  fault(fault: Fault, subject = fault.message, scope = fault.place): void {
    const key = JSON.stringify([fault.kind, scope, subject]);
    if (!this.#faults.has(key)) this.#faults.set(key, fault);
  }

  skip(exit: Exit): void {
    this.#skipped.add(this.find(exit)?.id ?? exit.path);
  }

  /** Notes that part of the app at `path`, or of every app, was out of reach. */
  block(gap: string | undefined, path?: string): void {
    if (gap) this.#gaps.add(gap);
    for (const blocked of path === undefined ? this.#apps.keys() : [path]) this.#blocked.add(blocked);
  }

  report(requests: number): Report {
    const all = [...this.#places.values()];
    const stepsOf = ({ id }: Place): Place[] => all.filter((one) => one.id === `${id}/${one.step}`);
    const places = all
      .filter(({ step }) => step === undefined)
      .flatMap((one) => (this.#flows.has(one.id) ? stepsOf(one) : one));
    const routes = [...this.#routes.values()].filter(
      ({ from, to }) => !this.#flows.has(from) && !this.#flows.has(to),
    );
    for (const shortcut of this.#shortcuts.values())
      if (!routes.some(({ to }) => to === shortcut.to)) routes.push(shortcut);
    const warnings = this.#clashes.warnings();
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
      ...(warnings.length > 0 && { warnings }),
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
