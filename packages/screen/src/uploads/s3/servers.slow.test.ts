import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { uploadStoreContract } from "screenapp/testing";
import { afterAll, beforeAll, beforeEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { needs } from "../../../../../test/needs.ts";
import { programs } from "../../../../stores/test/programs.ts";
import { range, tempFolder } from "../../../../stores/test/records.ts";
import { s3Environment, startMinio, useEnvironment } from "../../../../stores/test/s3.ts";
import { startDirectoryBucket } from "../../../test/directory-bucket.ts";
import { fileOf } from "../../../test/post.ts";
import { S3Uploads } from "./store.ts";

const MIB = 2 ** 20;
const HOUR = 3_600_000;
const idOf = (n) => String(n).padStart(32, "0");
const bytesOf = (size) => fileOf(size).stream();

let ahead = 0;
beforeEach(() => {
  ahead = 0;
});
const advance = (milliseconds) => {
  ahead += milliseconds;
};
const open = (url, pageSize) => new S3Uploads(url, { now: () => Date.now() + ahead, pageSize });

needs(
  programs.minio,
  "uploads in MinIO",
  "minio, which .ci/servers installs",
)(() => {
  const Bucket = "uploads";
  let server;
  let prefix;
  let tests = 0;
  beforeAll(async () => {
    server = await startMinio();
  });
  afterAll(() => server?.stop());
  beforeEach(() => {
    prefix = `test ${tests++}/`;
    useEnvironment(server.env);
  });
  const url = () => `s3://${Bucket}/${prefix}`;

  describe("the contract", () => uploadStoreContract(it, () => open(url()), { advance }));

  it("sweeps the parts that killed servers left under its prefix, though MinIO lists none by prefix", async () => {
    const others = [`${prefix}backup.tar`, `test x/${idOf(1)}.upload`];
    const keys = [...others, ...range(3).map((n) => `${prefix}${idOf(n)}.upload`)];
    for (const Key of keys) await server.client.createMultipartUpload({ Bucket, Key });
    const listed = async (Prefix) =>
      (await server.client.listMultipartUploads({ Bucket, Prefix })).Uploads ?? [];
    const left = async () => (await Promise.all(keys.map(listed))).flat().map(({ Key }) => Key);
    expect(await listed(prefix)).toEqual([]);
    advance(23 * HOUR);
    await open(url(), 2).sweep();
    expect(await left()).toEqual(keys);
    advance(2 * HOUR);
    await open(url(), 2).sweep();
    expect(await left()).toEqual(others);
  });

  function inConfigFile() {
    const path = join(tempFolder(), "config");
    writeFileSync(path, "[default]\nrequest_checksum_calculation = when_supported\n");
    return { AWS_CONFIG_FILE: path };
  }

  it.each([
    ["nothing", false, () => ({})],
    ["WHEN_REQUIRED", false, () => ({ AWS_REQUEST_CHECKSUM_CALCULATION: "WHEN_REQUIRED" })],
    ["WHEN_SUPPORTED", true, () => ({ AWS_REQUEST_CHECKSUM_CALCULATION: "WHEN_SUPPORTED" })],
    ["the config file", true, inConfigFile],
  ])("stores a checksum, whole and in parts, as %s says: %s", async (_, hasChecksum, settings) => {
    useEnvironment({ ...server.env, AWS_RESPONSE_CHECKSUM_VALIDATION: "WHEN_SUPPORTED", ...settings() });
    const uploads = open(url());
    for (const size of [10, 11 * MIB]) {
      await uploads.put(idOf(size), bytesOf(size));
      expect(await (await uploads.get(idOf(size))).slice(-3).text()).toBe("end");
      const Key = `${prefix}${idOf(size)}.upload`;
      const { ChecksumCRC32 } = await server.client.headObject({ Bucket, Key, ChecksumMode: "ENABLED" });
      expect(ChecksumCRC32 !== undefined).toBe(hasChecksum);
      await uploads.delete(idOf(size));
    }
  });

  it("takes the manual's lifecycle rule", async () => {
    const [, json] = /title="lifecycle.json"\n(.*?)```/s.exec(
      readFileSync("docs/reference/uploads.md", "utf8"),
    );
    await server.client.putBucketLifecycleConfiguration({ Bucket, LifecycleConfiguration: JSON.parse(json) });
    expect((await server.client.getBucketLifecycleConfiguration({ Bucket })).Rules).toMatchObject([
      { Filter: { Prefix: "uploads/" }, NoncurrentVersionExpiration: { NoncurrentDays: 1 } },
    ]);
  });
});

describe("uploads in a stand-in for a directory bucket", () => {
  const url = "s3://shop--use1-az4--x-s3/uploads";
  async function start(rules) {
    const bucket = await startDirectoryBucket(rules);
    onTestFinished(() => bucket.stop());
    useEnvironment(s3Environment(bucket.endpoint));
    return bucket;
  }

  describe("the contract", () => uploadStoreContract(it, () => start().then(() => open(url)), { advance }));

  it("sweeps from lists in no order what was abandoned, but not what is kept or is not its own", async () => {
    const { objects, unfinished } = await start();
    const uploads = open(url, 2);
    for (const n of range(12)) await uploads.put(idOf(n), bytesOf(10));
    for (const n of range(6)) await uploads.keep(idOf(n), new Date(Date.now() + 100 * HOUR));
    const at = new Date().toISOString();
    const others = ["uploads/notes.txt", `uploads/${idOf(7)}/notes.txt`, `uploads/inner/${idOf(8)}/upload`];
    for (const key of others) objects.set(key, { bytes: Buffer.from("x"), at });
    for (const Key of [...range(5).map((n) => `uploads/${idOf(20 + n)}/upload`), "uploads/backup.tar"])
      unfinished.set(Key, { Key, Initiated: at, parts: [] });

    advance(48 * HOUR);
    await uploads.sweep();
    expect([objects.size, [...unfinished.keys()]]).toEqual([6 * 2 + others.length, ["uploads/backup.tar"]]);
    for (const n of range(6)) expect((await uploads.get(idOf(n))).size).toBe(10);
    advance(53 * HOUR);
    await uploads.sweep();
    expect([...objects.keys()]).toEqual(others);
  });

  it("names the setting that Object Lock needs, and works with it", async () => {
    await start({ isLocked: true });
    await expect(open(url).put(idOf(1), bytesOf(10))).rejects.toThrow("CHECKSUM_CALCULATION=WHEN_SUPPORTED");
    vi.stubEnv("AWS_REQUEST_CHECKSUM_CALCULATION", "WHEN_SUPPORTED");
    const uploads = open(url);
    await uploads.put(idOf(1), bytesOf(6 * MIB));
    await uploads.keep(idOf(1), new Date(Date.now() + 48 * HOUR));
    advance(47 * HOUR);
    expect((await uploads.get(idOf(1))).size).toBe(6 * MIB);
    await uploads.delete(idOf(1));
  });
});
