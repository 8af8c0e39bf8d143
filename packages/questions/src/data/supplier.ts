import type { FormSource, SuppliedPage, Supplier } from "../engine/form-source.ts";
import type { Question } from "../field.ts";
import type { Identity } from "../items.ts";
import { maxOf, toIds } from "../kinds/list.ts";
import type { AnswerData } from "./answer-data.ts";
import { DataTree } from "./tree.ts";
import { type Converted, fromData, shapeOf, wrongType } from "./values.ts";

/** A list that is too long is refused anyway, so at most this many items beyond its `max` are read. */
const MOST_SURPLUS = 100;

/** Puts files where a question finds them. It says whether they all were files. */
export type TakeFiles = (question: Question, files: readonly unknown[]) => Promise<boolean> | boolean;

/** Feeds a replay from answer data. A subclass decides which pages count as answered. */
export abstract class DataSupplier implements Supplier {
  readonly tree: DataTree;
  protected readonly source: FormSource;
  readonly #takeFiles: TakeFiles;

  constructor(source: FormSource, data: AnswerData, takeFiles: TakeFiles) {
    this.source = source;
    this.tree = new DataTree(data);
    this.#takeFiles = takeFiles;
  }

  abstract page(page: SuppliedPage): Promise<ReadonlyMap<string, string> | undefined>;

  tasks(name: string): void {
    this.source.state.setAnswered(name, true);
  }

  rename(from: string, to: string): void {
    this.tree.rename(from, to);
  }

  loop(name: string, segments: ReadonlyMap<string, Identity>): void {
    this.tree.at(name).open();
    this.tree.placeLoop(name, segments);
    for (const segment of segments.keys()) this.tree.at(`${name}.${segment}`).open();
  }

  /** The control's values for some data, without giving them to the question. It is not for files. */
  protected convert(question: Question, data: unknown): Converted {
    if (data === undefined || data === null) return { values: [] };
    if (shapeOf(question) !== "list") return fromData(question, data, this.tree);
    if (!Array.isArray(data)) return wrongType(question, "array");
    const length = Math.min(data.length, maxOf(question) + MOST_SURPLUS);
    return { values: Array.from({ length }, (_, index) => String(index + 1)) };
  }

  /** Gives a question its answer. The result has an error if the data could not be taken as it is. */
  protected async give(question: Question, data: unknown): Promise<Converted> {
    const { source } = this;
    const shape = shapeOf(question);
    const isFile = (shape === "file" || shape === "files") && data !== undefined && data !== null;
    const converted = isFile ? await this.#giveFiles(question, data) : this.convert(question, data);
    const { values, lang = source.locale.lang } = converted;
    if (values) source.params.set(question.name, values, lang);
    const node = this.tree.at(question.name);
    node.isTaken = shape !== "list" || !Array.isArray(data) || data.length > maxOf(question);
    return converted;
  }

  /** Data's items get the ids 1, 2 and so on. No id is used twice, so these hold whatever is removed later. */
  protected placeItems(question: Question): void {
    if (shapeOf(question) !== "list") return;
    this.tree.at(question.name).open();
    for (const id of toIds(question.values)) {
      this.tree.setKey(`${question.name}.${id}`, Number(id) - 1);
      this.tree.at(`${question.name}.${id}`).open();
    }
  }

  async #giveFiles(question: Question, data: unknown): Promise<Converted> {
    const isSeveral = shapeOf(question) === "files";
    const files = isSeveral ? data : [data];
    const isTaken = Array.isArray(files) && (await this.#takeFiles(question, files));
    return isTaken ? { values: [] } : wrongType(question, `{ name, type, base64 }${isSeveral ? "[]" : ""}`);
  }
}

/** The questions of a page that count. It is lazy, since what is revealed depends on the answer just given. */
export function* counted(questions: readonly Question[]): Generator<Question> {
  for (const question of questions) {
    yield question;
    const { revealed } = question;
    if (!revealed) continue;
    for (const box of question.field.kind.reveal?.chosen(question) ?? []) yield* counted(revealed[box] ?? []);
  }
}
