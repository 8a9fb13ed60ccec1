import { StreamReader } from "@quern/compression/stream-reader";
import { isDamage } from "@quern/compression/unpacking";
import type { ParseContext, Parser } from "@quern/core";
import { EntryWriter } from "./entry-writer.js";

/** A parser for an archive that is read once, in order. Damage after its first entry is a warning. */
export function sequentialParser(
  what: string,
  readEntries: (input: StreamReader, out: EntryWriter, context: ParseContext) => Promise<void>,
): Parser["parse"] {
  return async (document, handler, _metadata, context) => {
    if (context.metadataOnly) return;
    const input = new StreamReader(document.chunks(), what);
    const out = new EntryWriter(handler, context);
    try {
      await readEntries(input, out, context);
    } catch (error) {
      if (out.count === 0 || !isDamage(error)) throw error;
      context.recover(error);
    } finally {
      await input.close();
    }
  };
}
