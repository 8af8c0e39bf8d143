import type { Exchange, Instantiate } from "../request/exchange.ts";
import type { App } from "../request/hooks.ts";

let underConstruction: Exchange | undefined;
let findExchange: (app: object) => Exchange | undefined;

/**
 * `ScreenApp` keeps its request in a private field, and hands over a way to read it. A WeakMap would do,
 * but its entries outlive the young generation's collections, which makes every page much slower.
 */
export function findExchangesWith(find: typeof findExchange): void {
  findExchange = find;
}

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

/** The request of an app, for the functions that take `this`. `caller` is the function's name. */
export function exchangeOf(app: object, caller: string): Exchange {
  const exchange = typeof app === "object" && app !== null ? findExchange(app) : undefined;
  if (exchange) return exchange;
  throw new TypeError(`${caller}() takes the app first: call it in a method, as ${caller}(this, …).`);
}
