import type { Exchange } from "../exchange.ts";
import { Locker, newTicket } from "./locker.ts";
import { DAY_MS } from "./sealer.ts";

/** Queries too long for a URL. They get their tickets at once, and are stored before the response leaves. */
export class Parking {
  readonly #tickets = new Map<string, string>();
  #unsaved: [ticket: string, query: string][] = [];

  park(query: string): string {
    let ticket = this.#tickets.get(query);
    if (ticket === undefined) {
      ticket = newTicket();
      this.#tickets.set(query, ticket);
      this.#unsaved.push([ticket, query]);
    }
    return ticket;
  }

  async save({ site }: Exchange): Promise<void> {
    const unsaved = this.#unsaved;
    this.#unsaved = [];
    await Promise.all(
      unsaved.map(([ticket, query]) =>
        new Locker(site.store, "parked", ticket).write(query, Date.now() + DAY_MS),
      ),
    );
  }
}

export async function unpark({ site }: Exchange, ticket: string): Promise<string | undefined> {
  return (await new Locker(site.store, "parked", ticket).read())?.text;
}
