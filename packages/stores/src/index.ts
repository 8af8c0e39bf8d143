export { notLoaded } from "./driver.ts";
export { type Duration, toSeconds } from "./duration.ts";
export { openStore } from "./open/open-store.ts";
export { resolveStore } from "./open/resolve-store.ts";
export { announce, type BackEnd, withBackEnds } from "./start-up.ts";
export {
  type ClientStore,
  type Store,
  type StoreEntry,
  StoreUnavailableError,
  ValueTooLargeError,
  type WriteOptions,
} from "./store.ts";
export { suggest } from "./suggest.ts";
export { reportIfUnheard } from "./unheard.ts";
export { hearWarnings, warn } from "./warnings.ts";
