import { reportIfUnheard } from "@screenapp/stores";
import type { Settings } from "./settings.ts";

/** A call that the app does not await must not end the process if it fails, nor fail unsaid. */
export function guardWrite<Value>(work: Promise<Value>, { rules }: Settings): Promise<Value> {
  return reportIfUnheard(work, (error) =>
    rules.warn(`A call on a session failed, and was not awaited. ${error}`),
  );
}
