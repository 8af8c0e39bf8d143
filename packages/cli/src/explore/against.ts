import { readFileSync } from "node:fs";
import type { Comparison, Samples } from "@screenapp/testing/internal";
import { CommandError } from "../command-error.ts";
import { count } from "../count.ts";
import { forTerminal } from "./table.ts";

/** Of the key `samples` in a report. */
export const SAMPLES_VERSION = 1;

type Check = (value: unknown) => boolean;

const isText: Check = (value) => typeof value === "string";
const listOf =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) && value.every(check);
const named = (check: Check): Check =>
  listOf((pair) => Array.isArray(pair) && isText(pair[0]) && check(pair[1]));
const having =
  (checks: Record<string, Check>): Check =>
  (value) =>
    typeof value === "object" &&
    value !== null &&
    Object.entries(checks).every(([key, check]) => check(Reflect.get(value, key)));

const isDraft = having({
  values: named(listOf(isText)),
  files: named(having({ id: isText, name: isText, type: isText })),
  answered: listOf(isText),
  stamps: named(having({ screen: isText, family: isText })),
  sealed: named(isText),
});
const areSamples = listOf(having({ screen: isText, path: isText, drafts: listOf(isDraft) }));

function readJson(file: string): unknown {
  try {
    const bytes = readFileSync(file);
    // Windows PowerShell's `>` writes UTF-16.
    return JSON.parse(new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "utf-8").decode(bytes));
  } catch (error) {
    const why =
      error instanceof SyntaxError ? "it is not JSON. Make it with --json" : (error as Error).message;
    throw new CommandError(`Cannot read ${file}: ${why}.`);
  }
}

/** The sample drafts in an earlier `--json` report. */
export function readSamples(file: string): Samples[] {
  const report = readJson(file);
  if (!having({ places: Array.isArray })(report))
    throw new CommandError(`${file} is not a report. Make one with: screenapp explore FILE --json`);
  const { samples } = report as { samples?: { version?: unknown; forms?: unknown } };
  if (!samples)
    throw new CommandError(
      `${file} has no sample drafts to compare with, as no report of screenapp 0.2 or earlier has. Check out the app as it is deployed, and make the report again with this screenapp: screenapp explore FILE --json`,
    );
  if (Number(samples.version) > SAMPLES_VERSION)
    throw new CommandError(`${file} was made by a later screenapp than this one.`);
  if (!areSamples(samples.forms))
    throw new CommandError(`The sample drafts in ${file} are damaged. Make it again with --json.`);
  return samples.forms as Samples[];
}

/** What a deploy does to open drafts, for a terminal. */
export function describeComparison({ changes, unchecked }: Comparison, file: string): string {
  const sorted = changes.toSorted((one, other) => Number(other.isLoss) - Number(one.isLoss));
  const lost = new Set(changes.filter(({ isLoss }) => isLoss).map(({ screen, name }) => `${screen}/${name}`))
    .size;
  const asked = changes.filter(({ isLoss }) => !isLoss).length;
  const losses = lost === 0 ? "lose no answer" : `lose answers to ${count(lost, "question")}`;
  const lines = [
    ...sorted.map(
      ({ isLoss, screen, name, message }) =>
        `${isLoss ? "lost" : "asked"}  ${screen}${name && `/${name}`}\n  ${message}\n`,
    ),
    ...unchecked.map(
      (screen) => `The explorer did not get through ${screen}, so its answers were not all checked.`,
    ),
    `Against ${file}: open drafts ${losses}, and are asked ${asked === 0 ? "nothing else" : `${count(asked, "thing")} anew`}.`,
  ];
  return forTerminal(lines.join("\n"));
}
