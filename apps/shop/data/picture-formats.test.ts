import { expect, it } from "vitest";
import { PNG } from "../test/steps.ts";
import { readPicture } from "./picture-formats.ts";

const GIF = Buffer.from("R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7", "base64");
const WEBP = Buffer.from("UklGRhoAAABXRUJQVlA4TA0AAAAvAAAAEAcQERGIiP4HAA==", "base64");
// Only the segments of one: a thumbnail with its own end, the start of the data, the data and the end.
const JPEG = Buffer.from("ffd8 ffe10006ffd8ffd9 ffda0002 1234 ffd9".replaceAll(" ", ""), "hex");

it.each([
  ["image/png", PNG],
  ["image/gif", GIF],
  ["image/webp", WEBP],
  ["image/jpeg", JPEG],
])("takes a whole %s, also with bytes after its end, and none that is cut short", async (type, bytes) => {
  for (const parts of [[bytes], [bytes, "more"]])
    expect(await readPicture(new Blob(parts))).toMatchObject({ type });
  for (let length = 0; length < bytes.length - (type === "image/png" ? 4 : 0); length++)
    expect(await readPicture(new Blob([bytes.subarray(0, length)])), `${length} bytes`).toBeTypeOf("string");
});
