import type { Backing, Instantiate } from "../dispatch/assemble.ts";
import type { App } from "../dispatch/hooks.ts";

let underConstruction: Backing | undefined;

/** Gives each new instance its request, without an argument that every subclass would have to pass on. */
export function instancesOf(Class: new () => App): Instantiate {
  return (backing) => {
    underConstruction = backing;
    return new Class();
  };
}

export function takeBacking(className: string): Backing {
  const backing = underConstruction;
  underConstruction = undefined;
  if (backing) return backing;
  throw new TypeError(`Each request makes its own ${className}. Call ${className}.app() instead of new.`);
}
