import type { ItemRegistry } from "./items.ts";
import type { Locale } from "./messages/locale.ts";
import type { UploadFault } from "./upload-fault.ts";

/** A file that a visitor sent. Only this reference travels with the page, sealed. */
export interface Upload {
  id: string;
  name: string;
  /** As the browser gave it, or by the name's ending where the browser did not know. */
  type: string;
  size: number;
  /** Of the content, so that a form sent twice is known to hold the same file. */
  sha256: string;
}

/** The answers as they were given. It is all that questions know of the world. */
export interface ValueSource {
  readonly locale: Locale;
  /** The items that lists have given as answers so far. */
  readonly items: ItemRegistry;
  /** The size of the largest file that can arrive. */
  readonly fileBytes: number;
  /** Hears of each question before it is read or drawn, and may refuse its name. `kind` is for `normalForm`. */
  declare(name: string, kind: string, isPrivate: boolean): void;
  /** Nothing if the question has not been asked, and no values if it was left unanswered. */
  values(name: string): readonly string[] | undefined;
  /** Replaces the values of a question that has been asked, as a search does with the choice that it found. */
  rewrite?(name: string, values: readonly string[]): void;
  /** The language of the page on which an answer was typed. It decides what `1,234` means. */
  typedIn(name: string): Locale;
  upload(name: string): Upload | undefined;
  /** Why the files that were just sent were not kept. */
  uploadFault(name: string): UploadFault | undefined;
  /** The bytes of an upload, unless they are gone. */
  openUpload(id: string): Promise<Blob | undefined>;
}
