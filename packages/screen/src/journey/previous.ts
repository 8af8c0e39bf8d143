import { ownerOf, Params } from "@screenapp/questions";

/**
 * What some controls held before the visitor began to edit them. A form sends only what they hold now, so
 * this travels beside it for as long as the edit can be given up. It is never changed, only replaced.
 */
export interface Previous {
  /** The names of the controls, including those that had no answer. */
  readonly names: ReadonlySet<string>;
  readonly params: Params;
}

/** Adds what `params` has now under any of `names` that `previous` lacks. */
export function withPrevious(
  previous: Previous | undefined,
  names: Iterable<string>,
  params: Params,
): Previous | undefined {
  const added = new Set([...names].filter((name) => !previous?.names.has(name)));
  if (added.size === 0) return previous;
  const kept = previous?.params.copy() ?? new Params();
  for (const name of params.names()) if (added.has(ownerOf(name))) kept.put(name, params.entry(name));
  return { names: new Set([...(previous?.names ?? []), ...added]), params: kept };
}

/** For a control whose earlier answer no longer stands. Giving up the edit then leaves it empty. */
export function withoutAnswer(previous: Previous, name: string): Previous {
  const params = previous.params.copy();
  params.deleteWhere((param) => ownerOf(param) === name);
  return { names: previous.names, params };
}

/** Gives up the edits of the controls that `test` picks. */
export function revert(
  params: Params,
  previous: Previous,
  test: (name: string) => boolean = () => true,
): void {
  const isReverted = (name: string): boolean => previous.names.has(ownerOf(name)) && test(ownerOf(name));
  params.deleteWhere(isReverted);
  for (const name of previous.params.names())
    if (isReverted(name)) params.put(name, previous.params.entry(name));
}
