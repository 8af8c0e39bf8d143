import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { S3 } from "@aws-sdk/client-s3";
import { vi } from "vitest";
import { freePort, serverFolder, startDaemon } from "./daemon.ts";
import { programs } from "./programs.ts";

const credentials = { accessKeyId: "shop", secretAccessKey: "hunter2" };
// MinIO wants eight characters.
const MINIO_PASSWORD = "hunter22";

/** All that a client needs, so that it reads no file of the user's and asks no metadata service. */
export const s3Environment = (endpoint: string) => ({
  AWS_ENDPOINT_URL: endpoint,
  AWS_ACCESS_KEY_ID: credentials.accessKeyId,
  AWS_SECRET_ACCESS_KEY: credentials.secretAccessKey,
  AWS_EC2_METADATA_DISABLED: "true",
  AWS_CONFIG_FILE: "/dev/null",
  AWS_SHARED_CREDENTIALS_FILE: "/dev/null",
  AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED: "true",
});

/** Makes these the only AWS variables of this process, until the test ends. */
export function useEnvironment(env: Record<string, string>) {
  for (const name of Object.keys(process.env)) if (name.startsWith("AWS_")) vi.stubEnv(name, undefined);
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
}

/** SeaweedFS on loopback, with its telemetry off, and the bucket `uploads`. */
export async function startS3() {
  const folder = serverFolder();
  const { accessKeyId: accessKey, secretAccessKey: secretKey } = credentials;
  const identity = { name: "shop", credentials: [{ accessKey, secretKey }], actions: ["Admin"] };
  writeFileSync(join(folder, "s3.json"), JSON.stringify({ identities: [identity] }));
  const daemon = await startDaemon({
    program: programs.weed as string,
    folder,
    asSelf: true,
    env: { HOME: folder },
    async args(port) {
      const ports = [`-s3.port=${port}`, "-s3.port.iceberg=0"];
      for (const name of ["master.port", "volume.port", "filer.port"])
        ports.push(`-${name}=${await freePort()}`, `-${name}.grpc=${await freePort()}`);
      return [
        "server",
        `-dir=${folder}`,
        "-ip=127.0.0.1",
        "-ip.bind=127.0.0.1",
        "-master.telemetry=false",
        "-master.peers=none",
        "-master.volumeSizeLimitMB=512",
        "-volume.max=32",
        "-volume.minFreeSpace=0",
        `-filer.localSocket=${folder}/filer.sock`,
        "-s3",
        "-s3.config=s3.json",
        `-s3.localSocket=${folder}/s3.sock`,
        `-s3.port.grpc=${await freePort()}`,
        ...ports,
      ];
    },
    ready: /Start Seaweed S3 API Server/,
  });
  const endpoint = `http://127.0.0.1:${daemon.port}`;
  const env = s3Environment(endpoint);
  useEnvironment(env);
  const client = new S3({ endpoint, credentials, region: "us-east-1", forcePathStyle: true });
  const patiently = { timeout: 60_000, interval: 100 };
  try {
    await vi.waitFor(() => client.createBucket({ Bucket: "uploads" }), patiently);
  } catch (error) {
    await daemon.stop();
    throw error;
  }

  return {
    ...daemon,
    env,
    client,
    /** A new SeaweedFS takes one write, and holds the next back for about 15 seconds while it makes volumes. */
    async untilWritable() {
      const object = { Bucket: "uploads", Key: "ready", Body: Buffer.alloc(2 ** 20) };
      for (let writes = 0; writes < 3; writes++) await vi.waitFor(() => client.putObject(object), patiently);
    },
    /** The names of the objects under a prefix, and of those that are not finished. */
    async contents(Prefix: string) {
      const query = { Bucket: "uploads", Prefix };
      const names = (list: { Key?: string }[] = []) =>
        list.map(({ Key = "" }) => Key.slice(Prefix.length)).sort();
      return {
        objects: names((await client.listObjectsV2(query)).Contents),
        unfinished: names((await client.listMultipartUploads(query)).Uploads),
      };
    },
  };
}

/** MinIO on loopback, with its console and its check for updates off, and the bucket `uploads`. */
export async function startMinio() {
  const folder = serverFolder();
  const daemon = await startDaemon({
    program: programs.minio as string,
    folder,
    asSelf: true,
    env: {
      HOME: folder,
      MINIO_ROOT_USER: credentials.accessKeyId,
      MINIO_ROOT_PASSWORD: MINIO_PASSWORD,
      MINIO_BROWSER: "off",
      MINIO_UPDATE: "off",
      MINIO_CI_CD: "on",
    },
    args: (port) => ["server", "--address", `127.0.0.1:${port}`, join(folder, "data")],
    ready: /API: /,
  });
  const endpoint = `http://127.0.0.1:${daemon.port}`;
  const env = { ...s3Environment(endpoint), AWS_SECRET_ACCESS_KEY: MINIO_PASSWORD };
  useEnvironment(env);
  const client = new S3({
    endpoint,
    credentials: { ...credentials, secretAccessKey: MINIO_PASSWORD },
    region: "us-east-1",
    forcePathStyle: true,
  });
  await vi.waitFor(() => client.createBucket({ Bucket: "uploads" }), { timeout: 60_000, interval: 100 });
  return { ...daemon, env, client };
}
