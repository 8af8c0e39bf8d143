import type { Context } from "hono";
import { clientAddress } from "./client.ts";
import { isEndingSoon } from "./expiry.ts";
import type { Absence, Saved } from "./keeper.ts";
import type { Visit } from "./lifecycle.ts";
import { LiveSession } from "./live-session.ts";
import type { Session } from "./session.ts";
import type { Settings } from "./settings.ts";
import { keepPrivate } from "./transport.ts";

/**
 * The two steps that the middleware is made of, for a framework that builds its own responses.
 *
 * @example
 * const attached = appSessions.attach(c);
 * (await attached.session()).set("name", "Ada");
 * await attached.commit();
 */
export interface Attachment<Data extends object = Record<string, unknown>> {
  /** Loads the session, once. */
  session(): Promise<Session<Data>>;
  /** Saves the changes and sets the response's headers. A later call does only what is new. */
  commit(): Promise<void>;
  /** Whether `session()` has been called. */
  readonly isLoaded: boolean;
}

export class RequestAttachment implements Attachment, Visit {
  readonly #c: Context;
  readonly #settings: Settings;
  #loading: Promise<LiveSession> | undefined;
  /** The same, with nothing in place of an error. */
  #loaded: Promise<LiveSession | undefined> | undefined;
  /** The token that the client holds, as far as this response goes. */
  #held: string | undefined;
  #isAnswered = false;
  #isLateFlushDue = false;

  constructor(c: Context, settings: Settings) {
    this.#c = c;
    this.#settings = settings;
  }

  get isLoaded(): boolean {
    return this.#loading !== undefined;
  }

  readonly session = (): Promise<LiveSession> => {
    if (!this.#loading) {
      this.#loading = this.#load();
      // The handler may throw for another reason before it awaits this.
      this.#loaded = this.#loading.catch(() => undefined);
    }
    return this.#loading;
  };

  readonly commit = (): Promise<void> => this.commitOr();

  /** Commits. If that fails, `onFault` can replace the response before any header is set. */
  async commitOr(onFault?: () => void): Promise<void> {
    // Whoever asked for a session that failed to load has had the error already.
    const session = await this.#loaded;
    if (!session) return;
    let isRenewed = false;
    try {
      isRenewed = !session.isUpToDate && (await session.commit());
    } catch (error) {
      onFault?.();
      throw error;
    } finally {
      // Even after a fault: an earlier regenerate or destroy has happened, and the client must hear of it.
      this.#send(session, isRenewed);
    }
  }

  #send(session: LiveSession, always: boolean): void {
    const { transport } = this.#settings;
    const { token } = session;
    if (token !== undefined && (token !== this.#held || always)) {
      transport.write(this.#c, token, { expiresAt: session.expiresAt });
    } else if (token === undefined && session.isDiscarded && this.#held !== undefined) {
      transport.clear(this.#c);
    } else {
      return;
    }
    this.#held = token;
    keepPrivate(this.#c);
  }

  /** From now on nobody calls `commit`, as while a response streams, so changes save themselves. */
  answered(): void {
    this.#isAnswered = true;
  }

  address(): string | undefined {
    return clientAddress(this.#c, this.#settings.trustProxy);
  }

  changed(): void {
    if (!this.#isAnswered || this.#isLateFlushDue) return;
    this.#isLateFlushDue = true;
    this.#flushLate().catch((error: Error) => {
      this.#settings.rules.warn(`A session change made after the response was not saved. ${error.message}`);
    });
  }

  async #flushLate(): Promise<void> {
    const session = await this.session();
    this.#isLateFlushDue = false;
    await session.flush();
    if (session.token !== this.#held) throw new Error("It was too late to send the visitor a token.");
  }

  async #load(): Promise<LiveSession> {
    const { transport, keeper, bindAddress, rules } = this.#settings;
    this.#held = (await transport.read(this.#c)) || undefined;
    let found: Saved | Absence = this.#held ? await keeper.open(this.#held) : { reason: "unknown" };
    if ("record" in found && bindAddress && found.record.address !== this.address()) {
      found = { reason: "expired" };
    }
    if (!("record" in found)) return LiveSession.blank(this.#settings, found, this);
    const session = new LiveSession(this.#settings, found, this);
    if (isEndingSoon(found.record, rules)) await session.flush();
    return session;
  }
}
