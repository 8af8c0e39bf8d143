import type { StatusCode } from "hono/utils/http-status";
import type { MessageKey } from "../messages/en.ts";
import type { MessageValues } from "../messages/locale.ts";
import type { HistoryEntry } from "../target/history.ts";

/** Ends a request with a plain page that says why. With `goOn`, the page offers to continue there. */
export class Refusal extends Error {
  readonly status: StatusCode;
  readonly key: MessageKey;
  readonly values: MessageValues | undefined;
  readonly goOn: HistoryEntry | undefined;

  constructor(status: StatusCode, key: MessageKey, values?: MessageValues, goOn?: HistoryEntry) {
    super(key);
    this.status = status;
    this.key = key;
    this.values = values;
    this.goOn = goOn;
  }
}
