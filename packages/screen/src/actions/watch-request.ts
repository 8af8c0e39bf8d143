import type { Context } from "hono";
import type { Reads } from "../journey/reads.ts";

const BY_NAME = ["query", "queries"] as const;
const WHOLE_BODY = ["parseBody", "formData", "text", "arrayBuffer", "blob"] as const;

/** An action can also read its params from Hono's request, and that counts too. */
export function watchRequest({ req }: Context, reads: Reads): void {
  for (const method of [...BY_NAME, ...WHOLE_BODY]) {
    const original = req[method] as (...args: unknown[]) => unknown;
    Reflect.set(req, method, (...args: unknown[]) => {
      if (typeof args[0] === "string") reads.one(args[0]);
      else reads.many(true);
      return original.apply(req, args);
    });
  }
}
