import { suggest } from "@screenapp/stores";
import type { HistoryEntry } from "./history.ts";

/** A method that a request can name. */
export interface Target {
  name: string;
  kind: "screen" | "data" | "action";
  method: string;
}

/** A name, or what `lastScreen()` returned. `undefined` is `main`. */
export type Destination = string | HistoryEntry | undefined;

export function titleOf(to: Destination): string {
  return typeof to === "string" ? to : (to?.title ?? "main");
}

/** Where the journeys of one app can go. */
export class Targets {
  /** The name of the app's class. */
  readonly app: string;
  readonly byName: ReadonlyMap<string, Target>;
  /** From a screen's name to its `*Fields` method. */
  readonly fields: ReadonlyMap<string, string>;
  readonly hasActions: boolean;
  readonly hasLogin: boolean;

  constructor(app: string, byName: Map<string, Target>, fields: Map<string, string>, hasLogin: boolean) {
    this.app = app;
    this.byName = byName;
    this.fields = fields;
    this.hasActions = [...byName.values()].some(({ kind }) => kind === "action");
    this.hasLogin = hasLogin;
  }

  /** Whether a name is a screen that goes into the history. */
  readonly isRecorded = (name: string): boolean =>
    this.byName.get(name)?.kind === "screen" && !(name === "login" && this.hasLogin);

  /** The target that an app's own code names. A mistake is an error that suggests the nearest name. */
  resolve(to: Destination): Target {
    const name = typeof to === "string" ? to : (to?.name ?? "main");
    const target = this.byName.get(name);
    if (target) return target;
    throw new TypeError(`${this.app} has no screen "${name}".${suggest(name, this.byName.keys())}`);
  }

  /** As `resolve`, for a link or a redirect. */
  resolvePage(to: Destination): Target {
    const target = this.resolve(to);
    if (target.kind !== "action") return target;
    throw new TypeError(`${this.app}.${target.method} runs only by POST. Lead to it with goToScreen().`);
  }

  fieldsMethod(screen: string): string {
    const method = this.fields.get(screen);
    if (method !== undefined) return method;
    throw new TypeError(`${this.app} has no method ${screen}Fields.${suggest(screen, this.fields.keys())}`);
  }
}
