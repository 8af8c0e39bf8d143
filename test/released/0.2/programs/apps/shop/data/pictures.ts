import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import type { Product } from "./products.ts";
import { COLOURS } from "./range.ts";
import type { Database } from "./tables.ts";

export interface Picture {
  type: string;
  bytes: Uint8Array;
}

/** How each format begins, in hex. SVG is not among them, since it can hold a script. */
const SIGNATURES = {
  "image/png": /^89504e470d0a1a0a/,
  "image/jpeg": /^ffd8ff/,
  "image/gif": /^474946383[79]61/,
  "image/webp": /^52494646.{8}57454250/,
};

export const PICTURE_TYPES = Object.keys(SIGNATURES);

/** Goes by the bytes. A file's name and declared type are only the browser's claim. */
export async function readPicture(file: Blob): Promise<Picture | undefined> {
  const bytes = Buffer.from(await file.arrayBuffer());
  const start = bytes.toString("hex", 0, 12);
  const [type] = Object.entries(SIGNATURES).find(([, signature]) => signature.test(start)) ?? [];
  return type === undefined ? undefined : { type, bytes };
}

export async function savePicture(tx: Database, productId: string, picture: Picture): Promise<void> {
  await tx
    .insertInto("shopPictures")
    .values({ productId, ...picture })
    .onConflict((conflict) => conflict.column("productId").doUpdateSet(picture))
    .execute();
  const pictureHash = createHash("sha256").update(picture.bytes).digest("hex").slice(0, 16);
  await tx.updateTable("shopProducts").set({ pictureHash }).where("id", "=", productId).execute();
}

/** The uploaded picture, or else the product's drawing in one of its colours. */
export async function pictureOf(db: Database, product: Product, colour = ""): Promise<Picture> {
  if (product.pictureHash !== null) {
    const pictures = db.selectFrom("shopPictures").select(["type", "bytes"]);
    return pictures.where("productId", "=", product.id).executeTakeFirstOrThrow();
  }
  const paint = COLOURS[product.colours.includes(colour) ? colour : (product.colours[0] ?? "")];
  const drawing = await readFile(new URL(`../drawings/${product.drawing}.svg`, import.meta.url), "utf8");
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 320" color="${paint}">
    <rect width="400" height="320" fill="#f7f5f0"/><rect width="400" height="320" fill="currentColor" opacity=".11"/>
    <circle cx="200" cy="156" r="132" fill="#fff" opacity=".6"/>${drawing}</svg>`;
  return { type: "image/svg+xml", bytes: Buffer.from(svg) };
}
