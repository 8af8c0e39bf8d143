import type { Flow } from "../engine/flow.ts";
import { isUnder } from "../engine/steps.ts";
import type { Fields } from "../field.ts";
import type { AnswerData } from "./answer-data.ts";
import { type NewSource, type Replayed, replayData, type SummarySection, summaryOf } from "./run.ts";

type Row = SummarySection["rows"][number];

const keyOf = ({ name, label }: Row): string => name ?? ` ${label}`;

/**
 * Gives `was` to each row of a summary that read otherwise with earlier data. That data may lack private answers,
 * or be refused by now, as last year's start date is. To get past such an answer, the run borrows the present one.
 */
export async function markChanges(
  summary: readonly SummarySection[],
  form: Flow | Fields,
  since: AnswerData,
  present: Replayed,
  newSource: NewSource,
): Promise<void> {
  const { given, privateNames } = present.supplier;
  const borrowed = new Map([...privateNames].map((name) => [name, given.get(name)]));
  /** Nothing for a row whose earlier answer cannot be shown, such as a file that went through JSON. */
  const texts = new Map<string, string | undefined>();
  let { sealed } = present.source.state;
  let isWhole = false;
  for (let known = -1; borrowed.size > known; ) {
    known = borrowed.size;
    const place = newSource();
    // A look-up whose input is the same does not run again.
    place.source.state.sealed = sealed;
    const earlier = await replayData(form, since, place, borrowed);
    const { path, supplier, source } = earlier;
    // An item's row holds all its answers, so it cannot be shown either.
    const items = [...path.sequences.keys()].filter((item) =>
      [...supplier.refused].some((name) => isUnder(name, item)),
    );
    const refused = new Set([...supplier.refused, ...items].map((name) => supplier.tree.at(name).name));
    for (const row of (await summaryOf(earlier)).flatMap(({ rows }) => rows))
      if (!texts.has(keyOf(row))) texts.set(keyOf(row), refused.has(keyOf(row)) ? undefined : row.text);
    for (const { errors, ...step } of path.steps.values())
      for (const name of errors.keys()) {
        const list = step.kind === "page" ? step.lists.find((one) => one.name === name) : undefined;
        if (given.has(name) && !list?.items.size) borrowed.set(name, given.get(name));
      }
    sealed = source.state.sealed;
    isWhole = path.root.result !== undefined;
  }

  const nothing = isWhole ? present.source.locale.say("notProvided") : undefined;
  for (const row of summary.flatMap(({ rows }) => rows)) {
    const was = texts.has(keyOf(row)) ? texts.get(keyOf(row)) : nothing;
    if (was !== undefined && was !== row.text) row.was = was;
  }
}
