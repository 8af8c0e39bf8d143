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
  return new S3({
    // Other servers seldom have regions, or a host name for each bucket.
    region: env.AWS_REGION || env.AWS_DEFAULT_REGION || (isElsewhere ? "us-east-1" : undefined),
    forcePathStyle: isElsewhere,
    // Not all of them know the newer checksums. A request's signature covers its body.
    requestChecksumCalculation: "WHEN_REQUIRED",
    responseChecksumValidation: "WHEN_REQUIRED",
    requestHandler: { connectionTimeout: CONNECT_MS, socketTimeout: SILENCE_MS },
  });
}

interface SdkError extends NodeJS.ErrnoException {
  $metadata?: { httpStatusCode?: number };
}

const NETWORK = /^(E(CONN|HOST|NET|AI_)\w+|ENOTFOUND|EPIPE|ETIMEDOUT|TimeoutError|RequestTimeout)$/;
const LOCAL_DISK = /^E(NOSPC|DQUOT|ROFS|NOENT)$/;

/** An outage is a `StoreUnavailableError`. Anything else, such as a wrong key, is for the operator to mend. */
export function explained(cause: unknown, bucket: string): Error {
  const { name, code, message, $metadata } = cause as SdkError;
  if (LOCAL_DISK.test(code ?? "")) return cause as Error;
  const status = $metadata?.httpStatusCode ?? 0;
  const isOutage = status >= 500 || status === 429 || NETWORK.test(code ?? name) || name === "TimeoutError";
  const text = `The bucket "${bucket}" failed with ${code ?? name}: ${message}`;
  return new (isOutage ? StoreUnavailableError : Error)(text, { cause });
}
