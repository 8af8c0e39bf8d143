import { explainUploadFault } from "@screenapp/questions";
import type { Exchange } from "./exchange.ts";

/**
 * What to say of the files that were sent and not kept, which a button that checks nothing would drop unsaid.
 * `errors` are those of the page. A field that has one speaks of its own file.
 */
export function refusedFiles(
  { arrival, language }: Exchange,
  errors?: ReadonlyMap<string, string>,
): string[] {
  // The form's permits have expired, so its files were refused for no fault of theirs.
  if (arrival.loss) return [];
  return arrival.uploadFaults
    .filter(({ permit }) => !errors?.has(permit.name))
    .flatMap((fault) => explainUploadFault(fault, language.locale));
}

/** Adds that to the flash, once however many pages the request begins. */
export function flashRefusedFiles(exchange: Exchange, errors?: ReadonlyMap<string, string>): void {
  const { flash } = exchange.notices;
  flash.push(...refusedFiles(exchange, errors).filter((message) => !flash.includes(message)));
}
