import { a, type Content, h1, main, p } from "screenapp/html";
import type { Exchange } from "../exchange.ts";
import type { HistoryEntry } from "../target/history.ts";
import { renderButton } from "./buttons.ts";
import { frameForms } from "./forms.ts";
import { defaultFrame, headOf, toDocument } from "./page.ts";

/** A page that says what went wrong. It runs none of the app's hooks, which may be the trouble. */
export function plainPage(
  exchange: Exchange,
  message: string,
  { goOn, details }: { goOn?: HistoryEntry | undefined; details?: Content },
): string {
  const { locale } = exchange;
  const title = locale.say("problem");
  const way = goOn
    ? frameForms(
        exchange,
        renderButton(exchange, goOn, locale.say("continue"), { validate: false, primary: true }),
      )
    : p(a({ href: `?${exchange.session.inQuery()}` }, locale.say("startAgain")));
  const body = main({ id: "main" }, [h1(title), p(message), way, details]);
  return toDocument(defaultFrame(locale, { head: headOf(exchange, title), body }));
}
