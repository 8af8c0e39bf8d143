import {
  type AnswerData,
  type Answers,
  type Fields,
  type Flow,
  type FlowRun,
  isFault,
  isRecord,
  type Locale,
  locales,
  MemorySource,
  type MessagesOption,
  markChanges,
  permitOf,
  type Question,
  type Replayed,
  replayData,
  reportOf,
  type UploadFault,
} from "@screenapp/questions";
import { type Limits, resolveLimits } from "../request/options.ts";
import { handled } from "../request/promises.ts";
import { Intake } from "../uploads/intake.ts";
import { placeUploads } from "../wire/place-uploads.ts";
import { takeIn, toFile } from "./files.ts";

/** One more than a field may hold, which is enough for its error. */
const MOST_FILES = 101;

/**
 * The options of `runFlow()`.
 *
 * @example
 * await runFlow(apply, data, { lang: "cy", since: lastYear });
 */
export interface RunOptions {
  /** The language of messages and of the summary. English by default. */
  lang?: string | undefined;
  /** Earlier answer data. Each row of the summary that differs from it gets `was`. */
  since?: AnswerData | undefined;
  /** As for `app()`. Give both the same, so that they word and refuse alike. */
  messages?: MessagesOption | undefined;
  limits?: Pick<Limits, "fileBytes"> | undefined;
}

/** What a flow returns, or the answers to a record of fields. */
export type ValueOfForm<Form> = Form extends Flow<infer Result> ? Result : Answers<Form>;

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

export function localesWith(messages: MessagesOption | undefined): typeof builtIn {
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
  await locale.load();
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

/**
 * Runs a flow or a record of fields on answer data, with no request, under the rules that the website applies.
 *
 * @example
 * const run = await runFlow(apply, { zone: "A", you: { name: "Zoë", born: "1990-03-27" } }, { lang: "cy" });
 * if (run.status === "done") await save(run.value);
 */
export function runFlow<Form extends Flow | Fields>(
  form: Form,
  data: AnswerData,
  options: RunOptions = {},
): Promise<FlowRun<ValueOfForm<Form>>> {
  return handled(runWithReplay(form, data, options).then(({ run }) => run as FlowRun<ValueOfForm<Form>>));
}
