import { openStore } from "screenapp/session";
import { afterAll, beforeAll, it } from "vitest";
import { needs } from "../../../test/needs.ts";
import { storeContract } from "../../testing/src/store-contract.ts";
import { useClock } from "../test/clock.ts";
import { sharedStores } from "../test/servers.ts";

for (const { name, found, install, start } of sharedStores) {
  needs(
    found,
    name,
    install,
  )(() => {
    let server: { url: string; stop(): Promise<void> };
    beforeAll(async () => {
      server = await start();
    });
    afterAll(() => server?.stop());
    storeContract(it, () => openStore(server.url), { advance: useClock() });
  });
}
