import type { EventEmitter } from "node:events";
import type { Socket } from "node:net";
import type { Client, ClientConfig } from "pg";
import type { PostgresOptions } from "./postgres-url.ts";

/** The driver's event for each way in which a server can ask who is there, by its name in `require_auth`. */
const REQUESTS = {
  password: "authenticationCleartextPassword",
  md5: "authenticationMD5Password",
  "scram-sha-256": "authenticationSASL",
};
const METHODS = [...Object.keys(REQUESTS), "none", "gss", "sspi", "oauth"];

const ROLES: Record<string, string> = {
  "read-write": "current_setting('transaction_read_only') = 'off'",
  "read-only": "current_setting('transaction_read_only') = 'on'",
  primary: "not pg_is_in_recovery()",
  standby: "pg_is_in_recovery()",
};

/** What `pg` knows of a login, and does not declare. */
interface Internals {
  connection: EventEmitter & { stream: Socket };
  saslSession?: { mechanism: string } | null;
  enableChannelBinding?: boolean;
}

export interface LoginConfig extends ClientConfig {
  /** A value of `target_session_attrs`. */
  role?: string | undefined;
}

/** The server is not of the kind that `target_session_attrs` asks for. Another host may be. */
export class WrongRole extends Error {}

/** A client for the pool that obeys `channel_binding`, `require_auth` and `target_session_attrs`, as `pg` does not. */
export function checkingClient(Base: typeof Client, options: PostgresOptions): typeof Client {
  const allowed = allowedMethods(options.require_auth);
  const mustBind = options.channel_binding === "require";

  function objection(method: string, isBound: boolean, client: Internals): string | undefined {
    if (!allowed.includes(method))
      return `require_auth does not allow "${method}", which is how this PostgreSQL server logs the user in.`;
    if (!mustBind || isBound) return undefined;
    if (client.enableChannelBinding === undefined) return "channel_binding=require needs pg 8.14 or later.";
    return (
      "channel_binding=require, but this PostgreSQL server logs the user in without it. It needs TLS, and " +
      "scram-sha-256 in pg_hba.conf."
    );
  }

  async function logIn(client: Client, role: string | undefined): Promise<void> {
    const internals = client as unknown as Internals;
    const { connection } = internals;
    let refusal: Error | undefined;
    let completed = "none";
    let isBound = false;
    // These listeners come before the driver's, so a password is never sent to a server that is refused.
    const judge = (method: string, binds: boolean): void => {
      const reason = objection(method, binds, internals);
      if (!reason) return;
      refusal ??= new Error(reason);
      connection.stream.destroy();
    };
    for (const [method, event] of Object.entries(REQUESTS)) {
      connection.on(event, ({ mechanisms }: { mechanisms?: string[] }) => {
        judge(method, Boolean(internals.enableChannelBinding && mechanisms?.includes("SCRAM-SHA-256-PLUS")));
        // SCRAM counts only once the server has proved that it knows the password too.
        if (!mechanisms) completed = method;
      });
    }
    connection.on("authenticationSASLFinal", () => {
      completed = "scram-sha-256";
      isBound = internals.saslSession?.mechanism === "SCRAM-SHA-256-PLUS";
    });
    connection.once("readyForQuery", () => judge(completed, isBound));

    try {
      await Reflect.apply(Base.prototype.connect, client, []);
      if (refusal) throw refusal;
      const test = role && ROLES[role];
      if (test && !(await client.query(`select ${test} as fits`)).rows[0].fits)
        throw new WrongRole(`The PostgreSQL server is not "${role}", as target_session_attrs asks.`);
    } catch (error) {
      connection.stream.destroy();
      throw refusal ?? error;
    }
  }

  return class extends Base {
    constructor(config: LoginConfig) {
      super(config);
      // Unheard, an error ends the process. The query that was under way gets the error as well.
      this.on("error", () => {});
      // The pool calls it in this form alone.
      const connect = (done: (error?: unknown) => void): void =>
        void logIn(this, config.role).then(done, done);
      Object.assign(this, { connect });
    }
  } as typeof Client;
}

/** `require_auth` lists either the methods that are allowed or, each after a "!", those that are not. */
function allowedMethods(list: string | undefined): string[] {
  if (list === undefined) return METHODS;
  const items = list.split(",");
  const isNegated = list.startsWith("!");
  const listed = METHODS.filter((method) => items.includes(isNegated ? `!${method}` : method));
  if (listed.length !== items.length) {
    throw new TypeError(
      `require_auth lists some of ${METHODS.join(", ")}, once each. To forbid them instead, put "!" before every one.`,
    );
  }
  return METHODS.filter((method) => listed.includes(method) !== isNegated);
}
