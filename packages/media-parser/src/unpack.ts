import { brotliDecompressSync, inflateSync } from "node:zlib";
import { DEFAULT_LIMITS, type ParseContext, QuernError, WorkCost } from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";

export type UnpackContext = Pick<ParseContext, "limits" | "countExpanded" | "countWork" | "recover" | "warn">;

const USUAL_BYTES = 16 * 2 ** 20;
const LARGEST_BYTES = 2 ** 28;
const GREATEST_RATIO = { zlib: 1032, brotli: Infinity };

/** A compressed block of tags. One that cannot be unpacked is a warning, and gives no bytes. */
export function unpack(
  format: "zlib" | "brotli",
  packed: Uint8Array,
  where: string,
  context: UnpackContext,
): Uint8Array {
  const scale = Math.max(1, context.limits.expansionRatio / DEFAULT_LIMITS.expansionRatio);
  const maxOutputLength = Math.floor(Math.min(USUAL_BYTES * scale, LARGEST_BYTES));
  try {
    const bytes = (format === "zlib" ? inflateSync : brotliDecompressSync)(packed, { maxOutputLength });
    context.countExpanded(bytes.length);
    context.countWork(elementsIn(bytes) * WorkCost.heldObject);
    return bytes;
  } catch (error) {
    // zlib does not say how much it had unpacked when it failed.
    context.countExpanded(Math.min(maxOutputLength, packed.length * GREATEST_RATIO[format]));
    context.recover(
      error instanceof RangeError
        ? new QuernError(
            "LIMIT",
            `the tag expands to more than ${maxOutputLength} bytes; if you trust the file, raise limits.expansionRatio`,
          )
        : corrupt("it cannot be unpacked"),
      where,
    );
    return new Uint8Array(0);
  }
}

/** What is packed may be XMP, which becomes a tree. */
function elementsIn(bytes: Uint8Array): number {
  let count = 0;
  for (let at = bytes.indexOf(0x3c); at >= 0; at = bytes.indexOf(0x3c, at + 1)) count++;
  return count;
}
