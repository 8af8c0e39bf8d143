/** The id of the `main` element. */
export const MAIN_ID = "main";
/** The id that a page's last form has when a button outside it needs one. */
export const FORM_ID = "main--form";

/** Gives out the ids of one page's fields. A field also owns every id that is its own, `--` and more. */
export class Ids {
  readonly #taken = new Set([MAIN_ID]);
  /** What stands before a `--` in any id that was given out. */
  #stems: Set<string> | undefined;
  #clashes = 0;

  /** The id that is wanted, or one like it if that is taken. */
  take(wanted: string): string {
    if (!this.#stems && !this.#taken.has(wanted) && !wanted.includes("--")) {
      this.#taken.add(wanted);
      return wanted;
    }
    let id = wanted;
    while (!this.#isFree(id)) id = `${wanted.replace(/-{2,}/g, "-")}_${++this.#clashes}`;
    this.#taken.add(id);
    for (const stem of stemsOf(id)) {
      this.#stems ??= new Set();
      this.#stems.add(stem);
    }
    return id;
  }

  #isFree(id: string): boolean {
    return (
      !this.#taken.has(id) && !this.#stems?.has(id) && !stemsOf(id).some((stem) => this.#taken.has(stem))
    );
  }
}

function stemsOf(id: string): string[] {
  const stems: string[] = [];
  for (let at = id.indexOf("--"); at >= 0; at = id.indexOf("--", at + 1)) stems.push(id.slice(0, at));
  return stems;
}
