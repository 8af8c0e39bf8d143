import type { Store } from "screenapp/session";
import { DAY_MS } from "../journey/time.ts";
import { Locker, newTicket } from "./locker.ts";

/** Queries too long for a URL. They get their tickets at once, and are stored before the response leaves. */
export class Parking {
  readonly #store: Store;
  #tickets: Map<string, string> | undefined;
  readonly #unsaved: [ticket: string, query: string][] = [];

  constructor(store: Store) {
    this.#store = store;
  }

  get isSaved(): boolean {
    return this.#unsaved.length === 0;
  }

  park(query: string): string {
    this.#tickets ??= new Map();
    let ticket = this.#tickets.get(query);
    if (ticket === undefined) {
      ticket = newTicket();
      this.#tickets.set(query, ticket);
      this.#unsaved.push([ticket, query]);
    }
    return ticket;
  }

  async save(): Promise<void> {
    await Promise.all(
      this.#unsaved
        .splice(0)
        .map(([ticket, query]) =>
          new Locker(this.#store, "parked", ticket).write(query, Date.now() + DAY_MS),
        ),
    );
  }

  async fetch(ticket: string): Promise<string | undefined> {
    return (await new Locker(this.#store, "parked", ticket).read())?.text;
  }
}
