import { type FormSource, importKey, type SuppliedPage, type Supplier } from "../engine/form-source.ts";
import { SEALED } from "../engine/state.ts";
import { isUnder } from "../engine/steps.ts";
import type { Question } from "../field.ts";
import { slotName } from "../file-slots.ts";
import type { Locale } from "../messages/locale.ts";
import { kindKeyOf, normalForm } from "../normal-form.ts";
import { type AnswerData, isRecord } from "./answer-data.ts";
import { counted, DataSupplier, type TakeFiles } from "./supplier.ts";
import { shapeOf } from "./values.ts";

// A flow cannot run past an answer that is missing, so nobody knows yet what its later steps are. The data for
// those travels sealed with the journey, and each page takes its share when the visitor's answers first reach it.

/** An import that is under way. Pages and drafts hold it as JSON. */
export interface Imported {
  /** Each file in it has been replaced by `{ file }`, which names a param that starts with `WAITING_FILE`. */
  data: AnswerData;
  /** The app's messages that have not met their question yet. They are named as a run names them. */
  errors: [name: string, message: string][];
  /** Every step is to be shown. */
  confirm: boolean;
  /** The steps that have been filled from `data` already. */
  filled: string[];
}

/** Files wait among the params, so that a draft keeps them as it does any upload. */
export const WAITING_FILE = "@imported.";

/** The supplier of a journey whose import is still under way. */
export function resume(source: FormSource, sealed: string): Supplier {
  return new ImportSupplier(source, JSON.parse(sealed));
}

function isConsent(question: Question): boolean {
  const { kind, options } = question.field;
  return kind.name === "checkbox" && !kind.isOwn && !options.optional;
}

function takingFiles({ params }: FormSource): TakeFiles {
  return (question, files) => {
    const names = files.flatMap((one) => (isRecord(one) && typeof one.file === "string" ? one.file : []));
    const uploads = names.flatMap((name) => (name.startsWith(WAITING_FILE) && params.files.get(name)) || []);
    const isSeveral = shapeOf(question) === "files";
    for (const [at, upload] of uploads.entries())
      params.setFile(isSeveral ? slotName(question.name, at + 1) : question.name, upload);
    return uploads.length === files.length;
  };
}

/** Fills each page once, and counts it as answered if nothing on it is left to ask. */
export class ImportSupplier extends DataSupplier {
  readonly errors: Map<string, string>;
  readonly #imported: Imported;
  readonly #filled: Set<string>;
  /** On the way so far, the visitor has added an answer to the data's, changed one, or removed an item. */
  readonly #visitor = { hasAdded: false, hasChanged: false, hasRemoved: false };

  constructor(source: FormSource, imported: Imported) {
    super(source, imported.data, takingFiles(source));
    this.#imported = imported;
    this.errors = new Map(imported.errors);
    this.#filled = new Set(imported.filled);
  }

  async page(page: SuppliedPage): Promise<undefined> {
    const { name, questions, sequence, hasDependsOn } = page;
    if (sequence.isNew) return;
    if (this.#filled.has(name)) {
      for (const question of counted(questions)) this.#compare(question);
      return;
    }
    this.#filled.add(name);
    const toAsk: Question[] = [];
    let isTicked = false;
    for (const question of counted(questions)) {
      if (!(await this.#fill(question))) {
        toAsk.push(question);
        this.leaveOpen(question);
      }
      this.placeItems(question);
      this.#placeErrors(question.name, (given, shown) => given === shown);
      isTicked ||= question.field.kind.name === "checkbox" && !question.isBlank;
    }
    // The name of a sub-flow, a task or an item stands for its first step.
    if (name !== "") this.#placeErrors(name, (given, shown) => isUnder(shown, given));
    // Imported answers have no stamp that says what they rested on. So if the visitor has changed an earlier
    // answer, a page that may depend on it is shown again.
    const { hasAdded, hasChanged, hasRemoved } = this.#visitor;
    const isInDoubt =
      hasRemoved ||
      (hasChanged && (hasDependsOn || isTicked)) ||
      (questions.length === 0 && (hasAdded || hasChanged));
    this.settle(name, toAsk.length === 0 && !isInDoubt && !this.#imported.confirm);
  }

  override tasks(name: string): void {
    if (this.#filled.has(name)) return;
    this.#filled.add(name);
    this.settle(name, !this.#imported.confirm);
  }

  /** Keeps what is left of the import with the journey. */
  end(isComplete: boolean): void {
    const { source, errors } = this;
    const left = isComplete
      ? undefined
      : { ...this.#imported, errors: [...errors], filled: [...this.#filled] };
    source.state.setSealed(SEALED.imported, importKey(source), left && JSON.stringify(left));
    if (!isComplete) return;
    source.params.deleteWhere((name) => name.startsWith(WAITING_FILE));
    // These are then reported as any error is whose question never came.
    for (const [name, message] of errors) source.state.setSealed(SEALED.error, name, message);
  }

  /** Is called for each question that the data leaves for the visitor to answer. */
  protected leaveOpen(_question: Question): void {}

  protected settle(step: string, isAnswered: boolean): void {
    if (isAnswered) this.source.state.setAnswered(step, true);
  }

  protected tell(name: string, message: string): void {
    this.source.state.setSealed(SEALED.error, name, message);
  }

  #placeErrors(name: string, matches: (given: string, shown: string) => boolean): void {
    for (const [given, message] of this.errors) {
      if (!matches(given, this.tree.at(name).name)) continue;
      this.errors.delete(given);
      this.tell(name, message);
    }
  }

  /** Says whether the question is answered now. */
  async #fill(question: Question): Promise<boolean> {
    const { kind, options } = question.field;
    const node = this.tree.at(question.name);
    // The visitor could not mend a readonly field that held last year's value.
    const isFixed =
      options.default !== undefined && (options.attributes?.readonly || options.attributes?.disabled);
    if (isConsent(question) || isFixed || question.wasAsked) {
      node.isTaken = true;
      if (isConsent(question)) return false;
      if (isFixed)
        this.source.params.set(
          question.name,
          kind.format(options.default, question),
          this.source.locale.lang,
        );
      return true;
    }
    if (node.value === undefined) return false;
    const { error } = await this.give(question, node.value);
    if (error !== undefined && question.wasAsked)
      this.tell(question.name, this.source.locale.say("choiceGone"));
    return error === undefined;
  }

  #compare(question: Question): void {
    const { kind, options } = question.field;
    const shape = shapeOf(question);
    this.placeItems(question);
    if (isConsent(question) || options.private || shape === "file" || shape === "files") return;
    const { value } = this.tree.at(question.name);
    const visitor = this.#visitor;
    if (value === undefined) {
      visitor.hasAdded ||= !question.isBlank;
      return;
    }
    const { values = [] } = this.convert(question, value);
    const spell = (texts: readonly string[], locale: Locale): string => {
      const answer = normalForm(kindKeyOf(kind), texts, locale);
      return JSON.stringify(kind.offers ? answer.toSorted() : answer);
    };
    visitor.hasChanged ||= spell(values, this.source.locale) !== spell(question.values, question.typedIn);
    visitor.hasRemoved ||= shape === "list" && values.some((id) => !question.values.includes(id));
  }
}
