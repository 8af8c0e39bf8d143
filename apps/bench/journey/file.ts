import { createHash } from "node:crypto";

export interface Application {
  zone: string;
  name: string;
  /** As YYYY-MM-DD. */
  born: string;
  email: string;
  kind: string;
  plate?: string;
  company?: string;
}

/** Stands in for the council's records. The reference depends on every answer, and so proves them. */
export function file({ zone, name, born, email, kind, plate, company }: Application): string {
  const all = JSON.stringify([zone, name, born, email, kind, plate, company]);
  return createHash("sha256").update(all).digest("hex").slice(0, 12);
}
