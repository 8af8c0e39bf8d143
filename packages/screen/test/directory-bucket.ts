import { createHash, randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";

const xml = (name: string, parts: object): string =>
  `<${name}>${Object.entries(parts)
    .flatMap(([tag, value]) => [value ?? []].flat().map((one) => [tag, one]))
    .map(([tag, one]) => (typeof one === "object" ? xml(tag, one) : `<${tag}>${one}</${tag}>`))
    .join("")}</${name}>`;

const hash = (text: string) => createHash("md5").update(text).digest("hex");

/**
 * A stand-in for one of Amazon's buckets, in memory. It keeps the documented rules of a directory bucket: a
 * session comes first, a prefix must end in "/", lists are in no order, and there is no upload id marker.
 * With `isLocked` it also refuses a write that has no checksum, as a bucket with Object Lock does.
 */
export async function startDirectoryBucket({ isLocked = false } = {}) {
  const objects = new Map<string, { bytes: Buffer; at: string }>();
  const unfinished = new Map<string, { Key: string; Initiated: string; parts: Buffer[] }>();

  function answer(method: string, url: URL, headers, body: Buffer): [number, (string | Buffer)?] {
    const query = Object.fromEntries(url.searchParams);
    const Key = decodeURIComponent(url.pathname.replace(/^\/[^/]*\/*/, ""));
    const now = new Date().toISOString();
    const refuse = (Code: string, Message = "", status = 400): [number, string] => [
      status,
      xml("Error", { Code, Message }),
    ];
    function page<T extends { Key: string }>(all: T[], after = "", size = "1000") {
      const rest = all
        .filter(({ Key }) => Key.startsWith(query.prefix ?? "") && hash(Key) > after)
        .sort((one, other) => (hash(one.Key) < hash(other.Key) ? -1 : 1));
      const items = rest.slice(0, Number(size));
      const IsTruncated = rest.length > items.length;
      return { items, IsTruncated, next: IsTruncated ? hash(items.at(-1)?.Key ?? "") : undefined };
    }

    if ("session" in query) {
      const Expiration = new Date(Date.now() + 300_000).toISOString();
      const Credentials = { AccessKeyId: "a", SecretAccessKey: "b", SessionToken: "c", Expiration };
      return [200, xml("CreateSessionResult", { Credentials })];
    }
    if (!headers["x-amz-s3session-token"]) return refuse("AccessDenied", "No session", 403);
    if (query.prefix && !query.prefix.endsWith("/"))
      return refuse("InvalidRequest", "The prefix must end in /");
    if ("upload-id-marker" in query) return refuse("InvalidRequest", "No upload id marker");
    if (isLocked && method === "PUT" && !headers["x-amz-checksum-crc32"])
      return refuse(
        "InvalidRequest",
        "Content-MD5 OR x-amz-checksum- HTTP header is required with Object Lock",
      );

    if ("list-type" in query) {
      const all = [...objects].map(([Key, { bytes, at }]) => ({ Key, Size: bytes.length, LastModified: at }));
      const shown = all.filter(
        ({ Key }) => !query.delimiter || !Key.slice(query.prefix?.length).includes("/"),
      );
      const { items, IsTruncated, next } = page(shown, query["continuation-token"], query["max-keys"]);
      return [200, xml("ListBucketResult", { Contents: items, IsTruncated, NextContinuationToken: next })];
    }
    if ("uploads" in query && method === "GET") {
      const all = [...unfinished].map(([UploadId, { Key, Initiated }]) => ({ Key, UploadId, Initiated }));
      const { items, IsTruncated, next } = page(all, query["key-marker"], query["max-uploads"]);
      return [200, xml("ListMultipartUploadsResult", { Upload: items, IsTruncated, NextKeyMarker: next })];
    }
    if ("uploads" in query) {
      const UploadId = randomUUID();
      unfinished.set(UploadId, { Key, Initiated: now, parts: [] });
      return [200, xml("InitiateMultipartUploadResult", { UploadId })];
    }
    if (query.uploadId) {
      const { parts } = unfinished.get(query.uploadId) ?? {};
      if (!parts) return refuse("NoSuchUpload", "", 404);
      if (method === "PUT") parts[Number(query.partNumber) - 1] = body;
      else unfinished.delete(query.uploadId);
      if (method !== "POST") return [200];
      objects.set(Key, { bytes: Buffer.concat(parts), at: now });
      return [200, xml("CompleteMultipartUploadResult", { Key })];
    }
    if (method === "GET")
      return objects.has(Key) ? [200, objects.get(Key)?.bytes] : refuse("NoSuchKey", "", 404);
    if (method === "PUT") objects.set(Key, { bytes: body, at: now });
    else objects.delete(Key);
    return [200];
  }

  const server = createServer(async (request, response) => {
    const url = new URL(request.url ?? "", "http://bucket");
    const [status, body] = answer(request.method ?? "", url, request.headers, await buffer(request));
    response.writeHead(status, { ETag: '"1"' }).end(body);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  return {
    endpoint: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    objects,
    unfinished,
    stop: () => server.close().closeAllConnections(),
  };
}
