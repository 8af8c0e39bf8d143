import type { HistoryEntry } from "../journey/history.ts";
import type { Journey, SavedJourney } from "../journey/journey.ts";
import { Params } from "../journey/params.ts";
import { takeAside, withAside } from "./aside.ts";
import { readMarks, writeMarks } from "./marks.ts";
import { Multimap, type Pair, WIRE } from "./names.ts";
import { type Answer, gatherSecrets, restoreSecrets, type Secrets, toAnswer } from "./secrets.ts";

interface Common {
  history: readonly HistoryEntry[];
  params: Answer[];
  secrets: Secrets;
}

/** A journey as JSON, for a record that is itself encrypted. */
export type JourneyRecord =
  | (Common & { format: 1; token?: string; item?: string; drafts: readonly string[] })
  | (Common & { format: 2; marks: Pair[] });

export function toRecord(journey: Journey, pageLang: string | undefined): JourneyRecord {
  const params = withAside(journey.params, journey.marks.item);
  const marks: Pair[] = [];
  writeMarks({ ...journey.marks, returnTo: undefined }, marks);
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

export function fromRecord(record: JourneyRecord, isRecorded: (name: string) => boolean): SavedJourney {
  const wire = new Multimap();
  if (record.format === 1) {
    if (record.token !== undefined) wire.append(WIRE.token, record.token);
    if (record.item !== undefined) wire.append(WIRE.item, record.item);
    wire.set(WIRE.draft, [...record.drafts]);
  } else for (const [name, value] of record.marks) wire.append(name, value);

  const marks = readMarks(wire, isRecorded);
  const params = new Params();
  for (const [name, values, lang] of record.params) params.set(name, values, lang ?? undefined);
  restoreSecrets(params, record.secrets);
  takeAside(params, marks.item);
  const history = record.history.filter(({ name }) => isRecorded(name));
  return { params, state: record.secrets.state, history, marks };
}
