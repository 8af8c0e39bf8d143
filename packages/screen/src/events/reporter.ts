import { hearWarnings } from "@screenapp/stores";
import type { AppEvent, EventDetail } from "./event.ts";

export type Listener = (event: AppEvent) => unknown;

/** Tells an app's listener what happens. Without one, it prints errors and warnings. */
export class Reporter {
  readonly #app: string;
  readonly #listener: Listener | undefined;
  readonly #warned = new Set<string>();
  readonly #onStoreWarning = (message: string): void => this.warn(message);

  constructor(app: string, listener: Listener | undefined) {
    this.#app = app;
    this.#listener = listener;
    if (listener) hearWarnings(this.#onStoreWarning);
  }

  get hasListener(): boolean {
    return this.#listener !== undefined;
  }

  emit(detail: EventDetail): void {
    if (!this.#listener) return;
    // A fault in a listener harms no request, and there is nobody else to tell.
    try {
      const result = this.#listener({ ...detail, app: this.#app, time: Date.now() });
      if (result) Promise.resolve(result).catch(() => {});
    } catch {}
  }

  error(during: string, error: unknown): void {
    if (this.#listener) this.emit({ type: "error", during, error });
    else console.error(`screenapp: ${during} failed:`, error);
  }

  warn(message: string): void {
    if (this.#listener) this.emit({ type: "warning", message });
    else console.warn(`screenapp: ${message}`);
  }

  /** For a fixed text, never one that holds a visitor's input. */
  warnOnce(message: string): void {
    if (this.#warned.has(message)) return;
    this.#warned.add(message);
    this.warn(message);
  }
}
