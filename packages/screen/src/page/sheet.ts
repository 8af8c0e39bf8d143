import type { Locale, Sheet, Upload, UploadFault } from "@screenapp/questions";
import type { Journey } from "../journey/journey.ts";
import type { UploadStore } from "../uploads/upload-store.ts";
import { CONTROLS } from "../wire/shared-names.ts";
import { checkName } from "../wire/values.ts";
import type { Language } from "./language.ts";

/** The files of one request. */
export interface Files {
  store: UploadStore;
  mostBytes: number;
  faultOf(name: string): UploadFault | undefined;
}

/** A journey's answers, as the questions of one screen see them. */
export class JourneySheet implements Sheet {
  readonly #journey: Journey;
  readonly #language: Language;
  readonly #files: Files;
  readonly #screen: string | undefined;
  readonly #typedUser: string | undefined;

  /** `typedUser` is for the login screen, whose answer is no param. */
  constructor(journey: Journey, language: Language, files: Files, screen?: string, typedUser?: string) {
    this.#journey = journey;
    this.#language = language;
    this.#files = files;
    this.#screen = screen;
    this.#typedUser = typedUser;
  }

  get locale(): Locale {
    return this.#language.locale;
  }

  get fileBytes(): number {
    return this.#files.mostBytes;
  }

  declare(name: string, _kind: string, isPrivate: boolean): void {
    checkName(name, "field");
    if (isPrivate) this.#journey.paramsOf(this.#screen, name).makePrivate(name);
  }

  values(name: string): readonly string[] | undefined {
    if (name === CONTROLS.user && this.#typedUser !== undefined) return [this.#typedUser];
    return this.#journey.paramsOf(this.#screen, name).values.get(name);
  }

  typedIn(): Locale {
    return this.locale;
  }

  upload(name: string): Upload | undefined {
    return this.#journey.paramsOf(this.#screen, name).files.get(name);
  }

  uploadFault(name: string): UploadFault | undefined {
    return this.#files.faultOf(name);
  }

  openUpload(id: string): Promise<Blob | undefined> {
    return this.#files.store.get(id);
  }
}
