import { u32At } from "@quern/toolkit/bytes";
import type { StreamReader } from "./stream-reader.js";

const SKIPPABLE = 0x184d2a5;

/** The magic number of the next frame of LZ4 or Zstandard, which share their skippable frames. Consumes only those. */
export async function nextFrameMagic(input: StreamReader): Promise<number | undefined> {
  while (await input.fill(1)) {
    await input.fill(4);
    const magic = u32At(input.bytes, 0);
    if (magic >>> 4 !== SKIPPABLE) return magic;
    const length = u32At(await input.take(8), 4);
    if (!(await input.skipTo(input.position + length))) throw input.cutShort();
  }
  return undefined;
}
