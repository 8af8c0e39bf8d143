import { type Awaitable, andThen } from "@screenapp/html/internal";
import { type Fields, Flow, fieldNames, type Question } from "@screenapp/questions";
import type { HistoryEntry } from "../journey/history.ts";
import type { Checkpoint } from "../journey/journey.ts";
import type { Exchange } from "../request/exchange.ts";
import type { Pass } from "../request/gate.ts";
import type { Reply } from "../request/reply.ts";
import { arrive, showScreen } from "../request/screens.ts";
import { fileItem, itemAskedBy, itemOpenedBy, listsIn } from "./item-screens.ts";

/** How the visitor has come to a screen by a button or a link. */
export interface Approach {
  /** The screen whose fields that button has just checked, if it is still open whether they are an item of a list here. */
  checked: string | undefined;
}

/**
 * Shows a screen. Three things can be known only by running the app's code: that the screen which was left asked
 * for an item of a list on this one, that this one does, and that a param it sets is private elsewhere. All are rare,
 * so in place of calling `*Fields` methods ahead of every page, the screen runs, and runs again if one proves true.
 */
export function show(
  exchange: Exchange,
  pass: Pass,
  method: string,
  entry: HistoryEntry,
  approach?: Approach,
  name = entry.name,
): Awaitable<Reply> {
  const { site, journey, notices } = exchange;
  const run = (): Awaitable<Reply> => showScreen(exchange, pass, method, entry, name);
  if (site.targets.fields.size === 0) return run();

  const checkpoint = journey.checkpoint();
  const [flashed, { errors }] = [notices.flash.length, exchange.rendering];
  /** `first` gives the reply of the first run, or throws its error. */
  const finish = (first: () => Reply): Awaitable<Reply> => {
    const mayBeItem = approach && site.targets.fields.has(entry.name);
    const mending = mayBeItem ? findItem(exchange, pass, entry.name, approach, checkpoint) : undefined;
    return mending || exchange.isUnsureOfPrivacy ? reconsider(first, mending) : first();
  };
  const reconsider = async (first: () => Reply, mending: Mending): Promise<Reply> => {
    const mend = await mending;
    const hasLeaked = exchange.isUnsureOfPrivacy && (await exchange.safetyNet.findsLate());
    if (!mend && !hasLeaked) return first();
    journey.rollBack(checkpoint);
    notices.flash.length = flashed;
    if (mend) {
      mend();
      arrive(exchange, entry);
    }
    exchange.beginPage({ errors });
    return run();
  };
  return andThen(outcomeOf(run), finish);
}

/** Does some work, and gives a function that returns its result or throws its error. */
function outcomeOf<Result>(work: () => Awaitable<Result>): Awaitable<() => Result> {
  const returning = (result: Result) => () => result;
  const throwing = (error: unknown) => (): Result => {
    throw error;
  };
  try {
    const result = work();
    return result instanceof Promise ? result.then(returning, throwing) : returning(result);
  } catch (error) {
    return throwing(error);
  }
}

type Mending = Promise<(() => void) | undefined> | undefined;

/** Judges by what the screen has drawn. Only if that is no question at all are its fields asked for. */
function findItem(
  exchange: Exchange,
  pass: Pass,
  screen: string,
  approach: Approach,
  before: Checkpoint,
): Mending {
  const { rendering } = exchange;
  const from = before.history.at(-1)?.name;
  if (rendering.shown || from === undefined || from === screen || before.place.item?.screen === screen)
    return undefined;
  if (rendering.asked.size > 0)
    return judge(exchange, screen, rendering.lists, rendering.asked.keys(), approach, before);
  if (approach.checked === undefined && before.params.values.size === 0) return undefined;
  return (async () => pass.fields())().then(
    (form: Fields | Flow) =>
      judge(
        exchange,
        screen,
        listsIn(exchange, screen, form),
        form instanceof Flow ? [] : fieldNames(form),
        approach,
        before,
      ),
    // A screen that is not due yet may well be unable to say what it asks.
    () => undefined,
  );
}

function judge(
  exchange: Exchange,
  screen: string,
  questions: readonly Question[],
  names: Iterable<string>,
  { checked }: Approach,
  before: Checkpoint,
): Mending {
  const item = checked === undefined ? undefined : itemAskedBy(exchange.journey, checked, screen, questions);
  if (item) return Promise.resolve(() => fileItem(exchange, item));
  return itemOpenedBy(exchange, screen, names, before);
}
