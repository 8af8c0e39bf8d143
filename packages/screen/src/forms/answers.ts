import { firstIncomplete, type PageStep, type Path, replay, summarise } from "@screenapp/questions";
import { type AnswersView, drawAnswers } from "@screenapp/themes";
import type { Content } from "screenapp/html";
import { Detour } from "../journey/detour.ts";
import type { Exchange } from "../request/exchange.ts";
import { resetChanged, takeReplay } from "./replays.ts";
import { errorsOf } from "./step-errors.ts";

type Row = AnswersView["groups"][number]["rows"][number];

/** An app may read one screen's answers many times at once, but only a circle does so without end. */
const MOST_AT_ONCE = 200;

/** The path through a screen's form, which has reached its end. Otherwise it throws a detour to the page that is incomplete. */
export async function completePath(exchange: Exchange, screen: string): Promise<Path> {
  const { gate, journey, site, reading } = exchange;
  journey.inputs.add(`@${screen}`);
  if (reading.length >= MOST_AT_ONCE && reading.filter((other) => other === screen).length >= MOST_AT_ONCE)
    exchange.circle ??= [...reading.slice(reading.lastIndexOf(screen)), screen].join(" → ");
  if (exchange.circle !== undefined)
    throw new Error(
      `${site.targets.app} reads its answers in a circle: ${exchange.circle}. A screen's fields, checks and flow cannot call answers() or summary() for that same screen.`,
    );

  reading.push(screen);
  try {
    const path =
      takeReplay(exchange, screen) ??
      (await replay(await gate.fieldsNamedByApp(screen), exchange.sourceOf(screen)));
    return requireEnd(exchange, screen, path);
  } finally {
    reading.splice(reading.lastIndexOf(screen), 1);
  }
}

export function requireEnd(exchange: Exchange, screen: string, path: Path): Path {
  if (path.root.result) return path;
  const [first] = path.root.steps;
  if (first?.name === "") throw detourToRecord(exchange, screen, first as PageStep);
  const step = path.wentBackTo ?? firstIncomplete(path.root);
  if (!step) return path;
  throw new Detour(screen, errorsOf(exchange.journey.flows, step), { step: step.name, returns: true });
}

function detourToRecord(exchange: Exchange, screen: string, page: PageStep): Detour {
  resetChanged(exchange, screen, page);
  // Nobody is told off for a screen that they have not seen.
  return new Detour(screen, page.questions.some(({ wasAsked }) => wasAsked) ? page.errors : new Map());
}

/** A check-your-answers list of some screens, with Change links. */
export async function summaryOf(exchange: Exchange, screens: readonly string[]): Promise<Content> {
  const { moves, language, site } = exchange;
  const groups: { title: string | undefined; rows: Row[] }[] = [];
  for (const screen of screens) {
    const { root } = await completePath(exchange, screen);
    const { locale } = language;
    const change = (step: string): Row["change"] => {
      const title = locale.say("change");
      return { href: moves.changeUrl(screen, title, step || undefined), title };
    };
    for (const { title, rows } of summarise(root, locale)) {
      const views = rows.map(({ label, about, quoted, answer, place }) => ({
        label,
        about,
        quoted,
        answer,
        change: place === undefined ? undefined : change(place),
      }));
      const last = groups.at(-1);
      if (last && title === undefined && last.title === undefined) last.rows.push(...views);
      else groups.push({ title: title ?? (last && locale.say("otherAnswers")), rows: views });
    }
  }
  return drawAnswers(groups, site.look.theme);
}
