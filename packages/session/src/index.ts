export type { Attachment } from "./attachment.ts";
export { clientAddress, isHttps, type TrustProxy } from "./client.ts";
export type { ClientStore } from "./client-keeper.ts";
export type { KeyCodec } from "./codecs.ts";
export type { CookieOptions } from "./cookie-transport.ts";
export { type Duration, toSeconds } from "./duration.ts";
export type { IdGenerator } from "./ids.ts";
export type { ForeignSession } from "./import.ts";
export type { SessionLoader } from "./middleware.ts";
export { openStore } from "./open-store.ts";
export { resolveStore } from "./resolve-store.ts";
export type { Serializer } from "./serializers.ts";
export type { ListedSession, Session } from "./session.ts";
export { type Sessions, sessions } from "./sessions.ts";
export type { SessionOptions } from "./settings.ts";
export {
  type Store,
  type StoreEntry,
  StoreUnavailableError,
  ValueTooLargeError,
  type WriteOptions,
} from "./store.ts";
export type { Transport } from "./transport.ts";
