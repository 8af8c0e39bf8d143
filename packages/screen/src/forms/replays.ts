import { type PageStep, type Path, reset, withRevealed } from "@screenapp/questions";
import type { Exchange } from "../request/exchange.ts";

/** Keeps the replay that checked a screen on the way out, so that the same request need not check it twice. */
export function keepReplay(exchange: Exchange, screen: string, path: Path): void {
  exchange.keptReplay = { screen, path, basis: basisOf(exchange) };
}

/** That replay, if nothing that it rests on has changed. It is handed over once, and any later call checks anew. */
export function takeReplay(exchange: Exchange, screen: string): Path | undefined {
  const kept = exchange.keptReplay;
  if (kept?.screen !== screen) return undefined;
  exchange.keptReplay = undefined;
  return basisOf(exchange).every((part, at) => part === kept.basis[at]) ? kept.path : undefined;
}

function basisOf({ journey: { params, flows, stateText }, language }: Exchange): unknown[] {
  return [params, params.revision, flows.revision, stateText, language.locale];
}

/** Drops the answers of a page that no longer stand, for a visitor who is about to be shown it in place of what they asked for. */
export function resetChanged(
  exchange: Exchange,
  screen: string,
  { questions, changes, setting }: PageStep,
): void {
  const source = exchange.sourceOf(screen);
  for (const question of withRevealed(questions)) {
    const reason = changes.get(question.name);
    if (reason) reset(source, question, setting, reason === "afresh" ? "answersChanged" : reason);
  }
}
