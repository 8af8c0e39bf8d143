import { type Fields, Flow } from "@screenapp/questions";
import type { Content } from "screenapp/html";
import { drawStep } from "../page/step.ts";
import type { Exchange } from "../request/exchange.ts";
import { locate } from "./navigation.ts";

/** Draws a record of fields, or the step that a flow is at. */
export function ask(exchange: Exchange, asked: Fields | Flow): Content {
  const { site, context, journey, rendering, moves, language } = exchange;
  if (!(asked instanceof Flow)) return rendering.ask(asked);

  const screen = journey.screen ?? "main";
  if (!site.targets.fields.has(screen))
    throw new TypeError(
      `${site.targets.app}.${screen}Screen asks a flow, so a method ${screen}Fields must return that flow.`,
    );
  exchange.trace.flow = asked;
  return rendering.askFlow(
    async () => {
      const found = await locate(exchange, screen, asked, rendering.errors);
      if (rendering.errors.size > 0 && found.errors.size === 0) context.status(200);
      rendering.errors = found.errors;
      return found;
    },
    (step) => drawStep(step, { rendering, moves, theme: site.look.theme, locale: language.locale }),
  );
}
