import { deflateRawSync, inflateRawSync } from "node:zlib";

/** Shorter text fits a URL as it is, and would not repay the time. */
const WORTH_IT = 1100;

/** Text as bytes to encrypt. Long text is deflated behind a zero byte, with which no text of ours starts. */
export function deflate(text: string): Buffer {
  const bytes = Buffer.from(text);
  if (bytes.length < WORTH_IT) return bytes;
  const small = deflateRawSync(bytes, { level: 3 });
  return small.length < bytes.length ? Buffer.concat([Buffer.of(0), small]) : bytes;
}

/** Only for bytes that were authenticated, since it sets no limit on the result. */
export function inflate(bytes: Buffer): string {
  return (bytes[0] === 0 ? inflateRawSync(bytes.subarray(1)) : bytes).toString();
}
