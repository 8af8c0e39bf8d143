import type { Store } from "./store.ts";

/** Opens a store from its URL, such as `memory:` or `file:.screenapp/store`. */
export async function openStore(url: string): Promise<Store> {
  if (url.startsWith("memory:")) return (await import("screenapp/stores/memory")).memoryStore();
  if (url.startsWith("file:")) {
    return (await import("screenapp/stores/file")).fileStore(url.replace(/^file:(\/\/)?/, ""));
  }
  throw new TypeError("A store URL starts with memory: or file:.");
}
