import type { Exchange } from "../exchange.ts";
import type { ParamValues } from "../read/params.ts";
import { seeOther } from "../respond/redirect.ts";
import type { Destination } from "../target/names.ts";
import { resolvePage } from "../target/resolve.ts";
import type { Carry } from "./journey.ts";
import { stateText } from "./pack.ts";

export interface LinkOptions {
  /** Which params go along. All of them by default. */
  carry?: Carry;
}

export interface RedirectOptions {
  /** Which params go along. None by default, or all if there are `errors`. */
  carry?: Carry;
  /** Messages to show on the fields of that screen, by name. */
  errors?: Readonly<Record<string, string>>;
}

export function titleOf(to: Destination): string {
  return typeof to === "string" ? to : (to?.title ?? "main");
}

export function urlTo(
  exchange: Exchange,
  to: Destination,
  title: string,
  params?: ParamValues,
  options?: LinkOptions,
): string {
  const { name, kind } = resolvePage(exchange.site, to);
  // Data screens have no use for a history, and without one their URLs stay the same and can be cached.
  const history = kind === "data" ? [] : exchange.journey.history;
  return exchange.links.to({ name, title, params, carry: options?.carry ?? true, history });
}

export function redirectTo(
  exchange: Exchange,
  to: Destination,
  params?: ParamValues,
  options: RedirectOptions = {},
): Response {
  const { errors, carry = errors !== undefined } = options;
  const { name } = resolvePage(exchange.site, to);
  exchange.errorsToSend.splice(0, Number.POSITIVE_INFINITY, ...Object.entries(errors ?? {}));
  return seeOther(
    exchange.links.to({
      name,
      title: typeof to === "object" ? to.title : exchange.title,
      params,
      carry,
      // The method that redirects shows no page, so Back should not find it in the history.
      history: exchange.cameBy,
      withState: stateText(exchange) !== exchange.stateOnArrival,
    }),
  );
}
