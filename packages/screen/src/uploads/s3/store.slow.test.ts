import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { uploadStoreContract, visit } from "screenapp/testing";
import { afterAll, beforeAll, beforeEach, describe, expect, it, vi } from "vitest";
import { needs } from "../../../../../test/needs.ts";
import { project, run, start } from "../../../../cli/test/run-cli.ts";
import { freePort } from "../../../../stores/test/daemon.ts";
import { startFront } from "../../../../stores/test/front.ts";
import { programs } from "../../../../stores/test/programs.ts";
import { startS3, useEnvironment } from "../../../../stores/test/s3.ts";
import { fileOf, Post } from "../../../test/post.ts";
import { S3Uploads } from "./store.ts";

const MIB = 2 ** 20;
const HOUR = 3_600_000;
const Bucket = "uploads";
const idOf = (n) => String(n).padStart(32, "0");
const bytesOf = (size) => fileOf(size).stream();

needs(
  programs.weed,
  "uploads in SeaweedFS",
  "seaweedfs, which .ci/servers installs",
)(() => {
  let server;
  let prefix;
  let temporary;
  let ahead;
  let tests = 0;
  beforeAll(async () => {
    server = await startS3();
    await server.untilWritable();
  });
  afterAll(() => server?.stop());
  beforeEach(() => {
    [prefix, ahead, temporary] = [`test ${tests++}/ü+/`, 0, mkdtempSync(join(tmpdir(), "screenapp-s3-"))];
    useEnvironment({ ...server.env, TMPDIR: temporary });
    return () => rmSync(temporary, { recursive: true });
  });

  // Only the store's clock moves, since the server refuses a request that was signed at another time.
  const advance = (milliseconds) => {
    ahead += milliseconds;
  };
  const url = () => `s3://${Bucket}/${prefix}`;
  const open = (pageSize) => new S3Uploads(url(), { now: () => Date.now() + ahead, pageSize });
  const contents = () => server.contents(prefix);

  describe("the contract", () => uploadStoreContract(it, () => open(), { advance }));

  it("sends each part before it takes in the next, and removes them if the upload breaks off", async () => {
    const sent = [];
    async function* bytes() {
      for (let part = 0; part < 3; part++) {
        yield Buffer.alloc(5 * MIB);
        const [{ Key, UploadId }] = (await server.client.listMultipartUploads({ Bucket, Prefix: prefix }))
          .Uploads;
        sent.push((await server.client.listParts({ Bucket, Key, UploadId })).Parts.length);
      }
      throw new Error("Hung up");
    }
    await expect(open().put(idOf(1), bytes())).rejects.toThrow("Hung up");
    expect([sent, await contents()]).toEqual([[1, 2, 3], { objects: [], unfinished: [] }]);
  });

  it("sweeps page by page what was abandoned, but not what is kept or is not its own", async () => {
    const uploads = open(2);
    for (let n = 0; n < 9; n++) await uploads.put(idOf(n), bytesOf(10));
    const until = new Date(Date.now() + 100 * HOUR);
    for (const n of [1, 2, 8]) {
      await uploads.keep(idOf(n), new Date(Date.now() + 30 * HOUR));
      await uploads.keep(idOf(n), until);
    }
    const others = [idOf(3), `inner/${idOf(4)}.upload`, "notes.txt"];
    for (const name of others) await server.client.putObject({ Bucket, Key: prefix + name, Body: "x" });

    await uploads.sweep();
    expect((await contents()).objects).toHaveLength(9 + 3 + others.length);
    advance(48 * HOUR);
    await uploads.sweep();
    const kept = [1, 2, 8].flatMap((n) => [
      `${idOf(n)}.upload`,
      `${idOf(n)}.upload.until-000${until.getTime()}`,
    ]);
    expect((await contents()).objects).toEqual([...kept, ...others].sort());
    advance(53 * HOUR);
    await uploads.sweep();
    expect((await contents()).objects).toEqual(others);
  });

  it("sweeps page by page the parts that killed servers left, once they are a day old", async () => {
    const names = [...[1, 2, 3, 4, 5].map((n) => `${idOf(n)}.upload`), "backup.tar"];
    for (const name of names) {
      const object = { Bucket, Key: prefix + name };
      const { UploadId } = await server.client.createMultipartUpload(object);
      await server.client.uploadPart({ ...object, UploadId, PartNumber: 1, Body: "x" });
    }
    advance(23 * HOUR);
    await open(2).sweep();
    expect((await contents()).unfinished).toEqual(names);
    advance(2 * HOUR);
    await open(2).sweep();
    expect((await contents()).unfinished).toEqual(["backup.tar"]);
  });

  it("sweeps by itself once it is opened", async () => {
    await server.client.putObject({ Bucket, Key: `${prefix}${idOf(1)}.upload`, Body: "x" });
    advance(25 * HOUR);
    await open().open();
    await expect.poll(async () => (await contents()).objects, { timeout: 20_000 }).toEqual([]);
  });

  it("fetches a large upload once, into a temporary file that any process sweeps", async () => {
    const uploads = open();
    await uploads.put(idOf(1), bytesOf(2 * MIB));
    await uploads.put(idOf(2), bytesOf(MIB));
    for (const n of [1, 2, 1]) await uploads.get(idOf(n));
    await open().sweep();
    expect(readdirSync(temporary)).toHaveLength(1);
    advance(2 * HOUR);
    await open().sweep();
    expect(readdirSync(temporary)).toEqual([]);
    expect(await (await uploads.get(idOf(1))).slice(-3).text()).toBe("end");
  });

  describe("in an app", () => {
    async function upload(size, uploads = url()) {
      const page = await visit(Post, { uploads });
      page.attach("Proof", fileOf(size));
      await page.press("Continue");
      return page;
    }

    it("reaches the action, and is kept by a draft", async () => {
      const page = await upload(6 * MIB);
      await page.press("Save");
      expect((await contents()).objects).toEqual([expect.any(String), expect.stringContaining(".until-")]);
      await page.back();
      await page.press("Send");
      expect(page.text).toContain(`${6 * MIB} bytes, up to end`);
    });

    it("leaves nothing of a file that is too large", async () => {
      expect((await upload(26 * MIB)).status).toBe(422);
      expect(await contents()).toEqual({ objects: [], unfinished: [] });
    });

    it("gives a 503 while the server is away, and goes on when it is back", async () => {
      const logged = vi.spyOn(console, "error").mockImplementation(() => {});
      const front = await startFront(await freePort());
      vi.stubEnv("AWS_ENDPOINT_URL", `http://localhost:${front.port}`);
      const page = await upload(11 * MIB);
      expect([page.status, String(logged.mock.calls[0]?.[1])]).toEqual([
        503,
        expect.stringContaining("bucket"),
      ]);
      front.target = server.port;
      await page.reload();
      await page.press("Send");
      expect(page.text).toContain("up to end");
      front.stop();
    });

    it("gives a 500 and logs the cause if the key is wrong", async () => {
      const logged = vi.spyOn(console, "error").mockImplementation(() => {});
      vi.stubEnv("AWS_SECRET_ACCESS_KEY", "wrong");
      expect((await upload(11 * MIB)).status).toBe(500);
      expect(String(logged.mock.calls[0][1])).toContain("SignatureDoesNotMatch");
    });
  });

  it("is opened by serve, which does not start on a bucket that is missing", async () => {
    const app = `import { ScreenApp } from "screenapp"; export default class extends ScreenApp { mainScreen() {} }`;
    const [folder, args] = [project({ "app.mjs": app }), ["serve", "app.mjs", "--port", "0"]];
    expect(await run(folder, args, { ...server.env, SCREENAPP_UPLOADS: "s3://missing" })).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^screenapp: Cannot open the bucket .*"missing".*NoSuchBucket/),
    });
    await start(folder, args, { ...server.env, SCREENAPP_UPLOADS: url() }).printed(/Serving/);
  });
});

it.each(["s3://", "s3:bucket", "s3://me:hunter2@bucket/a", "s3://bucket/a?region=eu", "gs://bucket/a"])(
  "refuses uploads: %s at once, and shows no secret",
  (uploads) => {
    expect(() => Post.app({ uploads })).toThrow(/^(?!.*hunter2).*a folder or s3:\/\/bucket\/prefix/);
  },
);
