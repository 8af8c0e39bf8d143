export const isUploadId = (text: string): boolean => /^[\da-f]{32}$/.test(text);

/** An id becomes part of a path or a key, so nothing else may pass for one. */
export function checkedId(id: string): string {
  if (isUploadId(id)) return id;
  throw new TypeError(`"${id}" is not an upload's id.`);
}
