import { decodeChunks, StreamReader } from "@quern/compression/stream-reader";
import { counted, isDamage, untilDamage } from "@quern/compression/unpacking";
import { Keys, type ParseContext, type Parser } from "@quern/core";
import { DECODERS, type DecoderName } from "./codecs/by-name.js";
import { EntryWriter } from "./entry-writer.js";
import { dateOfUnixTime } from "./file-mode.js";
import { decodeName } from "./names.js";

const SUFFIX = /\.(gz|gzip|bz2?|xz|lzma|lz|zstd?|zlib|zz|br|lz4|sz|z)$/i;
const SHORT_SUFFIXES: readonly (readonly [RegExp, string])[] = [
  [/\.(tgz|taz|tbz2?|tb2|txz|tlz|tzst)$/i, ".tar"],
  [/\.svgz$/i, ".svg"],
  [/\.emz$/i, ".emf"],
  [/\.wmz$/i, ".wmf"],
  [/\.cpgz$/i, ".cpio"],
];
const GZIP_HEADER_BYTES = 4096;

/** What a compressed file says about the one inside it. */
interface Label {
  readonly name?: string | undefined;
  readonly modified?: Date | undefined;
}

/** A parser for one compressed file, whose content becomes its one embedded document. */
export async function compressedParser(format: DecoderName): Promise<Parser["parse"]> {
  const decoder = await DECODERS[format]();
  return async (input, handler, metadata, context) => {
    if (context.metadataOnly) return;
    const label = format === "gzip" ? await readGzipLabel(await input.peek(GZIP_HEADER_BYTES), context) : {};
    const unpacked = counted(decodeChunks(input.chunks(), `the ${format} data`, decoder), context);
    const content = new StreamReader(untilDamage(unpacked, context), "the content");
    try {
      // If not one byte can be unpacked, that is this file's error, and not a warning about the one inside.
      if (context.wantsEmbedded) await content.fill(1);
      const name = chooseName(label.name, innerName(metadata.get(Keys.resourceName) ?? ""));
      await new EntryWriter(handler, context, 1).file({
        name,
        modified: label.modified,
        source: () => content.stream(),
        isWholeContent: true,
      });
    } finally {
      await content.close();
    }
  };
}

async function readGzipLabel(head: Uint8Array, context: ParseContext): Promise<Label> {
  const { readGzipHeader } = await import("@quern/compression/gzip");
  try {
    const { rawName, time } = await readGzipHeader(new StreamReader([head], "the gzip header"));
    return { name: rawName && (await decodeName(rawName, context)), modified: dateOfUnixTime(time) };
  } catch (error) {
    // A header may be longer than `head`. If it is really damaged, the decoder says so.
    if (isDamage(error)) return {};
    throw error;
  }
}

/**
 * A stored name survives a download, as `export.gz`, but may be that of a temporary file. It counts if it tells a type
 * that the file's own name does not.
 */
function chooseName(stored: string | undefined, implied: string | undefined): string | undefined {
  const last = stored?.split(/[/\\]/).at(-1) ?? "";
  const name = innerName(last) ?? last;
  const typeOf = (each: string): string | undefined =>
    /.\.(?!te?mp$|part$)([a-z]\w{0,7})$/.exec(each.toLowerCase())?.[1];
  return name && (!implied || !typeOf(implied) || (typeOf(name) && typeOf(name) !== typeOf(implied))) ? name : implied;
}

function innerName(name: string): string | undefined {
  const [pattern, ending] = SHORT_SUFFIXES.find(([short]) => short.test(name)) ?? [SUFFIX, ""];
  return pattern.test(name) ? name.replace(pattern, ending) : undefined;
}
