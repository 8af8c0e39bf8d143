import { resolveStore, StoreUnavailableError } from "@screenapp/stores";
import { Kysely, PostgresDialect } from "kysely";
import { expect, it } from "vitest";
import { closing } from "../../test/records.ts";
import * as kinds from "./errors.ts";
import { sqlStore } from "./index.ts";

const refused = (port) =>
  Object.assign(new Error(`connect ECONNREFUSED 127.0.0.1:${port}`), { code: "ECONNREFUSED" });

it.each([22001, 23505])("takes a database that is down on port %i as unavailable", async (port) => {
  const pool = { connect: () => Promise.reject(refused(port)), end: async () => {} };
  const store = closing(resolveStore(sqlStore(new Kysely({ dialect: new PostgresDialect({ pool }) }))));
  const error = await store.write("action:a", "", { expiresAt: Infinity }).catch((thrown) => thrown);
  expect([error.constructor, error.message]).toEqual([
    StoreUnavailableError,
    expect.stringContaining("ECONNREFUSED"),
  ]);
});

it.each([
  { code: "28P01", message: 'password authentication failed for user "23505"' },
  { code: "ER_BAD_DB_ERROR", message: "Unknown database 'no such table'" },
  { code: "ESOCKET", message: "Failed to connect to db:22001" },
  { message: "No answer from db-40001" },
  {
    message: "port 22001",
    odbcErrors: [{ state: "08001", message: 'host "already exists", port 22001 failed' }],
  },
])("reads nothing into $message", (error) => {
  expect(Object.entries(kinds).filter(([, isKind]) => isKind(error))).toEqual([]);
});
