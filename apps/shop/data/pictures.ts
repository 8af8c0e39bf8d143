import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import type { Product } from "./products.ts";
import { COLOURS } from "./range.ts";
import type { Database } from "./tables.ts";

export interface Picture {
  type: string;
  bytes: Uint8Array;
}

/** With null, the product goes back to its drawing. */
export async function setPicture(tx: Database, productId: string, picture: Picture | null): Promise<void> {
  await tx.deleteFrom("shopPictures").where("productId", "=", productId).execute();
  if (picture)
    await tx
      .insertInto("shopPictures")
      .values({ productId, ...picture })
      .execute();
  const pictureHash = picture && createHash("sha256").update(picture.bytes).digest("hex").slice(0, 16);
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
