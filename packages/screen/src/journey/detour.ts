/** Ends a request on the screen whose answers are missing or wrong. Code that catches it must throw it on. */
export class Detour extends Error {
  override name = "Detour";
  readonly screen: string;
  readonly errors: ReadonlyMap<string, string>;

  /** In a flow: the step to show, and whether to come back once nothing more is wanting. */
  readonly at: { step: string; returns: boolean } | undefined;

  constructor(screen: string, errors: ReadonlyMap<string, string>, at?: Detour["at"]) {
    super(`The answers of "${screen}" are missing or wrong. If you catch this, throw it again.`);
    this.screen = screen;
    this.errors = errors;
    this.at = at;
  }
}
