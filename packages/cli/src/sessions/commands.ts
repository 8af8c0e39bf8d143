import type { ListedSession, Sessions } from "screenapp/session";
import { count } from "../count.ts";
import { type Invocation, UsageError } from "./arguments.ts";
import { complain, print, printable, summary, toJson, withProgress } from "./output.ts";

export async function list(all: Sessions, { user, json }: Invocation): Promise<number> {
  let seen = 0;
  const row = (...cells: (string | null | undefined)[]): string =>
    cells.map((cell, index) => printable(cell ?? "-").padEnd([64, 24, 24, 15][index] ?? 0)).join("  ");
  await withProgress(
    () => `Listed ${count(seen, "session")}`,
    async () => {
      for await (const session of user === undefined ? all.all() : await all.listUser(user)) {
        const facts = summary(session);
        if (json) {
          process.stdout.write(`${seen ? "," : "["}\n  ${toJson(facts)}`);
        } else {
          if (seen === 0) print(row("HANDLE", "LAST USED", "EXPIRES", "ADDRESS", "USER"));
          print(row(facts.handle, facts.lastUsedAt, facts.expiresAt ?? "never", facts.address, facts.user));
        }
        seen++;
      }
    },
  );
  if (json) print(seen ? "\n]" : "[]");
  else if (seen === 0) print("No sessions.");
  return 0;
}

export async function show(all: Sessions, { operands: [name = ""], json }: Invocation): Promise<number> {
  const session = await lookUp(all, name);
  if (!session) throw new Error(`There is no live session ${name}.`);
  const expiries = session.keys().map((key) => [key, session.expiryOf(key)?.toISOString()] as const);
  const keysExpireAt = Object.fromEntries(expiries);
  const data = session.snapshot();
  if (json) {
    print(toJson({ ...summary(session), keysExpireAt, data }, 2));
    return 0;
  }
  for (const [label, fact] of Object.entries(summary(session)))
    print(`${label.padEnd(12)}${printable(fact ?? "-")}`);
  print("data");
  for (const [key, end] of expiries) {
    print(`  ${printable(key)}: ${toJson(data[key] ?? null)}${end ? ` (expires ${end})` : ""}`);
  }
  return 0;
}

export async function revoke(all: Sessions, invocation: Invocation): Promise<number> {
  const { operands, user, json } = invocation;
  if ([operands.length > 0, user !== undefined, invocation.all].filter(Boolean).length !== 1) {
    throw new UsageError("revoke takes ids or handles, or --user NAME, or --all.");
  }
  const missing: string[] = [];
  let revoked = 0;
  await withProgress(
    () => `Revoked ${count(revoked, "session")}`,
    async () => {
      if (user !== undefined) revoked = await all.endUser(user);
      for await (const { handle } of invocation.all ? all.all() : []) if (await all.end(handle)) revoked++;
      for (const name of operands) {
        const session = await lookUp(all, name);
        // A handle from an earlier list may have been given a new id since, which `end` follows.
        if (await all.end(session?.handle ?? name)) revoked++;
        else missing.push(name);
      }
    },
  );
  for (const name of missing) complain(`There is no live session ${name}.`);
  print(json ? toJson({ revoked, missing }) : `Revoked ${count(revoked, "session")}.`);
  return missing.length > 0 ? 1 : 0;
}

export async function sweep(all: Sessions, { json }: Invocation): Promise<number> {
  const removed = await withProgress(() => "Sweeping", all.sweep);
  print(json ? toJson({ removed }) : `Removed ${count(removed, "expired record")}.`);
  return 0;
}

async function lookUp(all: Sessions, name: string): Promise<ListedSession | undefined> {
  return (await all.find(name)) ?? all.findByHandle(name);
}
