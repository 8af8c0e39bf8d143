import { type Duration, type Sessions, StoreUnavailableError, toSeconds } from "screenapp/session";
import { count } from "../count.ts";
import { type Invocation, UsageError } from "./arguments.ts";
import { readCgiSession } from "./cgi-session.ts";
import { complain, print, toJson, withProgress } from "./output.ts";
import { Perl } from "./perl.ts";
import { files, rows, type Source } from "./sources.ts";

const AT_ONCE = 8;

export async function importSessions(all: Sessions, invocation: Invocation): Promise<number> {
  const mapping = { idle: idleOf(invocation), userKey: invocation["user-key"], realm: invocation.realm };
  const sources = sourcesOf(invocation);
  const perl = new Perl();
  const tally = { imported: 0, unchanged: 0, expired: 0 };
  const skipped: { name: string; reason: string }[] = [];
  let seen = 0;

  async function work(): Promise<void> {
    for await (const { name, id, read } of sources) {
      seen++;
      try {
        tally[await all.import(readCgiSession(id, await perl.toDumper(await read()), mapping))]++;
      } catch (error) {
        if (error instanceof StoreUnavailableError) throw error;
        const reason = (error as Error).message;
        skipped.push({ name, reason });
        complain(`Skipped ${name}: ${reason}`);
      }
    }
  }

  // A store that cannot be opened is one error, not one for each file.
  await all.find("none");
  // The workers share one iterator, so the first to fail stops the others.
  const outcomes = await withProgress(
    () => `Read ${count(seen, "session")}`,
    () => Promise.allSettled(Array.from({ length: AT_ONCE }, work)),
  ).finally(() => perl.close());
  for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;
  if (seen === 0) complain("Found no sessions to import: no cgisess_* file, and no row.");
  if (mapping.userKey !== undefined && mapping.realm === undefined)
    complain("Without --realm, a ScreenApp with a login asks these users to log in again.");

  const { imported, unchanged, expired } = tally;
  const rest = `${unchanged} unchanged, ${expired} expired, ${skipped.length} skipped`;
  print(invocation.json ? toJson({ ...tally, skipped }) : `Imported ${count(imported, "session")}; ${rest}.`);
  return skipped.length > 0 || seen === 0 ? 1 : 0;
}

function idleOf({ idle }: Invocation): number | undefined {
  try {
    return idle === undefined ? undefined : toSeconds(idle as Duration);
  } catch (error) {
    throw new UsageError(`--idle: ${(error as Error).message}`);
  }
}

function sourcesOf(invocation: Invocation): AsyncIterable<Source> {
  const [from = ""] = invocation.operands;
  if (!/^(sqlite|postgres|postgresql|mysql|mariadb):/i.test(from)) return files(from);
  const {
    table = "sessions",
    "id-column": idColumn = "id",
    "data-column": dataColumn = "a_session",
  } = invocation;
  return rows(from, { table, idColumn, dataColumn });
}
