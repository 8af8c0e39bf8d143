import { openStore } from "screenapp/session";
import type { Migrations } from "screenapp/stores/sql";
import type { Invocation } from "./arguments.ts";
import { print, toJson, withProgress } from "./output.ts";

export async function migrate({ store: url, status, json }: Invocation): Promise<number> {
  const store = await openStore(url);
  try {
    const { migrations } = store as { migrations?: Migrations };
    const report = await withProgress(
      () => "Migrating",
      async () => ({
        installed: (status ? undefined : await migrations?.install()) ?? [],
        migrations: (await migrations?.status()) ?? [],
      }),
    );
    const stateOf = (name: string, applied: boolean): string =>
      report.installed.includes(name) ? "installed now" : applied ? "installed" : "pending";
    if (json) print(toJson(report));
    else if (!migrations) print("This store has no tables, and needs no migrations.");
    else for (const { name, applied } of report.migrations) print(`${name}  ${stateOf(name, applied)}`);
    return 0;
  } finally {
    await store.close?.();
  }
}
