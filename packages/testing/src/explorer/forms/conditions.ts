import { withoutIds } from "../names.ts";
import { ANY } from "./options.ts";
import { following, scriptOf } from "./pairs.ts";
import type { Decision, Run } from "./run.ts";
import type { Survey } from "./survey.ts";
import type { StepWording, Wordings } from "./wording.ts";

/** An earlier question, and the answers to it that lead to a step. */
export interface Condition {
  label: string;
  answers: string[];
}

/** When a step shows. */
export interface Conditions {
  needs: Condition[];
  /** Present if those are not enough: one set of choices that does lead there. */
  example: Condition[] | undefined;
}

function textOf({ option, answer = [] }: Decision): string {
  if (option.text !== undefined) return option.text;
  if (answer.length === 0) return "left blank";
  const text = answer.map((value) => (typeof value === "string" ? value : value.name)).join(" ");
  return option.key === ANY ? `an answer such as ${text}` : text;
}

/** Works out from a survey's runs which answers lead to a step. Where they leave doubt, it makes another run. */
export async function conditionsOf(
  step: StepWording,
  survey: Survey,
  { arrivals }: Wordings,
): Promise<Conditions> {
  const before = (run: Run): Decision[] | undefined => {
    const count = arrivals.get(run)?.get(step);
    return count === undefined ? undefined : run.decisions.slice(0, count);
  };
  const takenIn = (decisions: Decision[], { name }: Decision): Decision | undefined =>
    decisions.findLast((one) => withoutIds(one.name) === withoutIds(name));
  const witness = survey.runs.find(before);
  const way = (witness && before(witness)) ?? [];
  const ways = survey.runs.map(before).filter((one) => one !== undefined);

  const needed = new Map<Decision, Map<string, Decision>>();
  for (const decision of way) {
    if (decision !== takenIn(way, decision) || !ways.every((one) => takenIn(one, decision))) continue;
    const leading = new Map(
      ways.flatMap((one) => takenIn(one, decision) ?? []).map((one) => [one.option.key, one]),
    );
    // An answer that ends the journey on the spot is told with its exit, and not again with every later step.
    const others = decision.options.filter(
      (option) => !survey.isDeadEnd(decision.name, option) || leading.has(option.key),
    );
    for (const { key } of others) {
      if (leading.has(key) || !witness || survey.isCutShort) continue;
      const run = await survey.run(witness.form, following(scriptOf(way).set(decision.name, key)));
      const taken = takenIn(before(run) ?? [], decision);
      if (taken) leading.set(taken.option.key, taken);
    }
    if (others.some(({ key }) => !leading.has(key))) needed.set(decision, leading);
  }

  const meetsNeeds = ({ decisions }: Run): boolean =>
    [...needed].every(([decision, leading]) => leading.has(takenIn(decisions, decision)?.option.key ?? ""));
  const isEnough = !survey.runs.some((run) => run.ending === "done" && !before(run) && meetsNeeds(run));
  const choices = way.filter(({ option, options }) => options.length > 1 && option.key !== ANY);
  return {
    needs: [...needed].map(([{ label, options }, leading]) => ({
      label,
      answers: options.flatMap(({ key }) => leading.get(key) ?? []).map(textOf),
    })),
    example: isEnough ? undefined : choices.map((one) => ({ label: one.label, answers: [textOf(one)] })),
  };
}
