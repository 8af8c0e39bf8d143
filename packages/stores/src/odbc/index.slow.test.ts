import { expect, it } from "vitest";
import { needs } from "../../../../test/needs.ts";
import { closing, get, put, tempFolder } from "../../test/records.ts";
import { installed } from "../../test/servers.ts";
import { odbcStore } from "./index.ts";

const describeOdbc = needs(
  installed.odbcSqlite,
  "ODBC",
  "unixodbc, unixodbc-dev and libsqliteodbc, then .ci/native",
);

describeOdbc(() => {
  it("uses the app's own connection, keeps plain ASCII in the table, and leaves it open", async () => {
    const { default: odbc } = await import("odbc");
    const connection = await odbc.connect(`Driver=SQLite3;Database=${tempFolder()}/db`);
    const store = await odbcStore(connection, { table: "web", columns: { value: "body" } });
    await put(store, "user:A", "é\0");
    expect(await get(store, "user:A")).toBe("é\0");
    expect(await store.migrations.install()).toEqual([]);
    await store.close();
    expect([...(await connection.query("select id, body from web"))]).toEqual([
      { id: "757365723a41", body: "bw6kA" },
    ]);
    await connection.close();
  });

  it("passes on the driver manager's reason, without the password", async () => {
    const store = closing(await odbcStore("DSN=screenapp-none;PWD=hunter2"));
    const error = await store.read("user:a").catch((reason) => reason);
    expect(error.message).toContain("Data source name not found");
    expect(JSON.stringify([error, error.stack])).not.toContain("hunter2");
  });
});
