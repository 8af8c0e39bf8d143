import type { Flow } from "@screenapp/questions";

/** What one request did, for events, the debug panel and the explorer. Nothing else may depend on it. */
export class Trace {
  /** The target that was asked for. */
  target = "main";
  /** The method that ran last. */
  ran: string | undefined;
  /** The screen that was drawn. */
  shown: { screen: string; step: string | undefined } | undefined;
  /** The flow that a screen asked last. */
  flow: Flow | undefined;
  thrown: unknown;
  /** Private questions whose values had travelled in clear before they were asked. */
  exposed: readonly string[] = [];
  readonly times = { started: 0, read: 0, called: 0, returned: 0 };
  readonly #isTimed: boolean;

  constructor(isTimed: boolean) {
    this.#isTimed = isTimed;
    this.mark("started");
  }

  mark(moment: keyof Trace["times"]): void {
    if (this.#isTimed) this.times[moment] = performance.now();
  }
}
