import { Flow } from "@screenapp/questions";
import type { Journey } from "../journey/journey.ts";
import type { Gate } from "./gate.ts";
import { keyOf } from "./private-names.ts";
import type { Site } from "./site.ts";

/** Seals a param that the app sets without `{ private: true }`, if one of its screens asks for that name in private. */
export class SafetyNet {
  readonly #site: Site;
  readonly #gate: Gate;
  readonly #journey: Journey;
  /** Names that went out in clear while some screens could not be searched without waiting. */
  #unsure: [name: string, screen: string | undefined][] = [];

  constructor(site: Site, gate: Gate, journey: Journey) {
    this.#site = site;
    this.#gate = gate;
    this.#journey = journey;
  }

  get isUnsure(): boolean {
    return this.#unsure.length > 0;
  }

  /** Whether a name is to be sealed. With `screen`, only the fields of that one count. */
  catches(name: string, screen?: string): boolean {
    const { privateNames: names, targets, reporter } = this.#site;
    const gate = this.#gate;
    if (
      targets.fields.size > 0 &&
      gate.isOpen &&
      !gate.isSearching &&
      names.needsSearch(name, gate.hasUser)
    ) {
      const isWhole = this.#unsure.length === 0 && gate.searchNow((fields, on) => names.noteAll(fields, on));
      if (isWhole) names.noteSearched(name, gate.hasUser);
      else if (!names.has(name, screen)) this.#unsure.push([name, screen]);
    }
    if (!names.has(name, screen)) return false;
    reporter.warnOnce(
      `${targets.app} sets "${keyOf(name)}", which a screen asks for in private. It was sealed, but a server that has not seen that field cannot know to. Set it with setParam(name, value, { private: true }).`,
    );
    return true;
  }

  /** Searches the screens that have to be waited for. If it says yes, a page or a URL that was made meanwhile must be made again. */
  async findsLate(): Promise<boolean> {
    const { privateNames: names } = this.#site;
    await this.#gate.search((fields, screen) => {
      if (!(fields instanceof Flow)) names.noteAll(fields, screen);
    });
    const unsure = this.#unsure.splice(0);
    for (const [name] of unsure) names.noteSearched(name, this.#gate.hasUser);
    const caught = unsure.filter(([name, screen]) => this.catches(name, screen));
    for (const [name, screen] of caught)
      if (screen === undefined) this.#journey.params.makePrivate(this.#journey.paramOf(name));
    return caught.length > 0;
  }
}
