import { a, type Content, dd, div, dl, dt, span } from "screenapp/html";
import type { Exchange } from "../exchange.ts";
import { displayAnswer } from "../fields/display.ts";
import { WIRE } from "../read/wire.ts";
import { resolvePage } from "../target/resolve.ts";
import { questionsOf, requireAnswers } from "./answers.ts";

/** A check-your-answers list. Its Change links remember to come back. */
export async function summarize(exchange: Exchange, screens: readonly string[]): Promise<Content> {
  const rows: Content[] = [];
  for (const screen of screens) {
    const questions = await questionsOf(exchange, screen);
    await requireAnswers(screen, questions);

    const { history } = exchange.journey;
    const change = exchange.locale.say("change");
    const href = exchange.links.to({
      name: resolvePage(exchange.site, screen).name,
      title: change,
      carry: true,
      history,
      wire: [[WIRE.returnTo, history.at(-1)?.name ?? "main"]],
    });
    for (const question of questions) {
      const { label } = question.field;
      const link = a({ href }, [change, span(".visually-hidden", ` ${label}`)]);
      rows.push(div([dt(label), dd(displayAnswer(question)), dd(".row-actions", link)]));
    }
  }
  return dl(".summary", rows);
}
