import type { Context } from "hono";
import type { Document } from "../page/document.ts";

/** A 303 that no app code gets to see. It needs no `Response` of its own, whose headers are slow to make. */
export class OwnRedirect {
  readonly location: string;

  constructor(location: string) {
    this.location = location;
  }
}

/** A page, a redirect, or a response that a method made. */
export type Reply = Document | OwnRedirect | Response;

/** Hono's HTTPException, known by its shape as Hono knows it. */
export function isHttpException(error: unknown): error is Error & { getResponse(): Response } {
  return error instanceof Error && "getResponse" in error && typeof error.getResponse === "function";
}

/** What a method had set up for its own response does not suit the page that takes its place. */
export function forgetHeaders(context: Context): void {
  for (const name of ["Cache-Control", "Expires", "Location", "Content-Type", "Content-Disposition"]) {
    context.header(name, undefined);
  }
}
