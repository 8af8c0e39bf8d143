/** The least that S3 takes. Some servers also want all parts but the last to be of one size. */
export const PART_BYTES = 5 * 2 ** 20;

/**
 * Cuts bytes into parts, the last of which is short, or empty. They share one buffer, so each is good
 * only until the next is asked for.
 */
export async function* partsOf(bytes: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const buffer = Buffer.allocUnsafeSlow(PART_BYTES);
  let filled = 0;
  for await (const chunk of bytes) {
    for (let at = 0; at < chunk.length; ) {
      const piece = chunk.subarray(at, at + PART_BYTES - filled);
      buffer.set(piece, filled);
      at += piece.length;
      filled += piece.length;
      if (filled < PART_BYTES) continue;
      yield buffer;
      filled = 0;
    }
  }
  yield buffer.subarray(0, filled);
}
