import {
  FlowState,
  type FormSource,
  ItemRegistry,
  type KeyOption,
  MemorySource,
  Params,
  type Stamp,
  slotName,
  type Upload,
} from "@screenapp/questions";
import type { Answer } from "../fields.ts";
import { sampleFiles } from "../sample-files.ts";

/** A draft as plain data. Reports of earlier releases hold these, so a key keeps its meaning. */
export interface SavedDraft {
  /** Whether its visitor got to the end of the form. */
  isComplete: boolean;
  values: [name: string, values: string[], lang: string | null][];
  files: [name: string, upload: Upload][];
  answered: string[];
  stamps: [name: string, stamp: Stamp][];
  sealed: [key: string, text: string][];
}

/** Knows the items of the form's own lists, and also those that the request read from other screens. */
class Items extends ItemRegistry {
  constructor(readonly ofRequest: ItemRegistry) {
    super();
  }

  override identify<Item>(items: readonly Item[], key: KeyOption<Item>["key"], what: string) {
    try {
      return super.identify(items, key, what);
    } catch {
      return this.ofRequest.identify(items, key, what);
    }
  }
}

/** The answers of one made-up visitor, held in memory. */
export class Draft extends MemorySource {
  override readonly items: ItemRegistry;

  /** `request` is the source of the page on which the form was met. */
  constructor(
    readonly request: FormSource,
    override readonly params = request.params.copy(),
    override readonly state = new FlowState(),
  ) {
    super(request.locale);
    this.items = new Items(request.items);
    this.fileBytes = request.fileBytes;
    // A stamp names its screen, and is compared only on that one.
    Object.assign(this, { screen: request.screen });
  }

  /** Several saved drafts as one journey. Of two answers under one name, the later stands. */
  static restore(request: FormSource, saved: readonly SavedDraft[]): Draft {
    const params = new Params();
    for (const [name, values, lang] of saved.flatMap((one) => one.values))
      params.set(name, [...values], lang ?? undefined);
    for (const [name, upload] of saved.flatMap((one) => one.files)) params.setFile(name, { ...upload });
    const answered = new Set(saved.flatMap((one) => one.answered));
    const stamps = new Map(saved.flatMap((one) => one.stamps));
    return new Draft(
      request,
      params,
      new FlowState(answered, stamps, new Map(saved.flatMap((one) => one.sealed))),
    );
  }

  /** Only what the form itself has asked, so nothing else of the request's. */
  save(isComplete: boolean): SavedDraft {
    const { params, state } = this;
    const values = [...params.values].filter(([name]) => state.stamps.has(name));
    return {
      isComplete,
      values: values.map(([name, given]) => [name, [...given], params.langOf(name) ?? null]),
      files: [...params.files].filter(([, { id }]) => id.startsWith(SAMPLE)),
      answered: [...state.answered],
      stamps: [...state.stamps],
      sealed: [...state.sealed],
    };
  }

  copy(): Draft {
    return new Draft(this.request, this.params.copy(), this.state.copy());
  }

  /** As if it had been posted. */
  give(name: string, answer: Answer, isSeveralFiles = false): void {
    const { params } = this;
    for (let slot = 1; params.has(slotName(name, slot)); slot++) params.delete(slotName(name, slot));
    params.delete(name);
    const texts = answer.filter((value) => typeof value === "string");
    params.set(name, texts, this.locale.lang);
    for (const [at, { name: fileName, type, size }] of answer
      .filter((one) => typeof one !== "string")
      .entries()) {
      const id = `${SAMPLE}${type} ${fileName}`;
      params.setFile(isSeveralFiles ? slotName(name, at + 1) : name, {
        id,
        name: fileName,
        type,
        size,
        sha256: id,
      });
    }
  }

  /** A sample's id says which one it is, so no draft has to hold bytes. */
  override async openUpload(id: string): Promise<Blob | undefined> {
    if (!id.startsWith(SAMPLE)) return this.request.openUpload(id);
    const [type, name = ""] = id.slice(SAMPLE.length).split(" ");
    return sampleFiles(type || name.replace(/^[^.]*/, ""))[0];
  }
}

const SAMPLE = "sample ";
