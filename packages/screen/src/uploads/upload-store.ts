/**
 * Where uploads wait until an action takes them. Ids are 32 hex digits that the framework makes.
 *
 * @example
 * const uploads: UploadStore = new DatabaseUploads(db);
 * Permit.app({ uploads });
 */
export interface UploadStore {
  /** Keeps the bytes for a day. If `bytes` throws, keeps nothing and throws the same. */
  put(id: string, bytes: AsyncIterable<Uint8Array>): Promise<void>;
  /** The bytes, or `undefined` if they are gone. */
  get(id: string): Promise<Blob | undefined>;
  /** Keeps the bytes at least until then, if they are still there. */
  keep(id: string, until: Date): Promise<void>;
  delete(id: string): Promise<void>;
}
