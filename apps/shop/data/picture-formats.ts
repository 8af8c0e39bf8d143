import type { Picture } from "./pictures.ts";

/** How each format begins, in hex, and whether a file of it runs to its end. SVG is not here, since it can hold a script. */
const FORMATS: Record<string, { start: RegExp; isWhole(bytes: Buffer): boolean }> = {
  "image/png": {
    start: /^89504e470d0a1a0a/,
    isWhole: (bytes) => bytes.includes("IDAT") && bytes.includes("\0\0\0\0IEND"),
  },
  "image/jpeg": { start: /^ffd8ff/, isWhole: isWholeJpeg },
  "image/gif": { start: /^474946383[79]61/, isWhole: (bytes) => bytes.subarray(-64).includes("\0;") },
  "image/webp": {
    start: /^52494646.{8}57454250/,
    isWhole: (bytes) => bytes.includes("VP8") && bytes.readUInt32LE(4) + 8 <= bytes.length,
  },
};

export const PICTURE_TYPES = Object.keys(FORMATS);

/** The picture, or what is wrong with it. It goes by the bytes: a file's name and type are only the browser's claim. */
export async function readPicture(file: Blob): Promise<Picture | string> {
  const bytes = Buffer.from(await file.arrayBuffer());
  const found = Object.entries(FORMATS).find(([, { start }]) => start.test(bytes.toString("hex", 0, 12)));
  if (!found) return "That file is not a PNG, JPEG, GIF or WebP picture";
  const [type, { isWhole }] = found;
  return isWhole(bytes)
    ? { type, bytes }
    : "That picture is cut short. Save it again, and choose the new file";
}

/** Skips the segments before the image's data, since one of them may hold a thumbnail with an end of its own. */
function isWholeJpeg(bytes: Buffer): boolean {
  let at = 2;
  while (at + 4 <= bytes.length && bytes[at + 1] !== 0xda)
    at += bytes[at + 1] === 0xff ? 1 : 2 + bytes.readUInt16BE(at + 2);
  return bytes.includes("ffd9", at, "hex");
}
