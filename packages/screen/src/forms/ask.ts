import { type Fields, Flow, type PageStep, replay } from "@screenapp/questions";
import type { Content } from "screenapp/html";
import { drawProgress, drawStep } from "../page/step.ts";
import type { Exchange } from "../request/exchange.ts";
import { handled } from "../request/promises.ts";
import { locate } from "./navigation.ts";

/** Draws a record of fields, or the step that a flow is at. */
export function ask(exchange: Exchange, asked: Fields | Flow): Content {
  const { site, context, journey, rendering, moves, language } = exchange;
  if (!(asked instanceof Flow))
    return hasItemLabels(asked) ? handled(askAfterReplay(exchange, asked)) : rendering.ask(asked);

  const screen = journey.screen ?? "main";
  if (!site.targets.fields.has(screen))
    throw new TypeError(
      `${site.targets.app}.${screen}Screen asks a flow, so a method ${screen}Fields must return that flow.`,
    );
  exchange.trace.flow = asked;
  return rendering.askFlow(
    () =>
      locate(exchange, screen, asked, rendering.errors).then((found) => {
        if (rendering.errors.size > 0 && found.errors.size === 0) context.status(200);
        rendering.errors = found.errors;
        return found;
      }),
    (step) => {
      const tools = { rendering, moves, theme: site.look.theme, locale: language.locale };
      return [drawProgress(step, Flow.optionsOf(asked).progress, tools), drawStep(step, tools)];
    },
  );
}

function hasItemLabels(fields: Fields): boolean {
  for (const name in fields) if (fields[name] && "itemLabel" in (fields[name].options ?? {})) return true;
  return false;
}

/** `itemLabel` takes an item's checked answers, which only a replay has. */
async function askAfterReplay(exchange: Exchange, fields: Fields): Promise<Content> {
  const { rendering } = exchange;
  const lists = Object.entries(fields).filter(([, field]) => field && field.kind.name === "list");
  const { root } = await replay(Object.fromEntries(lists), exchange.sourceOf());
  return rendering.ask(fields, (root.steps[0] as PageStep).questions);
}
