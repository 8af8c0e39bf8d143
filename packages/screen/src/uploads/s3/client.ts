import { readFile } from "node:fs/promises";
import { homedir } from "node:os";
import { join } from "node:path";
import type * as Sdk from "@aws-sdk/client-s3";
import { notLoaded, StoreUnavailableError } from "@screenapp/stores";

// The client tries each request three times, which must fit in the minute that a proxy waits.
const CONNECT_MS = 4000;
const SILENCE_MS = 10_000;

/** The client finds its endpoint and credentials as every AWS tool does. */
export async function createClient(): Promise<Sdk.S3> {
  const { S3 } = await import("@aws-sdk/client-s3").catch(notLoaded("@aws-sdk/client-s3"));
  const { env } = process;
  const isElsewhere = Boolean(env.AWS_ENDPOINT_URL_S3 || env.AWS_ENDPOINT_URL);
  const config = await readFile(env.AWS_CONFIG_FILE || join(homedir(), ".aws", "config"), "utf8").catch(
    () => "",
  );
  /** Not every server knows the checksums that the client sends by default, so the default here is to send none. */
  const unlessSet = (setting: string): "WHEN_REQUIRED" | undefined =>
    env[`AWS_${setting.toUpperCase()}`] || new RegExp(`^${setting}\\s*=`, "m").test(config)
      ? undefined
      : "WHEN_REQUIRED";
  return new S3({
    // Other servers seldom have regions, or a host name for each bucket.
    region: env.AWS_REGION || env.AWS_DEFAULT_REGION || (isElsewhere ? "us-east-1" : undefined),
    forcePathStyle: isElsewhere,
    requestChecksumCalculation: unlessSet("request_checksum_calculation"),
    responseChecksumValidation: unlessSet("response_checksum_validation"),
    requestHandler: { connectionTimeout: CONNECT_MS, socketTimeout: SILENCE_MS },
  });
}

interface SdkError extends NodeJS.ErrnoException {
  $metadata?: { httpStatusCode?: number };
}

const NETWORK = /^(E(CONN|HOST|NET|AI_)\w+|ENOTFOUND|EPIPE|ETIMEDOUT|TimeoutError|RequestTimeout)$/;
const CHECKSUM_REMEDY = "Set AWS_REQUEST_CHECKSUM_CALCULATION=WHEN_SUPPORTED.";
const LOCAL_DISK = /^E(NOSPC|DQUOT|ROFS|NOENT)$/;

/** An outage is a `StoreUnavailableError`. Anything else, such as a wrong key, is for the operator to mend. */
export function explained(cause: unknown, bucket: string): Error {
  const { name, code, message, $metadata } = cause as SdkError;
  if (LOCAL_DISK.test(code ?? "")) return cause as Error;
  const status = $metadata?.httpStatusCode ?? 0;
  const isOutage = status >= 500 || status === 429 || NETWORK.test(code ?? name) || name === "TimeoutError";
  const remedy = /checksum.*Object Lock/is.test(message) ? ` ${CHECKSUM_REMEDY}` : "";
  const text = `The bucket "${bucket}" failed with ${code ?? name}: ${message}${remedy}`;
  return new (isOutage ? StoreUnavailableError : Error)(text, { cause });
}
