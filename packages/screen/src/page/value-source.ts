import {
  type FlowState,
  type FormSource,
  type ItemRegistry,
  isBlank,
  type Locale,
  normalForm,
  type Params,
  type Upload,
  type UploadFault,
} from "@screenapp/questions";
import { stringify } from "devalue";
import type { Journey } from "../journey/journey.ts";
import { withoutAnswer } from "../journey/previous.ts";
import type { UploadStore } from "../uploads/upload-store.ts";
import type { Seals } from "../wire/sealer.ts";
import { CONTROLS } from "../wire/shared-names.ts";
import { MOST_INPUTS } from "../wire/stamps.ts";
import { checkName } from "../wire/values.ts";
import type { Language } from "./language.ts";

/** What the questions of a request need of it. */
export interface FormRequest {
  readonly journey: Journey;
  readonly language: Language;
  readonly items: ItemRegistry;
  readonly keys: { readonly seals: Seals };
  readonly arrival: { uploadFault(name: string): UploadFault | undefined };
  readonly site: { readonly uploads: UploadStore; readonly limits: { fileBytes: number } };
  /** Hears that a screen asks for a param in private. `wasInClear` says that its value has travelled unsealed. */
  notePrivate(name: string, screen: string, wasInClear: boolean): void;
}

/** A journey's answers, as the questions of one screen see them. */
export class JourneySource implements FormSource {
  readonly #request: FormRequest;
  readonly #journey: Journey;
  readonly #screen: string | undefined;
  readonly #typedUser: string | undefined;

  /** Without `screen`, it is for whichever is current. `typedUser` is for the login screen, whose answer is no param. */
  constructor(request: FormRequest, screen?: string, typedUser?: string) {
    this.#request = request;
    this.#journey = request.journey;
    this.#screen = screen;
    this.#typedUser = typedUser;
  }

  get screen(): string {
    return this.#screen ?? this.#journey.screen ?? "main";
  }

  get params(): Params {
    return this.#journey.params;
  }

  get state(): FlowState {
    return this.#journey.flows;
  }

  get items(): ItemRegistry {
    return this.#request.items;
  }

  get locale(): Locale {
    return this.#request.language.locale;
  }

  get fileBytes(): number {
    return this.#request.site.limits.fileBytes;
  }

  paramOf(name: string): string {
    return this.#journey.place.item ? this.#journey.paramOf(name, this.screen) : name;
  }

  declare(name: string, kind: string, isPrivate: boolean): void {
    checkName(name, "field");
    this.#journey.reads?.one(name, kind);
    if (!isPrivate) return;
    const { params } = this;
    const param = this.paramOf(name);
    this.#request.notePrivate(
      name,
      this.screen,
      !params.isPrivate(param) && !isBlank(params.values.get(param) ?? []),
    );
    params.makePrivate(param);
  }

  values(name: string): readonly string[] | undefined {
    if (name === CONTROLS.user && this.#typedUser !== undefined) return [this.#typedUser];
    return this.params.values.get(this.paramOf(name));
  }

  rewrite(name: string, values: readonly string[]): void {
    this.#journey.remember();
    this.params.set(this.paramOf(name), values);
  }

  typedIn(name: string): Locale {
    return this.#request.language.typedIn(this.params.langOf(this.paramOf(name)));
  }

  upload(name: string): Upload | undefined {
    this.#journey.reads?.one(name);
    return this.params.files.get(this.paramOf(name));
  }

  uploadFault(name: string): UploadFault | undefined {
    return this.#request.arrival.uploadFault(name);
  }

  openUpload(id: string): Promise<Blob | undefined> {
    return this.#request.site.uploads.get(id);
  }

  readAllUnder(name: string): void {
    this.#journey.reads?.many([name]);
  }

  noteDropped(name: string): void {
    const journey = this.#journey;
    journey.previous &&= withoutAnswer(journey.previous, name);
  }

  /** A journey keeps to the secret that it began with, for as long as that is listed. */
  digest(text: string): string {
    const { seals } = this.#request.keys;
    const { state } = this;
    state.secretId ??= seals.secretId;
    return seals.digesterFor(state.secretId)?.(text) ?? "";
  }

  inputs(): readonly string[] {
    const { language } = this.#request;
    // A summary may have read this very screen's answers before it sent the visitor here.
    const isInput = (name: string): boolean => name !== `@${this.screen}` && !language.isPickedBy(name);
    return [...this.#journey.inputs].filter(isInput).slice(-MOST_INPUTS);
  }

  describeInputs(inputs: readonly string[]): string {
    const { params, state } = this;
    const describeParam = (name: string): string => {
      const kind = state.stamps.get(name)?.family ?? "";
      const answer = normalForm(kind, params.values.get(name) ?? [], this.typedIn(name));
      return answer.length > 0 ? JSON.stringify([name, answer]) : "";
    };
    const describe = (input: string): string => {
      if (input === "@") return stringify(this.#journey.state);
      if (!input.startsWith("@")) return describeParam(this.paramOf(input));
      const asked = [...state.stamps].filter(([, { screen }]) => screen === input.slice(1));
      return [
        ...asked.map(([name]) => describeParam(name)).sort(),
        ...[...state.sealed.values()].sort(),
      ].join("");
    };
    return inputs.map(describe).join("\n");
  }
}
