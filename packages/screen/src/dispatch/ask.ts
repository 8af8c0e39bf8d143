import { type Fields, Flow } from "@screenapp/questions";
import type { Content } from "screenapp/html";
import type { Journey } from "../journey/journey.ts";
import type { Language } from "../page/language.ts";
import type { Moves } from "../page/moves.ts";
import { drawStep } from "../page/step.ts";
import type { Acquaintance } from "./acquaintance.ts";
import type { Flows } from "./flows.ts";
import type { Site } from "./site.ts";
import type { Stage } from "./stage.ts";

interface Needs {
  site: Pick<Site, "targets" | "look">;
  journey: Journey;
  known: Acquaintance;
  flows: Flows;
  stage: Stage;
  moves: Moves;
  language: Language;
}

/** Draws a record of fields, or the step that a flow is at. */
export function ask(
  { site, journey, known, flows, stage, moves, language }: Needs,
  asked: Fields | Flow,
): Content {
  const { rendering } = stage;
  if (!(asked instanceof Flow)) return rendering.ask(asked);

  const screen = journey.history.at(-1)?.name ?? "main";
  if (!site.targets.fields.has(screen))
    throw new TypeError(
      `${site.targets.app}.${screen}Screen asks a flow, so a method ${screen}Fields must return that flow.`,
    );
  known.hasFlow.set(screen, true);
  return rendering.askFlow(
    async () => {
      const found = await flows.locate(screen, asked, rendering.errors);
      rendering.errors = found.errors;
      return found;
    },
    (step) => drawStep(step, { rendering, moves, theme: site.look.theme, locale: language.locale }),
  );
}
