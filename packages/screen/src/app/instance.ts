import type { Exchange, Instantiate } from "../request/exchange.ts";
import type { App } from "../request/hooks.ts";

let underConstruction: Exchange | undefined;
const exchanges = new WeakMap<object, Exchange>();

/** Gives each new instance its request, without an argument that every subclass would have to pass on. */
export function instancesOf(Class: new () => App): Instantiate {
  return (exchange) => {
    underConstruction = exchange;
    const app = new Class();
    exchanges.set(app, exchange);
    return app;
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
  const exchange = exchanges.get(app);
  if (exchange) return exchange;
  throw new TypeError(`${caller}() takes the app first: call it in a method, as ${caller}(this, …).`);
}
