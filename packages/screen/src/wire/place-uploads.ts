import { isFault, ownerOf, type Params, slotName, type Upload, type UploadFault } from "@screenapp/questions";

/**
 * Puts the files that a request brought among the params. A lone file replaces the one before.
 * One of several goes after those that its field still has, which close up where one was removed.
 */
export function placeUploads(
  params: Params,
  sent: ReadonlyMap<string, Upload | UploadFault> | undefined,
): void {
  if (!sent && params.files.size === 0) return;
  const byField = new Map<string, Upload[]>();
  const add = (field: string, upload: Upload): void => {
    const uploads = byField.get(field) ?? [];
    const isThere = uploads.some(({ name, sha256 }) => name === upload.name && sha256 === upload.sha256);
    byField.set(field, isThere ? uploads : [...uploads, upload]);
  };

  const held = [...params.files].filter(([name]) => ownerOf(name) !== name);
  const numberIn = (slot: string): number => Number.parseInt(slot.slice(ownerOf(slot).length + 1), 10);
  for (const [slot, upload] of held.sort(([one], [other]) => numberIn(one) - numberIn(other))) {
    params.delete(slot);
    add(ownerOf(slot), upload);
  }
  for (const [name, upload] of sent ?? []) {
    if (isFault(upload)) continue;
    if (ownerOf(name) === name) params.setFile(name, upload);
    else add(ownerOf(name), upload);
  }
  for (const [field, uploads] of byField) {
    for (const [index, upload] of uploads.entries()) params.setFile(slotName(field, index + 1), upload);
  }
}
