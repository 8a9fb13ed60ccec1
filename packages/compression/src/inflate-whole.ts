import type { Transform } from "node:stream";
import { type ParseContext, QuernError } from "@quern/core";

/** Unpacks data of unknown size with one of zlib's streams. Damage is a warning, and what came before it is kept. */
export async function inflateWhole(
  inflater: Transform,
  packed: Uint8Array,
  context: Pick<ParseContext, "countExpanded" | "warn">,
  where: string,
): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  try {
    for await (const chunk of inflater.end(packed)) {
      context.countExpanded(chunk.length);
      chunks.push(chunk);
    }
  } catch (error) {
    if (error instanceof QuernError) throw error;
    context.warn("CORRUPT", "its compressed data is damaged", where);
  }
  return Buffer.concat(chunks);
}
