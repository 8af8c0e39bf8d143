import { Params } from "@screenapp/questions";
import { forDraft } from "../journey/cursor.ts";
import type { HistoryEntry } from "../journey/history.ts";
import type { Journey, SavedJourney } from "../journey/journey.ts";
import { Multimap, type Pair } from "./names.ts";
import { type Format1Marks, pairsOfFormat1 } from "./old-formats.ts";
import { toPageNames } from "./page-names.ts";
import { readPosition, writePosition } from "./position.ts";
import type { Seals } from "./sealer.ts";
import { type Answer, gatherSecrets, restoreSecrets, type Secrets, toAnswer } from "./secrets.ts";

interface Common {
  history: readonly HistoryEntry[];
  params: Answer[];
  secrets: Secrets;
}

/** A journey as JSON, for a record that is itself encrypted. `marks` are the pairs of its position, as a page has them. */
export type JourneyRecord = (Common & Format1Marks & { format: 1 }) | (Common & { format: 2; marks: Pair[] });

export function toRecord(journey: Journey, pageLang: string | undefined): JourneyRecord {
  const params = toPageNames(journey.scoped);
  const { answered, stamps, secretId } = journey.flows;
  const marks: Pair[] = [];
  const place = forDraft(journey.place);
  writePosition({ marks: journey.marks, place, screen: journey.screen, answered, stamps, secretId }, marks);
  return {
    format: 2,
    history: journey.incomingHistory,
    params: [...params.values]
      .filter(([name]) => !params.isPrivate(name))
      .map(([name, values]) => toAnswer(params, name, values, pageLang)),
    secrets: gatherSecrets(params, () => true, journey.stateText, pageLang) ?? {},
    marks,
  };
}

export function fromRecord(
  record: JourneyRecord,
  seals: Seals,
  isRecorded: (name: string) => boolean,
): SavedJourney {
  const wire = Multimap.of(record.format === 1 ? pairsOfFormat1(record) : record.marks);
  const params = new Params();
  for (const [name, values, lang] of record.params) params.set(name, values, lang ?? undefined);
  restoreSecrets(params, record.secrets);
  const history = record.history.filter(({ name }) => isRecorded(name));
  return { ...readPosition(wire, params, seals, isRecorded), state: record.secrets.state, history };
}
