import { checkKey } from "../keys.ts";
import type { StatStore } from "../record.ts";
import type { Store } from "../store.ts";

/**
 * A read-write view of the keys that start with `prefix`, so that apps can share one back end.
 * Closing the view leaves the back end open; sweeping it sweeps the whole back end.
 *
 * @example
 * const redis = await openStore("redis://localhost");
 * Shop.app({ store: prefixed(redis, "shop:") });
 */
export function prefixed(store: Store, prefix: string): Store {
  checkKey(prefix);
  const { scan, sweep, stat } = store as Partial<StatStore>;
  const view: Store & Partial<StatStore> = {
    read: (key) => store.read(prefix + key),
    write: (key, value, options) => store.write(prefix + key, value, options),
    delete: (key) => store.delete(prefix + key),
  };
  if (stat) view.stat = (key) => stat.call(store, prefix + key);
  if (sweep) view.sweep = () => sweep.call(store);
  if (scan) {
    view.scan = async function* (start) {
      for await (const entry of scan.call(store, prefix + start)) {
        yield { ...entry, key: entry.key.slice(prefix.length) };
      }
    };
  }
  return view;
}
