import { type Fields, Flow } from "@screenapp/questions";
import type { Content } from "screenapp/html";
import { drawStep } from "../page/step.ts";

import type { Exchange } from "../request/exchange.ts";
import { flowsOf } from "./flows.ts";

/** Draws a record of fields, or the step that a flow is at. */
export function ask(exchange: Exchange, asked: Fields | Flow): Content {
  const { site, journey, rendering, moves, language } = exchange;
  if (!(asked instanceof Flow)) return rendering.ask(asked);

  const screen = journey.history.at(-1)?.name ?? "main";
  if (!site.targets.fields.has(screen))
    throw new TypeError(
      `${site.targets.app}.${screen}Screen asks a flow, so a method ${screen}Fields must return that flow.`,
    );
  site.known.hasFlow.set(screen, true);
  return rendering.askFlow(
    async () => {
      const found = await flowsOf(exchange).locate(screen, asked, rendering.errors);
      rendering.errors = found.errors;
      return found;
    },
    (step) => drawStep(step, { rendering, moves, theme: site.look.theme, locale: language.locale }),
  );
}
