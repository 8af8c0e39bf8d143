import type { Locale, Upload, UploadFault, ValueSource } from "@screenapp/questions";
import type { Journey } from "../journey/journey.ts";
import type { UploadStore } from "../uploads/upload-store.ts";
import { CONTROLS } from "../wire/shared-names.ts";
import { checkName } from "../wire/values.ts";
import type { Language } from "./language.ts";

/** The files of one request, and the app's memory of which names are private. */
export interface Surroundings {
  notePrivate(name: string): void;
  store: UploadStore;
  mostBytes: number;
  faultOf(name: string): UploadFault | undefined;
}

/** A journey's answers, as the questions of one screen see them. */
export class JourneySource implements ValueSource {
  readonly #journey: Journey;
  readonly #language: Language;
  readonly #surroundings: Surroundings;
  readonly #screen: string | undefined;
  readonly #typedUser: string | undefined;

  /** `typedUser` is for the login screen, whose answer is no param. */
  constructor(
    journey: Journey,
    language: Language,
    surroundings: Surroundings,
    screen?: string,
    typedUser?: string,
  ) {
    this.#journey = journey;
    this.#language = language;
    this.#surroundings = surroundings;
    this.#screen = screen;
    this.#typedUser = typedUser;
  }

  get locale(): Locale {
    return this.#language.locale;
  }

  get fileBytes(): number {
    return this.#surroundings.mostBytes;
  }

  declare(name: string, kind: string, isPrivate: boolean): void {
    checkName(name, "field");
    this.#journey.reads?.one(name, kind);
    if (!isPrivate) return;
    this.#journey.paramsOf(this.#screen, name).makePrivate(name);
    this.#surroundings.notePrivate(name);
  }

  values(name: string): readonly string[] | undefined {
    if (name === CONTROLS.user && this.#typedUser !== undefined) return [this.#typedUser];
    return this.#journey.paramsOf(this.#screen, name).values.get(name);
  }

  typedIn(name: string): Locale {
    return this.#language.typedIn(this.#journey.paramsOf(this.#screen, name).langOf(name));
  }

  upload(name: string): Upload | undefined {
    this.#journey.reads?.one(name);
    return this.#journey.paramsOf(this.#screen, name).files.get(name);
  }

  uploadFault(name: string): UploadFault | undefined {
    return this.#surroundings.faultOf(name);
  }

  openUpload(id: string): Promise<Blob | undefined> {
    return this.#surroundings.store.get(id);
  }
}
