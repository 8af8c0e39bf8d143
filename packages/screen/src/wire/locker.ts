export { digest } from "./digest.ts";
export { EncryptedRecord as Locker, newTicket } from "./encrypted-record.ts";
