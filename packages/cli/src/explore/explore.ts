import { randomBytes } from "node:crypto";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { compare, crawl, Forms, type FormWording, samplesOf, WordedForms } from "@screenapp/testing/internal";
import type { ExploreOptions, Report } from "screenapp/testing";
import { readArguments, wholeNumber } from "../arguments.ts";
import { CommandError } from "../command-error.ts";
import { type App, loadApp } from "../load-app.ts";
import { describeComparison, readSamples, SAMPLES_VERSION } from "./against.ts";
import { toMermaid } from "./mermaid.ts";
import { toReviewPage } from "./review-page.ts";
import { toTable } from "./table.ts";

/** Loads the app on throwaway settings, whatever the environment names, so that real data is left alone. */
async function withApp<Result>(file: string, work: (app: App) => Promise<Result>): Promise<Result> {
  const uploads = mkdtempSync(join(tmpdir(), "screenapp-explore-"));
  Object.assign(process.env, {
    SCREENAPP_STORE: "memory:",
    SCREENAPP_UPLOADS: uploads,
    SCREENAPP_SECRET: randomBytes(32).toString("base64url"),
    SCREENAPP_DEBUG: "",
  });
  try {
    return await work(await loadApp(file)).catch((error: Error) => {
      throw error.name === "NoStartError" ? new CommandError(error.message) : error;
    });
  } finally {
    rmSync(uploads, { recursive: true, force: true });
  }
}

/** Explores again as a visitor who wants a language, and says so in both of the usual ways. */
async function reviewIn(
  lang: string,
  app: App,
  options: ExploreOptions,
  { places }: Report,
): Promise<FormWording[]> {
  const mounts = places
    .filter(({ name, kind }) => name === "main" && kind === "screen")
    .map(({ path }) => path);
  const url = [options.url ?? [...new Set(mounts)]].flat().map((start) => {
    const [address = ""] = start.split("#");
    return `${address}${address.includes("?") ? "&" : "?"}lang=${lang}`;
  });
  const forms = new WordedForms(lang);
  await crawl(app, { ...options, url, headers: { "Accept-Language": lang } }, forms);
  if (forms.surveys.size > 0) return forms.review();
  throw new CommandError(
    `The app showed no form in "${lang}". It was asked for by Accept-Language and by the param lang. If the app picks its language in another way, give --url an address that is in that language.`,
  );
}

function toTag(lang: string): string {
  try {
    return Intl.getCanonicalLocales(lang.replaceAll("_", "-"))[0] ?? lang;
  } catch {
    throw CommandError.usage(`--lang takes one language tag, such as de or pt-BR, not "${lang}".`);
  }
}

function save(file: string, text: string): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  } catch (error) {
    throw new CommandError(`Cannot write ${file}: ${(error as Error).message}`);
  }
}

export async function runExplore(args: string[]): Promise<number> {
  const { subject: file, values } = readArguments(args, {
    command: "explore",
    subject: "FILE",
    options: {
      actions: { type: "boolean" },
      user: { type: "string", multiple: true },
      password: { type: "string", multiple: true },
      url: { type: "string", multiple: true },
      limit: { type: "string" },
      json: { type: "boolean" },
      mermaid: { type: "boolean" },
      html: { type: "string" },
      review: { type: "string" },
      lang: { type: "string", multiple: true },
      against: { type: "string" },
    },
  });
  const { actions, url, review, against, user: users = [], password: passwords = [] } = values;
  if (users.length !== passwords.length) throw CommandError.usage("Give one --password for each --user.");
  if (values.json && values.mermaid) throw CommandError.usage("Choose one of --json and --mermaid.");
  for (const [flag, example] of [
    ["html", "flow"],
    ["review", "review"],
  ] as const) {
    if (/\.[cm]?[jt]sx?$/.test(values[flag] ?? ""))
      throw CommandError.usage(
        `--${flag} would overwrite ${values[flag]}. Give it a name such as ${example}.html.`,
      );
  }
  if (review !== undefined && values.html !== undefined && resolve(review) === resolve(values.html))
    throw CommandError.usage("--html and --review need a file each.");
  if (values.lang && review === undefined)
    throw CommandError.usage("--lang is for --review. Give that a file.");
  if (against !== undefined && values.mermaid)
    throw CommandError.usage("Choose one of --against and --mermaid.");
  const langs = [...new Set(values.lang?.map(toTag))];
  const limit = values.limit === undefined ? undefined : wholeNumber("--limit", values.limit, 1, 1_000_000);
  const credentials = users.map((user, index) => ({ user, password: passwords[index] ?? "" }));
  const options = { actions, url, limit, credentials };
  const old = against === undefined ? undefined : readSamples(against);

  // Whatever the app logs must not get into the report.
  globalThis.console = new console.Console(process.stderr);
  return withApp(file, async (app) => {
    const worded = review === undefined ? undefined : new WordedForms();
    const forms = worded ?? new Forms({ hasScreens: values.json || old !== undefined });
    const report = await crawl(app, options, forms);
    const comparison = old && (await compare(old, forms, report.places));

    const samples = { version: SAMPLES_VERSION, forms: samplesOf(forms) };
    const text = values.json
      ? JSON.stringify({ ...report, against: comparison, samples }, null, 2)
      : [
          (values.mermaid ? toMermaid : toTable)(report),
          ...(comparison ? [describeComparison(comparison, against ?? "")] : []),
        ].join("\n\n");
    process.stdout.on("error", () => {}).write(`${text}\n`);

    if (values.html) save(values.html, (await import("./report-page.ts")).toPage(report, basename(file)));
    if (review !== undefined && worded) {
      const usual = await worded.review();
      const languages = langs.length === 0 ? [usual] : [];
      for (const lang of langs) {
        const isUsual = usual.length > 0 && usual.every((form) => form.lang === lang);
        languages.push(isUsual ? usual : await reviewIn(lang, app, options, report));
      }
      const apps = new Set(report.places.map((place) => place.app).filter(Boolean));
      const missed = report.places.filter(
        ({ kind, name, reached }) => kind === "screen" && name !== "login" && !reached,
      );
      save(
        review,
        toReviewPage(
          languages,
          [...apps].join(" and ") || basename(file),
          missed.map(({ id }) => id),
        ),
      );
    }
    return report.faults.length > 0 || comparison?.changes.some(({ isLoss }) => isLoss) ? 1 : 0;
  });
}
