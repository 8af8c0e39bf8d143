import { shortHash } from "../hash.ts";
import { ItemRegistry } from "../items.ts";
import type { Locale } from "../messages/locale.ts";
import { Params } from "../params.ts";
import type { UploadFault } from "../upload-fault.ts";
import type { Upload } from "../value-source.ts";
import type { FormSource } from "./form-source.ts";
import { FlowState } from "./state.ts";

/** Answers that are held in memory, for running a form with no request. */
export class MemorySource implements FormSource {
  readonly screen = "";
  readonly locale: Locale;
  readonly params = new Params();
  readonly state = new FlowState();
  readonly items = new ItemRegistry();
  /** The bytes of the uploads in `params`, by id. */
  readonly blobs = new Map<string, Blob>();
  fileBytes = Number.POSITIVE_INFINITY;

  constructor(locale: Locale) {
    this.locale = locale;
  }

  declare(name: string, _kind: string, isPrivate: boolean): void {
    if (isPrivate) this.params.makePrivate(name);
  }

  values(name: string): readonly string[] | undefined {
    return this.params.values.get(name);
  }

  typedIn(_name: string): Locale {
    return this.locale;
  }

  upload(name: string): Upload | undefined {
    return this.params.files.get(name);
  }

  uploadFault(_name: string): UploadFault | undefined {
    return undefined;
  }

  async openUpload(id: string): Promise<Blob | undefined> {
    return this.blobs.get(id);
  }

  paramOf(name: string): string {
    return name;
  }

  /** No digest leaves this process, so it needs no secret. */
  digest(text: string): string {
    return shortHash(text);
  }

  inputs(): readonly string[] {
    return [];
  }

  describeInputs(): string {
    return "";
  }

  readAllUnder(): void {}
}
