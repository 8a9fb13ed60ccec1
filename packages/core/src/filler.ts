const LONGEST_PATTERN = 32;

/** Whether the bytes only repeat a pattern shorter than a line of a log, as padding and decompression bombs do. */
export function isFiller(content: Uint8Array): boolean {
  if (content.length < 2 * LONGEST_PATTERN) return true;
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  const period = bytes.subarray(0, 2 * LONGEST_PATTERN).indexOf(bytes.subarray(0, LONGEST_PATTERN), 1);
  return period > 0 && bytes.subarray(period).equals(bytes.subarray(0, -period));
}
