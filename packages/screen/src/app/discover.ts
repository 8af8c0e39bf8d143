import { type Target, Targets } from "../journey/targets.ts";

type Class = { name: string; prototype: object };

const METHOD = /^([^_].*)(Screen|Data|Action|Fields)$/s;
const discovered = new WeakMap<Class, Targets>();

/** Finds the targets of `App` through its subclass chain, once. What `Base` defines is its API, not a target. */
export function discover(App: Class, Base: Class): Targets {
  let methods = discovered.get(App);
  if (!methods) {
    methods = sort(App, methodNames(App, Base));
    discovered.set(App, methods);
  }
  return methods;
}

function methodNames(App: Class, Base: Class): Set<string> {
  const names = new Set(["mainScreen"]);
  for (let level = App.prototype; level !== Base.prototype; level = Object.getPrototypeOf(level)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(level))) {
      if (typeof value !== "function") continue;
      if (name === "checkAuthUser" || name === "loginScreen") names.add("loginScreen");
      else if (!(name in Base.prototype)) names.add(name);
    }
  }
  return names;
}

function sort({ name: app, prototype }: Class, methods: Iterable<string>): Targets {
  const targets = new Map<string, Target>();
  const fields = new Map<string, string>();
  for (const method of methods) {
    const [, name, suffix] = METHOD.exec(method) ?? [];
    if (name === undefined || suffix === undefined) continue;
    if (suffix === "Fields") {
      fields.set(name, method);
      continue;
    }
    const kind = suffix.toLowerCase() as Target["kind"];
    const other = targets.get(name);
    if (other && (kind === "action" || other.kind === "action")) {
      throw new TypeError(
        `${app} has both ${other.method} and ${method}. An action needs a name of its own.`,
      );
    }
    if (!other || kind === "data") targets.set(name, { name, kind, method });
  }
  return new Targets(app, targets, fields, Reflect.get(prototype, "checkAuthUser") !== undefined);
}
