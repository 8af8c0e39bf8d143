import type { MessageKey, MessageValues } from "@screenapp/questions";
import type { StatusCode } from "hono/utils/http-status";
import type { HistoryEntry } from "./history.ts";

/** Ends a request with a plain page that says why. The page offers to continue at `goOn`, or else at the last screen. */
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
