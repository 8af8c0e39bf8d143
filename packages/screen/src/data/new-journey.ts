import { randomUUID } from "node:crypto";
import {
  type AnswerData,
  Flow,
  FlowState,
  firstIncomplete,
  isFault,
  isRecord,
  loadDataCalls,
  Params,
  replay,
  SEALED,
  type Upload,
} from "@screenapp/questions";
import { START } from "../journey/cursor.ts";
import { newToken } from "../journey/token.ts";
import type { Exchange } from "../request/exchange.ts";
import { Intake } from "../uploads/intake.ts";
import { seeOther } from "../wire/redirect.ts";
import { langOf, type ParamValues, toValues } from "../wire/values.ts";
import { takeIn, toFile } from "./files.ts";
import type { ImportOptions } from "./options.ts";
import { checkData } from "./run.ts";

/** No form nests its answers deeper, and data that holds itself must end somewhere. */
const DEEPEST = 32;

/** Does the work of `importAnswers`. */
export async function redirectInto(
  exchange: Exchange,
  screen: string,
  given: AnswerData,
  { to = screen, params = {}, errors = {}, confirm = false }: ImportOptions,
): Promise<Response> {
  const { site, journey, gate, moves } = exchange;
  checkData(given, "importAnswers()");
  site.targets.fieldsMethod(screen);
  site.targets.resolvePage(to);
  const { importInto } = await loadDataCalls();
  const { data, files } = await storeFiles(exchange, given);

  const { title } = journey;
  const putBack = beginJourney(exchange, params);
  try {
    const { cursor, flows } = journey;
    for (const [name, upload] of files) journey.params.setFile(name, upload);
    const form = await gate.fieldsNamedByApp(screen);
    const source = exchange.sourceOf(screen);
    const { told, hasOpenQuestions } = await importInto(form, source, {
      data,
      confirm,
      errors: Object.entries(errors),
    });
    if (!(form instanceof Flow)) {
      // A record's one page has no mark that says it is answered, so it is shown now if it is to be.
      const isAsked = confirm || hasOpenQuestions || told.size > 0;
      if (isAsked && to !== screen) cursor.returnLaterTo(to);
      return seeOther(moves.onward({ name: isAsked ? screen : to, title }, { errors: told }));
    }

    for (const [name, message] of told) flows.setSealed(SEALED.error, name, message);
    const step = confirm ? undefined : firstIncomplete((await replay(form, source)).root);
    if (step) {
      cursor.goTo(screen, step.name);
      cursor.catchUp();
    }
    return seeOther(moves.onward({ name: to, title }));
  } finally {
    putBack();
  }
}

/** Swaps the request's journey for a new one in the same language. The function that it gives swaps it back. */
function beginJourney({ journey, language, site, keys }: Exchange, own: ParamValues): () => void {
  const params = new Params();
  for (const [name, values] of journey.params.values) if (language.isPickedBy(name)) params.set(name, values);
  for (const [name, value] of Object.entries(own)) {
    const values = toValues(name, value);
    if (values) params.set(name, values, langOf(value));
  }

  const { marks, reads } = journey;
  const { token, drafts } = marks;
  journey.remember();
  const putBack = journey.setAside();
  // What the new journey's form reads says nothing about the press that is running.
  journey.reads = undefined;
  journey.rollBack({
    params,
    state: undefined,
    history: [],
    marks,
    place: START,
    flows: () => new FlowState(),
  });
  Object.assign(marks, {
    token: site.targets.hasActions ? newToken(keys.seals.secretId) : undefined,
    drafts: undefined,
  });
  language.pickAgain();
  return () => {
    putBack();
    journey.reads = reads;
    Object.assign(marks, { token, drafts });
    language.pickAgain();
  };
}

/** Copies the data as JSON would, and moves its files to the uploads. A file that is not kept is asked for again. */
async function storeFiles(
  { site }: Exchange,
  given: AnswerData,
): Promise<{ data: AnswerData; files: [string, Upload][] }> {
  const { WAITING_FILE } = await loadDataCalls();
  const intake = new Intake(site.uploads);
  const copy = async (value: unknown, depth: number): Promise<unknown> => {
    const file = toFile(value);
    if (file) {
      const name = WAITING_FILE + randomUUID();
      await takeIn(intake, { name, maxBytes: site.limits.fileBytes, accept: [] }, file);
      return { file: name };
    }
    if (
      value === undefined ||
      value === null ||
      /^(string|boolean)$/.test(typeof value) ||
      Number.isFinite(value)
    )
      return value;
    // What JSON would change, such as a date or NaN, becomes a value that fits no question.
    if (depth >= DEEPEST || !(Array.isArray(value) || isRecord(value))) return [[]];
    const entries: [string, unknown][] = [];
    for (const [key, inner] of Object.entries(value)) entries.push([key, await copy(inner, depth + 1)]);
    return Array.isArray(value)
      ? Object.assign([], Object.fromEntries(entries))
      : Object.fromEntries(entries);
  };
  const data = (await copy(given, 0)) as AnswerData;
  const kept = [...intake.files].filter((entry): entry is [string, Upload] => !isFault(entry[1]));
  return { data, files: kept };
}
