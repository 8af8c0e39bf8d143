import {
  type AnswerData,
  type Fields,
  type Flow,
  type FlowRun,
  isFault,
  isRecord,
  type Locale,
  loadDataCalls,
  locales,
  MemorySource,
  type MessagesOption,
  permitOf,
  type Question,
  type Replayed,
  type UploadFault,
} from "@screenapp/questions";
import { resolveLimits } from "../request/options.ts";
import { Intake } from "../uploads/intake.ts";
import { placeUploads } from "../wire/place-uploads.ts";
import { takeIn, toFile } from "./files.ts";
import type { RunOptions } from "./options.ts";

/** One more than a field may hold, which is enough for its error. */
const MOST_FILES = 101;

/** Answers in memory, with files that are taken in as a form's are. */
class DataSource extends MemorySource {
  readonly #faults = new Map<string, UploadFault>();
  readonly #localeFor: (lang: string | undefined) => Locale;

  constructor(locale: Locale, localeFor: (lang: string | undefined) => Locale) {
    super(locale);
    this.#localeFor = localeFor;
  }

  override typedIn(name: string): Locale {
    const lang = this.params.langOf(name);
    return lang === undefined || lang === this.locale.lang ? this.locale : this.#localeFor(lang);
  }

  override uploadFault(name: string): UploadFault | undefined {
    return this.#faults.get(name);
  }

  readonly takeFiles = async (question: Question, given: readonly unknown[]): Promise<boolean> => {
    const files = Array.from(given.slice(0, MOST_FILES), toFile);
    if (!files.every((file) => file !== undefined)) return false;
    const { blobs } = this;
    let current: Blob;
    const intake = new Intake({
      async put(id, bytes) {
        // The bytes are in memory already. They are read only to be counted and hashed.
        for await (const _ of bytes);
        blobs.set(id, current);
      },
      get: async (id) => blobs.get(id),
      keep: async () => {},
      delete: async (id) => void blobs.delete(id),
    });
    for (const file of files) {
      current = file;
      await takeIn(intake, permitOf(question), file);
    }
    placeUploads(this.params, intake.files);
    const fault = intake.files.get(question.name);
    if (isFault(fault)) this.#faults.set(question.name, fault);
    return true;
  };
}

const builtIn = locales(undefined);
const reworded = new WeakMap<MessagesOption, typeof builtIn>();

function localesWith(messages: MessagesOption | undefined): typeof builtIn {
  if (!messages) return builtIn;
  const localeFor = reworded.get(messages) ?? locales(messages);
  reworded.set(messages, localeFor);
  return localeFor;
}

export function checkData(data: unknown, what: string): asserts data is AnswerData {
  if (!isRecord(data))
    throw new TypeError(
      `${what} takes answer data, which is an object. Is an await or a JSON.parse() missing?`,
    );
}

/** `runFlow`, with the replay that it made. */
export async function runWithReplay(
  form: Flow | Fields,
  data: unknown,
  { lang, since, messages, limits }: RunOptions,
): Promise<{ run: FlowRun; replayed: Replayed }> {
  if (!isRecord(form))
    throw new TypeError("runFlow() takes a flow or a record of fields first. Is an await missing?");
  checkData(data, "runFlow()");
  if (since !== undefined) checkData(since, "The option since");
  const localeFor = localesWith(messages);
  const locale = localeFor(lang);
  const [{ replayData, reportOf, markChanges }] = await Promise.all([loadDataCalls(), locale.load()]);
  const { fileBytes } = resolveLimits(limits);
  const newSource = () => {
    const source = new DataSource(locale, localeFor);
    source.fileBytes = fileBytes;
    return { source, takeFiles: source.takeFiles };
  };
  const replayed = await replayData(form, data, newSource());
  const run = await reportOf(replayed);
  if (since) await markChanges(run.summary, form, since, replayed, newSource);
  return { run, replayed };
}
