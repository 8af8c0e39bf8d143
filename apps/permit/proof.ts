import type { Proof } from "./database/cases.ts";

const SIGNATURES = {
  "application/pdf": "%PDF-",
  "image/jpeg": "\xff\xd8\xff",
  "image/png": "\x89PNG\r\n\x1a\n",
};

/** The type that a file's first bytes show, if it is one that we take. The browser goes by the name alone. */
export async function typeOf(file: Blob): Promise<string | undefined> {
  const start = Buffer.from(await file.slice(0, 8).arrayBuffer()).toString("latin1");
  return Object.entries(SIGNATURES).find(([, signature]) => start.startsWith(signature))?.[0];
}

export async function readProof(file: File): Promise<Proof> {
  const type = (await typeOf(file)) ?? "application/octet-stream";
  return { name: file.name, type, content: Buffer.from(await file.arrayBuffer()) };
}
