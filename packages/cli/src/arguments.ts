import { type ParseArgsConfig, parseArgs } from "node:util";
import { CommandError } from "./command-error.ts";

type Options = NonNullable<ParseArgsConfig["options"]>;
type Values<T extends Options> = ReturnType<typeof parseArgs<{ options: T }>>["values"];

interface Syntax<T> {
  command: string;
  /** What the first argument is, as the help calls it. */
  subject: "FILE" | "DIR";
  options: T;
  takesMore?: boolean;
}

export function readArguments<T extends Options>(
  args: string[],
  { command, subject, options, takesMore }: Syntax<T>,
): { subject: string; more: string[]; values: Values<T> } {
  const wrong = (what: string): Error => CommandError.usage(`${what}. See: screenapp ${command} --help`);
  let parsed: { positionals: string[]; values: unknown };
  try {
    parsed = parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw wrong((error as Error).message.split(/\.\s/)[0] ?? "");
  }
  const [first, ...more] = parsed.positionals;
  if (!first) throw wrong(`${command} needs a ${subject}`);
  if (more.length > 0 && !takesMore)
    throw wrong(`${command} takes one ${subject}, but also got "${more[0]}"`);
  return { subject: first, more, values: parsed.values as Values<T> };
}

export function wholeNumber(name: string, text: string, min: number, max: number): number {
  if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
  throw CommandError.usage(`${name} must be a whole number from ${min} to ${max}, not "${text}".`);
}
