import type { Exchange, Instantiate } from "../request/exchange.ts";
import type { App } from "../request/hooks.ts";

let underConstruction: Exchange | undefined;

/** Gives each new instance its request, without an argument that every subclass would have to pass on. */
export function instancesOf(Class: new () => App): Instantiate {
  return (exchange) => {
    underConstruction = exchange;
    return new Class();
  };
}

export function takeExchange(className: string): Exchange {
  const exchange = underConstruction;
  underConstruction = undefined;
  if (exchange) return exchange;
  throw new TypeError(`Each request makes its own ${className}. Call ${className}.app() instead of new.`);
}
