import type { Permit } from "@screenapp/questions";
import { WIRE } from "./names.ts";
import type { Received } from "./received.ts";
import type { Seals } from "./sealer.ts";

/** A form holds its permits sealed, so only a form that asked for a file can store one. */
export function sealPermits(seals: Seals, permits: readonly Permit[]): string {
  return seals.seal("upload", JSON.stringify(permits));
}

/** Finds a file's permit among the fields that have arrived so far. One that has expired permits no bytes. */
export function permitFinder(seals: Seals, received: Received): (name: string) => Permit | undefined {
  let permits: Permit[] | "expired" | undefined;
  return (name) => {
    const sealed = received.wire.first(WIRE.upload);
    if (sealed === undefined) return undefined;
    permits ??= JSON.parse(seals.open("upload", sealed) ?? '"expired"');
    if (permits !== "expired") return permits?.find((permit) => permit.name === name);
    received.loss = "sealBroken";
    return { name, maxBytes: 0, accept: [] };
  };
}
