import { type Metadata, type ParseContext, type Parser, QuernError, type RandomAccess, XhtmlWriter } from "@quern/core";
import type { IAudioMetadata } from "music-metadata";
import { metered } from "../tag-work.js";
import { readXmpPackets } from "../xmp.js";
import { describeAdts } from "./adts.js";
import { describeAiff } from "./aiff.js";
import { describeAsf } from "./asf.js";
import { describeAu } from "./au.js";
import { writeExtras, writeLyrics, writeTags } from "./content.js";
import { describeTags } from "./describe.js";
import { withSoundBlocks } from "./flac.js";
import { describeFlv } from "./flv.js";
import { measureFrames } from "./frame-duration.js";
import { withPlainId3Chunk } from "./id3-chunk.js";
import { readLyrics3 } from "./lyrics3.js";
import { describeMovie } from "./mp4.js";
import { withoutTracks } from "./mp4-tracks.js";
import { describeOgg, nativeFlacHeaders } from "./ogg.js";
import { describeRiff } from "./riff.js";

interface Format {
  /** The type by which music-metadata knows it, if it does. */
  readonly tagsAs?: string;
  /** The bytes to give music-metadata, if not the file's. */
  readonly tagBytes?: (access: RandomAccess, context: ParseContext) => RandomAccess;
  /** Sets what music-metadata lacks, and returns the file's XMP packets. */
  readonly describe?: (access: RandomAccess, metadata: Metadata) => Uint8Array[];
  /** Sets what is still missing after that and the tags. */
  readonly complete?: (access: RandomAccess, metadata: Metadata) => void;
}

const MP4: Format = {
  tagsAs: "audio/mp4",
  tagBytes: (access, context) => withoutTracks(access, !context.metadataOnly),
  describe: describeMovie,
};
const FORMATS: Readonly<Record<string, Format>> = {
  "audio/mpeg": { tagsAs: "audio/mpeg", complete: measureFrames },
  "audio/x-aac": { tagsAs: "audio/aacs", describe: describeAdts, complete: measureFrames },
  "audio/x-flac": { tagsAs: "audio/flac", tagBytes: withSoundBlocks },
  "audio/x-oggflac": {
    tagsAs: "audio/flac",
    tagBytes: (access, context) => withSoundBlocks(nativeFlacHeaders(access), context),
    describe: describeOgg,
  },
  "application/ogg": { tagsAs: "audio/ogg", describe: describeOgg },
  "audio/vnd.wave": { tagsAs: "audio/wav", tagBytes: withPlainId3Chunk, describe: describeRiff },
  "audio/x-aiff": { tagsAs: "audio/aiff", tagBytes: withPlainId3Chunk, describe: describeAiff },
  "audio/basic": { describe: describeAu },
  "audio/ape": { tagsAs: "audio/ape" },
  "audio/wavpack": { tagsAs: "audio/wavpack" },
  "audio/x-musepack": { tagsAs: "audio/musepack" },
  "audio/x-dsf": { tagsAs: "audio/dsf" },
  "video/mp4": MP4,
  "video/quicktime": MP4,
  "video/3gpp": MP4,
  "video/3gpp2": MP4,
  "application/x-matroska": { tagsAs: "video/matroska" },
  "video/x-ms-asf": { tagsAs: "video/ms-asf", describe: describeAsf },
  "video/x-flv": { describe: describeFlv },
  "video/x-msvideo": { describe: describeRiff },
};

/** Audio and video: the tags are the metadata, and those that people wrote are also the text. */
export const parseRecording: Parser["parse"] = async (input, handler, metadata, context) => {
  const format = [context.type.essence, ...context.type.parents].map((type) => FORMATS[type]).find(Boolean);
  if (!format) throw new QuernError("UNSUPPORTED", `the audio-video parser does not read ${context.type.essence}`);
  const access = metered(await input.randomAccess(), context);
  const keysBefore = metadata.names().length;
  const packets = format.describe?.(access, metadata) ?? [];
  const tags = await tagsOf(access, format, context).catch((error: unknown) => {
    if (metadata.names().length === keysBefore) throw error;
    context.recover(error);
  });
  if (tags) describeTags(tags, metadata);
  format.complete?.(access, metadata);
  await readXmpPackets(packets, metadata, context);
  if (context.metadataOnly) return;

  const out = XhtmlWriter.on(handler);
  writeTags(metadata, out);
  if (context.type.is("audio/mpeg")) writeLyrics(readLyrics3(access), out);
  if (tags) await writeExtras(tags, out, context);
};

async function tagsOf(
  access: RandomAccess,
  { tagsAs, tagBytes }: Format,
  context: ParseContext,
): Promise<IAudioMetadata | undefined> {
  if (!tagsAs) return undefined;
  const { readTags } = await import("./tags.js");
  return readTags(tagBytes?.(access, context) ?? access, tagsAs, context);
}
