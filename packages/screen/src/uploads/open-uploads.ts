import { announce } from "@screenapp/stores";
import { UploadDirectory } from "./directory.ts";
import { S3Uploads } from "./s3/store.ts";
import type { UploadStore } from "./upload-store.ts";

/** The `uploads` option as a store. Nothing is touched before its first use. */
export function openUploads(source: string | UploadStore): UploadStore {
  if (typeof source !== "string") return source;
  // Any other URL would make a local folder of that name, which no other server sees.
  if (!/^s3:|^(?!file:)[a-z][a-z\d+]+:\/\//i.test(source)) return new UploadDirectory(source);
  const uploads = new S3Uploads(source);
  announce({ name: "the bucket for uploads", open: () => uploads.open() });
  return uploads;
}
