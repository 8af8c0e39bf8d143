export {
  type ClientStore,
  type Duration,
  openStore,
  resolveStore,
  type Store,
  type StoreEntry,
  StoreUnavailableError,
  toSeconds,
  ValueTooLargeError,
  type WriteOptions,
} from "@screenapp/stores";
export type { Attachment } from "./attachment.ts";
export { clientAddress, isHttps, type TrustProxy } from "./client.ts";
export type { KeyCodec } from "./codecs.ts";
export type { CookieOptions } from "./cookie-transport.ts";
export type { IdGenerator } from "./ids.ts";
export type { ForeignSession } from "./import.ts";
export type { SessionLoader } from "./middleware.ts";
export type { Serializer } from "./serializers.ts";
export type { ListedSession, Session } from "./session.ts";
export { type Sessions, sessions } from "./sessions.ts";
export type { SessionOptions } from "./settings.ts";
export type { Transport } from "./transport.ts";
