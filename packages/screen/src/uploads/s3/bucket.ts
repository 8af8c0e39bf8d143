import type * as Sdk from "@aws-sdk/client-s3";
import { createClient, explained } from "./client.ts";
import { PART_BYTES, partsOf } from "./parts.ts";

/** `writtenAt` is by the bucket's clock. */
export interface Listed {
  name: string;
  size: number;
  writtenAt: number;
}

/** An object whose parts were never put together. Not every server says when it was begun. */
export interface Unfinished {
  name: string;
  uploadId: string;
  begunAt: number | undefined;
}

const ADDRESS = /^s3:\/\/([\w.-]{3,255})(?:\/([^?#]*))?$/i;

/** How Amazon ends the name of a directory bucket, and of an access point to one. */
const DIRECTORY_BUCKET = /--xa?-s3$/;

/** The objects under one prefix of a bucket, by their names there. */
export class Bucket {
  /** A directory bucket (S3 Express) lists only by prefixes that end in "/", and in no order. */
  readonly isDirectory: boolean;
  readonly #bucket: string;
  readonly #prefix: string;
  readonly #pageSize: number;
  #client: Promise<Sdk.S3> | undefined;

  constructor(url: string, pageSize = 1000) {
    const [, bucket, path = ""] = ADDRESS.exec(url) ?? [];
    if (!bucket) {
      throw new TypeError(
        "`uploads` is a folder or s3://bucket/prefix. The endpoint and the credentials are not part of it: " +
          "set AWS_ENDPOINT_URL, AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY.",
      );
    }
    this.#bucket = bucket;
    this.isDirectory = DIRECTORY_BUCKET.test(bucket);
    this.#prefix = path
      .split("/")
      .filter(Boolean)
      .map((folder) => `${folder}/`)
      .join("");
    this.#pageSize = pageSize;
  }

  /** Holds one part in memory at a time. If anything fails, the parts that were sent are removed. */
  async write(name: string, bytes: AsyncIterable<Uint8Array>): Promise<void> {
    const object = this.#object(name);
    const Parts: Sdk.CompletedPart[] = [];
    let UploadId: string | undefined;
    try {
      for await (const Body of partsOf(bytes)) {
        if (!UploadId && Body.length < PART_BYTES)
          return void (await this.#ask((s3) => s3.putObject({ ...object, Body })));
        if (Body.length === 0) break;
        // Parts may carry only the checksum that the upload began with, which its end must then repeat.
        const ChecksumAlgorithm = await this.#ask(checksumAlgorithm);
        UploadId ??= (await this.#ask((s3) => s3.createMultipartUpload({ ...object, ChecksumAlgorithm })))
          .UploadId;
        const part = { ...object, UploadId, PartNumber: Parts.length + 1, Body, ChecksumAlgorithm };
        const { ETag, ChecksumCRC32 } = await this.#ask((s3) => s3.uploadPart(part));
        Parts.push({ PartNumber: part.PartNumber, ETag, ...(ChecksumAlgorithm && { ChecksumCRC32 }) });
      }
      await this.#ask((s3) =>
        s3.completeMultipartUpload({ ...object, UploadId, MultipartUpload: { Parts } }),
      );
    } catch (error) {
      // What cannot be removed now is left to the sweep.
      if (UploadId) await this.abort(name, UploadId).catch(() => {});
      throw error;
    }
  }

  /** Writes an object that says all by its name. */
  async mark(name: string): Promise<void> {
    await this.#ask((s3) => s3.putObject({ ...this.#object(name), Body: new Uint8Array() }));
  }

  /** What `take` makes of an object's bytes, or undefined if there is none. */
  read<T>(name: string, take: (bytes: AsyncIterable<Uint8Array>) => Promise<T>): Promise<T | undefined> {
    return this.#ask(async (s3) => {
      const found = await s3.getObject(this.#object(name)).catch(ignoring("NoSuchKey"));
      return found && take(found.Body as AsyncIterable<Uint8Array>);
    });
  }

  async remove(name: string): Promise<void> {
    await this.#ask((s3) => s3.deleteObject(this.#object(name)).catch(ignoring("NoSuchKey")));
  }

  async abort(name: string, UploadId: string): Promise<void> {
    await this.#ask((s3) =>
      s3.abortMultipartUpload({ ...this.#object(name), UploadId }).catch(ignoring("NoSuchUpload")),
    );
  }

  /** The objects whose names start so, in any order. Only in a directory bucket does it look into folders. */
  async *list(start: string): AsyncGenerator<Listed> {
    const query = {
      Bucket: this.#bucket,
      Prefix: this.#prefix + start,
      Delimiter: this.isDirectory ? undefined : "/",
      MaxKeys: this.#pageSize,
    };
    let ContinuationToken: string | undefined;
    do {
      const page = await this.#ask((s3) => s3.listObjectsV2({ ...query, ContinuationToken }));
      for (const { Key, Size = 0, LastModified } of page.Contents ?? [])
        yield { name: this.#nameOf(Key), size: Size, writtenAt: Number(LastModified) };
      ContinuationToken = page.IsTruncated ? page.NextContinuationToken : undefined;
    } while (ContinuationToken);
  }

  async *unfinished(): AsyncGenerator<Unfinished> {
    let isEmpty = true;
    for await (const upload of this.#unfinishedUnder(this.#prefix)) {
      isEmpty = false;
      yield upload;
    }
    if (!isEmpty || this.#prefix === "") return;
    // MinIO takes the prefix for one object's whole name, and lists others only when it is given none.
    try {
      yield* this.#unfinishedUnder(undefined);
    } catch (error) {
      // The credentials may be good for our prefix alone.
      if (((error as Error).cause as Error | undefined)?.name !== "AccessDenied") throw error;
    }
  }

  async *#unfinishedUnder(Prefix: string | undefined): AsyncGenerator<Unfinished> {
    const query = { Bucket: this.#bucket, Prefix, MaxUploads: this.#pageSize };
    let after: Pick<Sdk.ListMultipartUploadsRequest, "KeyMarker" | "UploadIdMarker"> | undefined = {};
    while (after) {
      const page: Sdk.ListMultipartUploadsOutput = await this.#ask((s3) =>
        s3.listMultipartUploads({ ...query, ...after }),
      );
      for (const { Key, UploadId = "", Initiated } of page.Uploads ?? []) {
        if (Key?.startsWith(this.#prefix))
          yield { name: this.#nameOf(Key), uploadId: UploadId, begunAt: Initiated?.getTime() };
      }
      const { IsTruncated, NextKeyMarker: KeyMarker, NextUploadIdMarker: UploadIdMarker } = page;
      after = IsTruncated && (KeyMarker || UploadIdMarker) ? { KeyMarker, UploadIdMarker } : undefined;
    }
  }

  /** When the first part of an unfinished object arrived, if one has. */
  async firstPartAt({ name, uploadId: UploadId }: Unfinished): Promise<number | undefined> {
    const query = { ...this.#object(name), UploadId, MaxParts: 1 };
    const found = await this.#ask((s3) => s3.listParts(query).catch(ignoring("NoSuchUpload")));
    return found?.Parts?.[0]?.LastModified?.getTime();
  }

  async #ask<T>(request: (s3: Sdk.S3) => Promise<T>): Promise<T> {
    this.#client ??= createClient();
    return request(await this.#client).catch((cause) => {
      throw explained(cause, this.#bucket);
    });
  }

  #object(name: string): { Bucket: string; Key: string } {
    return { Bucket: this.#bucket, Key: this.#prefix + name };
  }

  #nameOf(key = ""): string {
    return key.slice(this.#prefix.length);
  }
}

async function checksumAlgorithm({ config }: Sdk.S3): Promise<"CRC32" | undefined> {
  return (await config.requestChecksumCalculation()) === "WHEN_SUPPORTED" ? "CRC32" : undefined;
}

function ignoring(name: string): (error: Error) => undefined {
  return (error) => {
    if (error.name !== name) throw error;
  };
}
