export { type Duration, toSeconds } from "./duration.ts";
export {
  type Store,
  type StoreEntry,
  StoreUnavailableError,
  ValueTooLargeError,
  type WriteOptions,
} from "./store.ts";
