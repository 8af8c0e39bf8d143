import type { AnswerData, Answers, Flow, MessagesOption } from "@screenapp/questions";
import type { Limits } from "../request/options.ts";
import type { ParamValues } from "../wire/values.ts";

/**
 * The options of `runFlow()`.
 *
 * @example
 * await runFlow(apply, data, { lang: "cy", since: lastYear });
 */
export interface RunOptions {
  /** The language of messages and of the summary. English by default. */
  lang?: string | undefined;
  /** Earlier answer data. Each row of the summary that differs from it gets `was`. */
  since?: AnswerData | undefined;
  /** As for `app()`. Give both the same, so that they word and refuse alike. */
  messages?: MessagesOption | undefined;
  limits?: Pick<Limits, "fileBytes"> | undefined;
}

/** What a flow returns, or the answers to a record of fields. */
export type ValueOfForm<Form> = Form extends Flow<infer Result> ? Result : Answers<Form>;

/**
 * The options of `importAnswers()`.
 *
 * @example
 * return importAnswers(this, "apply", data, { to: "check", params: { amends: id }, errors: { proof: "Too old" } });
 */
export interface ImportOptions {
  /** The screen to go to. By default the one that asks. */
  to?: string | undefined;
  /** Further params of the new journey. */
  params?: ParamValues | undefined;
  /** Messages by param name. Each of these answers is asked again, with its message. */
  errors?: Readonly<Record<string, string>> | undefined;
  /** Shows every step, filled in. */
  confirm?: boolean | undefined;
}
