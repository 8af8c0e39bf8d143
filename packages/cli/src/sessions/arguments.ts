import { parseArgs } from "node:util";

export const HELP = `Usage: screenapp sessions <command> --store URL [--json]

  list [--user NAME]          List the live sessions, or one user's
  show ID                     Print one session, by its id or its handle
  revoke ID...                End sessions, by id or handle
  revoke --user NAME          End one user's sessions
  revoke --all                End every session
  sweep                       Remove expired records now
  migrate [--status]          Install a SQL store's tables, or only report on them
  import FOLDER               Take over the cgisess_* files of Perl's CGI::Session
  import DATABASE-URL         The same from its SQL table

  --store URL                 Such as file:.screenapp/store, postgres://… or redis://…
  --json                      Print JSON

Options of import:
  --idle DURATION             Expiry for sessions that have none, such as 30d
  --user-key KEY              The value that names a session's user
  --realm NAME                Keeps that user logged in to the apps with this realm
  --table NAME                Default: sessions
  --id-column NAME            Default: id
  --data-column NAME          Default: a_session

Sessions in Storable, FreezeThaw or YAML are read by the perl on your PATH.

Exit status: 0 done, 1 something failed or was skipped, 2 wrong usage.`;

const OPTIONS = {
  store: { type: "string" },
  json: { type: "boolean" },
  help: { type: "boolean", short: "h" },
  user: { type: "string" },
  all: { type: "boolean" },
  status: { type: "boolean" },
  idle: { type: "string" },
  "user-key": { type: "string" },
  realm: { type: "string" },
  table: { type: "string" },
  "id-column": { type: "string" },
  "data-column": { type: "string" },
} as const;

type Options = {
  [Name in keyof typeof OPTIONS]?: (typeof OPTIONS)[Name]["type"] extends "string" ? string : boolean;
};

const COMMANDS = {
  list: { options: ["user"], operands: 0 },
  show: { options: [], operands: 1 },
  revoke: { options: ["user", "all"], operands: undefined },
  sweep: { options: [], operands: 0 },
  migrate: { options: ["status"], operands: 0 },
  import: { options: ["idle", "user-key", "realm", "table", "id-column", "data-column"], operands: 1 },
};

export interface Invocation extends Options {
  command: keyof typeof COMMANDS;
  store: string;
  operands: string[];
}

export class UsageError extends Error {}

/** Undefined when help is asked for. */
export function readArguments(args: string[]): Invocation | undefined {
  // One id in 64 starts with a dash.
  const isDashedId = (arg: string): boolean => /^-[\w-]{42}$/.test(arg);
  const { values, positionals } = parse(args.filter((arg) => !isDashedId(arg)));
  const [name, ...operands] = [...positionals, ...args.filter(isDashedId)];
  if (values.help || name === "help") return undefined;

  const names = Object.keys(COMMANDS).join(", ");
  if (name === undefined) throw new UsageError(`Give a command: ${names}.`);
  if (!Object.hasOwn(COMMANDS, name)) throw new UsageError(`"${name}" is not a command. Use ${names}.`);
  const command = name as Invocation["command"];
  const allowed = ["store", "json", ...COMMANDS[command].options];
  const stray = Object.keys(values).find((option) => !allowed.includes(option));
  if (stray) throw new UsageError(`${command} does not take --${stray}.`);
  const wanted = COMMANDS[command].operands;
  if (wanted !== undefined && operands.length !== wanted) {
    const what = command === "show" ? "one id or handle" : "one folder or database URL";
    throw new UsageError(`${command} takes ${wanted ? what : "only options"}.`);
  }
  if (values.realm !== undefined && values["user-key"] === undefined)
    throw new UsageError("--realm needs --user-key, to know who is logged in.");
  if (!values.store) throw new UsageError("Say where the sessions are, with --store URL.");
  return { ...values, command, operands, store: values.store };
}

function parse(args: string[]): { values: Options; positionals: string[] } {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new UsageError((error as Error).message.replace(/\. To specify a positional.*/s, "."));
  }
}
