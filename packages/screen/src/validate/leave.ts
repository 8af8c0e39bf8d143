import { isListed } from "../carry/journey.ts";
import type { Exchange } from "../exchange.ts";
import { mayOpen } from "../guard/login.ts";
import { WIRE } from "../read/wire.ts";
import type { HistoryEntry } from "../target/history.ts";
import { Detour, questionsOf } from "./answers.ts";
import { fileItem, obeyListButton } from "./list-items.ts";
import { validate } from "./validate.ts";

/** Does what a button asks on the way out of its screen, and says where the request goes from there. */
export async function leaveScreen(exchange: Exchange, to: HistoryEntry): Promise<HistoryEntry> {
  const { wire, journey, site } = exchange;
  const from = exchange.cameBy.at(-1)?.name;
  if (from === undefined) return to;
  const validates = from !== to.name && wire.first(WIRE.validate) !== "0";

  // The history is the visitor's word, so it must not run the code of a screen that is closed to them.
  if (site.fields.has(from) && (validates || wire.has(WIRE.list)) && (await mayOpen(exchange, from))) {
    if (wire.has(WIRE.list)) await obeyListButton(exchange, from);
    else await requireValid(exchange, from);

    if (validates && (await fileItem(exchange, from, to.name))) {
      // The item's screen is done with: Back from the list should not open it empty.
      exchange.cameBy = exchange.cameBy.slice(0, -1);
      return to;
    }
  }

  const returns = validates && wire.first(WIRE.primary) === to.name && site.isRecorded(to.name);
  return returns && journey.returnTo !== undefined ? { name: journey.returnTo, title: to.title } : to;
}

async function requireValid(exchange: Exchange, screen: string): Promise<void> {
  const { errors } = await validate(await questionsOf(exchange, screen));
  // A button answers only for the questions of its own form.
  for (const name of exchange.wire.all(WIRE.elsewhere)) errors.delete(name);
  if (errors.size > 0) throw new Detour(screen, errors);
}

/** Which params a button with a `carry` option takes along; nothing if it takes them all. */
export function carriedBy({ wire }: Exchange): ((name: string) => boolean) | undefined {
  if (!wire.has(WIRE.carry)) return undefined;
  const keep = new Set(wire.all(WIRE.keep));
  return (name) => isListed(keep, name);
}

/** Drops what the button does not take along. */
export function applyCarry(exchange: Exchange): void {
  const isCarried = carriedBy(exchange);
  if (!isCarried) return;
  exchange.journey.params.deleteWhere((name) => !isCarried(name));
  if (exchange.wire.first(WIRE.carry) !== "some") exchange.journey.restart();
}
