import type { Store } from "../store.ts";
import { Address } from "./address.ts";

/**
 * Opens a store from its URL: `memory:`, `file:`, `lmdb:`, `sqlite:`, `postgres:`, `mysql:`, `redis:`,
 * `valkey:`, `memcached:`, `odbc:` or `tiered:`. It loads only that store and its driver, and connects to a
 * server at first use. `?prefix=shop:` on any of them limits the store to keys with that prefix.
 *
 * @example
 * app.use(sessions({ store: await openStore("redis://localhost") }));
 */
export async function openStore(url: string): Promise<Store> {
  const address = new Address(String(url).trim());
  const prefix = address.take("prefix");
  const store = await open(address);
  if (prefix === undefined) return store;
  try {
    return { ...store, ...(await import("../prefixed/index.ts")).prefixed(store, prefix) };
  } catch (cause) {
    await store.close?.();
    throw new TypeError("A store's prefix is printable ASCII without spaces.", { cause });
  }
}

async function open(address: Address): Promise<Store> {
  switch (address.scheme) {
    case "memory": {
      const limits = { maxRecords: address.number("maxRecords"), maxBytes: address.number("maxBytes") };
      address.refuseOthers();
      return (await import("../memory/index.ts")).memoryStore(limits);
    }
    case "file": {
      const maxFiles = address.number("maxFiles");
      return (await import("../file/index.ts")).fileStore(address.path(), { maxFiles });
    }
    case "lmdb":
      return (await import("../lmdb/index.ts")).lmdbStore(address.path());
    case "sqlite":
    case "postgres":
    case "postgresql":
    case "mysql":
    case "mariadb": {
      const options = tableOptions(address);
      return (await import("../sql/index.ts")).sqlStore(address.url(), options);
    }
    case "odbc": {
      const valueType = address.take("valueType");
      const options = { ...tableOptions(address), types: valueType ? { value: valueType } : {} };
      address.refuseOthers();
      return (await import("../odbc/index.ts")).odbcStore(address.place, options);
    }
    case "redis":
    case "rediss":
    case "valkey":
    case "valkeys":
      return (await import("../redis/index.ts")).redisStore(address.url());
    case "memcached":
      return (await import("../memcached/index.ts")).memcachedStore(address.url());
    case "tiered":
      return openTiered(address);
    default:
      throw new TypeError(
        `${address.scheme ? `There is no store for "${address.scheme}:". ` : ""}A store URL starts with ` +
          "memory:, file:, lmdb:, sqlite:, postgres:, mysql:, redis:, valkey:, memcached:, odbc: or tiered:.",
      );
  }
}

function tableOptions(address: Address): import("../odbc/index.ts").OdbcStoreOptions {
  const column = (name: string): [string, string | undefined] => [name, address.take(`${name}Column`)];
  const columns = Object.fromEntries(["key", "value", "version", "expiresAt"].map(column));
  return { table: address.take("table"), install: address.flag("install"), columns };
}

async function openTiered(address: Address): Promise<Store> {
  const [cacheUrl, durableUrl] = [address.take("cache"), address.take("durable")];
  const options = { sharedCache: address.flag("sharedCache"), cacheSeconds: address.number("cacheSeconds") };
  address.refuseOthers();
  if (!cacheUrl || !durableUrl) throw new TypeError("A tiered URL is tiered:?cache=URL&durable=URL.");
  const { tieredStore } = await import("../tiered/index.ts");
  const cache = await openStore(cacheUrl);
  let durable: Store | undefined;
  const close = async (): Promise<void> => void (await Promise.all([cache.close?.(), durable?.close?.()]));
  try {
    durable = await openStore(durableUrl);
    const migrations = "migrations" in durable && { migrations: durable.migrations };
    return { ...tieredStore({ cache, durable, ...options }), ...migrations, close };
  } catch (error) {
    await close();
    throw error;
  }
}
