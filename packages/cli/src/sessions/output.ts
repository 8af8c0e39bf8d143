import type { ListedSession } from "screenapp/session";

/** Stored text comes from visitors, and must not drive the terminal. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Bidi_Control}]/gu,
    (one) => `\\u${one.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

export function complain(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

/** Runs `work`, and says on standard error every two seconds how far it is. */
export async function withProgress<T>(status: () => string, work: () => Promise<T>): Promise<T> {
  const timer = setInterval(() => complain(`${status()}…`), 2000);
  try {
    return await work();
  } finally {
    clearInterval(timer);
  }
}

export function summary(session: ListedSession): Record<string, string | null> {
  return {
    handle: session.handle,
    user: session.user ?? null,
    address: session.address ?? null,
    createdAt: session.createdAt.toISOString(),
    lastUsedAt: session.lastUsedAt.toISOString(),
    expiresAt: session.expiresAt?.toISOString() ?? null,
  };
}

/** JSON for any session value: a Map as pairs, a Set as a list, a BigInt as digits, a cycle as "[Circular]". */
export function toJson(value: unknown, indent?: number): string {
  const open: { original: unknown; shown: unknown }[] = [];
  function replace(this: unknown, _key: string, original: unknown): unknown {
    if (typeof original === "bigint" || original instanceof RegExp) return String(original);
    if (typeof original !== "object" || original === null) return original;
    while (open.length > 0 && open.at(-1)?.shown !== this) open.pop();
    if (open.some((outer) => outer.original === original)) return "[Circular]";
    const shown = original instanceof Map || original instanceof Set ? [...original] : original;
    open.push({ original, shown });
    return shown;
  }
  return JSON.stringify(value, replace, indent).split("\n").map(printable).join("\n");
}
