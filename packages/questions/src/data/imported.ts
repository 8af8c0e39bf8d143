import type { FormSource, SuppliedPage, Supplier } from "../engine/form-source.ts";
import { SEALED } from "../engine/state.ts";
import type { Question } from "../field.ts";
import { slotName } from "../file-slots.ts";
import type { Locale } from "../messages/locale.ts";
import { kindKeyOf, normalForm } from "../normal-form.ts";
import type { Upload } from "../value-source.ts";
import { counted, DataSupplier, type TakeFiles } from "./supplier.ts";
import { type AnswerData, isRecord } from "./tree.ts";
import { shapeOf } from "./values.ts";

// A flow cannot run past an answer that is missing, so nobody knows yet what its later steps are. The data for
// those travels sealed with the journey, and each page takes its share when the visitor's answers first reach it.

/** An import that is under way. Pages and drafts hold it as JSON. */
export interface Imported {
  /** Each file in it has been replaced by `{ file }`, with a key of `files`. */
  data: AnswerData;
  files: Record<string, Upload>;
  /** Every step is to be shown. */
  confirm: boolean;
  /** The steps that have had their share. */
  filled: string[];
}

/** A step's name never starts so, which keeps the import from being forgotten with a step. */
const keyOf = ({ screen }: FormSource): string => `@${screen}`;

export function keepImport(source: FormSource, imported: Imported | undefined): void {
  source.state.setSealed(SEALED.imported, keyOf(source), imported && JSON.stringify(imported));
}

/** The supplier of a journey whose import is still under way. */
export function resumeImport(source: FormSource): Supplier | undefined {
  const text = source.state.getSealed(SEALED.imported, keyOf(source));
  return text === undefined ? undefined : new ImportSupplier(source, JSON.parse(text));
}

function isConsent(question: Question): boolean {
  const { kind, options } = question.field;
  return kind.name === "checkbox" && !kind.isOwn && !options.optional;
}

function takingFiles({ params }: FormSource, stored: Imported["files"]): TakeFiles {
  const byKey = new Map<unknown, Upload>(Object.entries(stored));
  return (question, keys) => {
    const uploads = keys.flatMap((key) => (isRecord(key) && byKey.get(key.file)) || []);
    const isSeveral = shapeOf(question) === "files";
    for (const [at, upload] of uploads.entries())
      params.setFile(isSeveral ? slotName(question.name, at + 1) : question.name, upload);
    return uploads.length === keys.length;
  };
}

/** Fills each page once, and counts it as answered if nothing on it is left to ask. */
export class ImportSupplier extends DataSupplier {
  readonly #imported: Imported;
  readonly #filled: Set<string>;
  /** On the way so far, the visitor has added an answer to the data's, changed one, or removed an item. */
  readonly #visitor = { hasAdded: false, hasChanged: false, hasRemoved: false };

  constructor(source: FormSource, imported: Imported) {
    super(source, imported.data, takingFiles(source, imported.files));
    this.#imported = imported;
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
      isTicked ||= question.field.kind.name === "checkbox" && !question.isBlank;
    }
    // This page has no stamp to say what its answers were given to, so after a change the visitor looks at them.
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
    keepImport(this.source, isComplete ? undefined : { ...this.#imported, filled: [...this.#filled] });
  }

  /** Hears of a question that the visitor must answer. */
  protected leaveOpen(_question: Question): void {}

  protected settle(step: string, isAnswered: boolean): void {
    if (isAnswered) this.source.state.setAnswered(step, true);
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
      this.source.state.setSealed(SEALED.error, question.name, this.source.locale.say("choiceGone"));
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

/** For the first replay of an import. It passes every page that it can, so that the later ones get their stamps. */
export class EagerSupplier extends ImportSupplier {
  readonly #open: string[] = [];
  readonly #unanswered: string[] = [];

  protected override leaveOpen(question: Question): void {
    if (question.wasAsked && !isConsent(question)) return;
    this.#open.push(question.name);
    this.source.params.set(question.name, isConsent(question) ? ["on"] : []);
  }

  protected override settle(step: string, isAnswered: boolean): void {
    super.settle(step, true);
    if (!isAnswered) this.#unanswered.push(step);
  }

  /** Takes back what was only assumed. */
  override end(isComplete: boolean): void {
    const { params, state } = this.source;
    for (const name of this.#open) {
      params.delete(name);
      state.setStamp(name, undefined);
    }
    for (const step of this.#unanswered) state.setAnswered(step, false);
    // An answer that is still to come may open a branch that wants the rest.
    super.end(isComplete && (this.#open.length === 0 || this.tree.unused.length === 0));
  }
}
