import { brotliDecompressSync, inflateSync } from "node:zlib";
import type { ParseContext } from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";
import { allowance, excess } from "./allowance.js";

export type UnpackContext = Pick<ParseContext, "limits" | "countExpanded" | "recover" | "warn">;

const USUAL_BYTES = 16 * 2 ** 20;
const LARGEST_BYTES = 2 ** 28;
const BYTES_OF_AN_ELEMENT = 64;
const GREATEST_RATIO = { zlib: 1032, brotli: Infinity };

/** A compressed block of tags. One that cannot be unpacked is a warning, and gives no bytes. */
export function unpack(
  format: "zlib" | "brotli",
  packed: Uint8Array,
  where: string,
  context: UnpackContext,
): Uint8Array {
  const maxOutputLength = Math.min(allowance(USUAL_BYTES, context.limits), LARGEST_BYTES);
  try {
    const bytes = (format === "zlib" ? inflateSync : brotliDecompressSync)(packed, { maxOutputLength });
    context.countExpanded(bytes.length + elementsIn(bytes) * BYTES_OF_AN_ELEMENT);
    return bytes;
  } catch (error) {
    // zlib does not say how much it had unpacked when it failed.
    context.countExpanded(Math.min(maxOutputLength, packed.length * GREATEST_RATIO[format]));
    context.recover(
      error instanceof RangeError
        ? excess(`the tag expands to more than ${maxOutputLength} bytes`)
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
