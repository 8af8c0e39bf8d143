import type { Exchange } from "../exchange.ts";

/** What one file field takes. A form holds these sealed, so only a form that asked for a file can store one. */
export interface Permit {
  name: string;
  maxBytes: number;
  accept: readonly string[];
}

export function sealPermits(exchange: Exchange, permits: readonly Permit[]): string {
  return exchange.site.sealer.seal("upload", exchange.scope, JSON.stringify(permits));
}

export function openPermits(exchange: Exchange, sealed: string): Permit[] | undefined {
  const opened = exchange.site.sealer.open("upload", exchange.scope, sealed);
  return opened === undefined ? undefined : JSON.parse(opened);
}

/** Whether a file matches a list such as `[".pdf", "image/*", "text/csv"]`. An empty list takes anything. */
export function isAccepted(accept: readonly string[], file: { name: string; type: string }): boolean {
  const matches = (pattern: string): boolean => {
    if (pattern.startsWith(".")) return file.name.toLowerCase().endsWith(pattern);
    return pattern.endsWith("/*") ? file.type.startsWith(pattern.slice(0, -1)) : file.type === pattern;
  };
  return accept.length === 0 || accept.some((pattern) => matches(pattern.toLowerCase()));
}
