import { type Duration, type Store, toSeconds } from "screenapp/session";
import type { HistoryEntry } from "../journey/history.ts";
import type { Journey, SavedJourney } from "../journey/journey.ts";
import { Refusal } from "../journey/refusal.ts";
import type { UploadStore } from "../uploads/upload-store.ts";
import { withAside } from "../wire/aside.ts";
import { Locker, newTicket } from "../wire/locker.ts";
import { fromRecord, type JourneyRecord, toRecord } from "../wire/saved.ts";
import { RESUME_QUERY } from "../wire/shared-names.ts";

/** A saved journey. Whoever has the URL can resume it, unless it belongs to a user who was logged in. */
export interface Draft {
  url: string;
  expires: Date;
}

/** Whose a draft is, and where it goes on. */
interface Label {
  user: string | undefined;
  screen: HistoryEntry;
}

type DraftRecord = JourneyRecord & Label & { scope: string };

/** The saved journeys of one app. */
export class Drafts {
  readonly #store: Store;
  readonly #uploads: UploadStore;
  readonly #scope: string;

  constructor(store: Store, uploads: UploadStore, scope: string) {
    this.#store = store;
    this.#uploads = uploads;
    this.#scope = scope;
  }

  /** `base` is the public URL of the app. */
  async save(journey: Journey, label: Label, lifetime: Duration, base: URL): Promise<Draft> {
    const expires = new Date(Date.now() + toSeconds(lifetime) * 1000);
    // Each save has a ticket of its own. Reusing one would let a planted link read what is saved later.
    const ticket = newTicket();
    const locker = new Locker(this.#store, "draft", ticket);
    const { marks } = journey;
    marks.drafts = [...(marks.drafts ?? []), locker.id];

    const record: DraftRecord = { ...toRecord(journey), ...label, scope: this.#scope };
    for (const { id } of withAside(journey.params, marks.item).files.values())
      await this.#uploads.keep(id, expires);
    await locker.write(JSON.stringify(record), expires.getTime());
    return { url: new URL(RESUME_QUERY + ticket, base).href, expires };
  }

  async open(
    ticket: string,
    isRecorded: (name: string) => boolean,
  ): Promise<Label & { saved: SavedJourney }> {
    const text = (await new Locker(this.#store, "draft", ticket).read())?.text;
    const record: DraftRecord | undefined = text === undefined ? undefined : JSON.parse(text);
    if (record?.scope !== this.#scope) throw new Refusal(410, "draftExpired");
    return { user: record.user, screen: record.screen, saved: fromRecord(record, isRecorded) };
  }

  async discard({ marks }: Journey): Promise<void> {
    await Promise.all((marks.drafts ?? []).map((id) => this.#store.delete(`draft:${id}`)));
    marks.drafts = undefined;
  }
}
