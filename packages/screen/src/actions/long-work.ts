/**
 * Moves the bar of a progress page.
 *
 * @example
 * async function saveAll(rows: Row[], report: ReportProgress) {
 *   for (const [index, row] of rows.entries()) {
 *     await save(row);
 *     report(index + 1, rows.length);
 *   }
 * }
 */
export type ReportProgress = (done: number, total: number) => void;

/**
 * What `withProgress` gives, for an action to return.
 *
 * @example
 * rebuildAction(): LongWork {
 *   return withProgress("Rebuilding", async (report) => {
 *     await rebuildIndex(report);
 *     return this.redirectToScreen("main");
 *   });
 * }
 */
export class LongWork {
  readonly title: string;
  readonly work: (report: ReportProgress) => Promise<Response>;

  constructor(title: string, work: LongWork["work"]) {
    this.title = title;
    this.work = work;
  }
}

/**
 * Return it from an action whose work takes longer than a visitor should wait for a page. They see a
 * progress bar under `title`, and then follow the redirect that `work` returns.
 *
 * @example
 * importAction() {
 *   return withProgress("Importing", async (report) => {
 *     for (const [index, row] of rows.entries()) {
 *       await save(row);
 *       report(index + 1, rows.length);
 *     }
 *     return this.redirectToScreen("products");
 *   });
 * }
 */
export function withProgress(title: string, work: (report: ReportProgress) => Promise<Response>): LongWork {
  if (typeof title !== "string" || typeof work !== "function")
    throw new TypeError("withProgress() takes a title, and then a function that returns a redirect.");
  return new LongWork(title, work);
}
