import { randomUUID } from "node:crypto";
import type { Awaitable } from "@screenapp/html/internal";
import {
  type AnswerData,
  canonical,
  type Fields,
  type Flow,
  type FlowRun,
  loadDataCalls,
} from "@screenapp/questions";
import { type Context, Hono } from "hono";
import { resolveStore, StoreUnavailableError } from "screenapp/session";
import type { ValueOfForm } from "../data/options.ts";
import { runWithReplay } from "../data/run.ts";
import { closeIfUnread } from "../dispatch/unread-body.ts";
import { Reporter } from "../events/reporter.ts";
import { type AppOptions, type Limits, refuseUnknown, resolveLimits } from "../request/options.ts";
import { isHttpException } from "../request/reply.ts";
import { digest } from "../wire/digest.ts";
import { RetryQueue } from "../wire/retry-queue.ts";
import { once } from "./once.ts";
import { Problem } from "./problem.ts";
import { readJson } from "./read-json.ts";

const OPTIONS = ["submit", "caller", "store", "lang", "messages", "limits", "onEvent"];
const LONGEST_KEY = 255;

/**
 * What `submit` is told beside the flow's value.
 *
 * @example
 * const submit = (order: Order, { data, key }: Submitted) => db.insertOnce(key, order, data);
 */
export interface Submitted {
  /** The answers as `exportAnswers()` would give them: tidied, and without the private ones. */
  data: AnswerData;
  /** 64 hex digits, the same for each try with one caller, path and `Idempotency-Key`. */
  key: string;
  context: Context;
}

/**
 * The options of `flowApi()`. `store`, `messages` and `onEvent` are as for `app()`.
 *
 * @example
 * const options: FlowApiOptions<Order> = { caller: (context) => context.get("user"), submit: (order) => save(order) };
 */
export interface FlowApiOptions<Value> extends Pick<AppOptions, "store" | "messages" | "onEvent"> {
  /** Files a run that is done. What it returns is the reply, as JSON. If it throws, the caller may try again. */
  submit(value: Value, submitted: Submitted): unknown;
  /** Who is calling. Nothing refuses `POST /` with a 401. */
  caller(context: Context): Awaitable<string | number | undefined | null>;
  /** The language of errors and summaries. English by default. */
  lang?: string | ((context: Context) => string | undefined);
  limits?: Pick<Limits, "bodyBytes" | "fileBytes" | "params">;
}

/**
 * Serves a flow or a record of fields as JSON. `POST /check` says how far some answer data gets, and `POST /`
 * submits it, once for each `Idempotency-Key`.
 *
 * @example
 * app.route("/api/permits", flowApi(apply, { caller: partnerOf, submit: (permit) => db.add(permit), store }));
 */
export function flowApi<Form extends Flow | Fields>(
  form: Form | ((context: Context) => Awaitable<Form>),
  options: FlowApiOptions<ValueOfForm<Form>>,
): Hono {
  checkOptions(options);
  const { submit, caller, lang, messages } = options;
  const limits = resolveLimits(options.limits);
  const store = resolveStore(options.store ?? (process.env.SCREENAPP_STORE || "memory:"));
  const reporter = new Reporter("flowApi", options.onEvent);
  const retries = new RetryQueue(reporter);

  const run = async (context: Context, data: AnswerData) =>
    runWithReplay(typeof form === "function" ? await form(context) : form, data, {
      lang: typeof lang === "function" ? lang(context) : lang,
      messages,
      limits: { fileBytes: limits.fileBytes },
    });

  async function check(context: Context): Promise<Response> {
    const { run: checked } = await run(context, await readJson(context, limits));
    return reply(context, 200, JSON.stringify(withoutValue(checked)));
  }

  async function file(context: Context, given: AnswerData, key: string): Promise<string> {
    const { run: checked, replayed } = await run(context, given);
    if (checked.status !== "done" || checked.unused.length > 0)
      throw new Problem(422, WHY_REFUSED[checked.status], {}, withoutValue(checked));
    const { exportPath } = await loadDataCalls();
    const data = await exportPath(replayed.path, false);
    const result = await submit(checked.value as ValueOfForm<Form>, { data, key, context });
    try {
      return JSON.stringify(result) ?? "null";
    } catch (error) {
      // The answers have been filed, so the caller must not be invited to send them again.
      reporter.error("writing what submit returned as JSON", error);
      return "null";
    }
  }

  async function send(context: Context): Promise<Response> {
    const who = await caller(context);
    if (!(typeof who === "string" ? who !== "" : Number.isFinite(who)))
      throw new Problem(401, "The caller is not known.", { "WWW-Authenticate": "Bearer" });
    const given = idempotencyKeyOf(context);
    const data = await readJson(context, limits);
    const ticket = JSON.stringify([String(who), context.req.path.replace(/\/$/, ""), given ?? randomUUID()]);
    const work = (): Promise<string> => file(context, data, digest("api key", ticket).toString("hex"));
    if (given === undefined) return reply(context, 201, await work());

    // This comes before the run. A repeat could fail a check for the very thing that the first request did.
    const fingerprint = digest("api body", canonical(data, "The body")).toString("base64url");
    const { json, isRepeat } = await once(store, retries, { ticket, fingerprint }, work);
    return reply(context, 201, json, isRepeat ? { "Idempotent-Replayed": "true" } : {});
  }

  const serve = (answer: typeof check) => async (context: Context) => {
    try {
      if (context.req.method !== "POST")
        throw new Problem(405, "This address takes only POST.", { Allow: "POST" });
      return await answer(context);
    } catch (error) {
      if (isHttpException(error)) throw error;
      if (!(error instanceof Problem)) reporter.error(`${context.req.method} ${context.req.path}`, error);
      const problem = toProblem(error);
      const headers = { "Content-Type": "application/problem+json", ...problem.headers };
      return closeIfUnread(context, reply(context, problem.status, JSON.stringify(problem), headers));
    }
  };
  const app = new Hono();
  app.all("/check", serve(check));
  app.all("/", serve(send));
  return app;
}

const WHY_REFUSED = {
  done: "No step takes the answers that `unused` names.",
  incomplete: "Some answers are missing or wrong. See `errors` and `next`.",
  stopped: "These answers lead to an exit. See `exit`.",
};

/** The value may hold private answers, and anything that the flow has looked up. */
function withoutValue({ value: _, ...rest }: FlowRun): object {
  return rest;
}

function reply(
  context: Context,
  status: 200 | 201 | Problem["status"],
  json: string,
  headers: Record<string, string> = {},
): Response {
  return context.body(json, status, {
    "Content-Type": "application/json",
    "Cache-Control": "no-store",
    ...headers,
  });
}

function toProblem(error: unknown): Problem {
  if (error instanceof Problem) return error;
  return error instanceof StoreUnavailableError
    ? new Problem(503, "The service is unavailable. Send the request again later.", { "Retry-After": "5" })
    : new Problem(500, "Something went wrong on the server.");
}

/** The standard puts the key in quotes, and most clients do not. */
function idempotencyKeyOf({ req }: Context): string | undefined {
  const key = req.header("idempotency-key")?.replace(/^"(.*)"$/, "$1");
  if (key === "" || (key?.length ?? 0) > LONGEST_KEY)
    throw new Problem(
      400,
      `An Idempotency-Key has 1 to ${LONGEST_KEY} characters. A random UUID is a good one.`,
    );
  return key;
}

function checkOptions(options: Partial<FlowApiOptions<never>> | undefined): void {
  if (typeof options?.submit !== "function" || typeof options.caller !== "function")
    throw new TypeError("flowApi() needs the functions submit and caller in its options.");
  refuseUnknown("flowApi()", options, OPTIONS);
}
