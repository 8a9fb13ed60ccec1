import type { ParseContext, RandomAccess } from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";
import { type IAudioMetadata, parseFromTokenizer } from "music-metadata";
import {
  AbstractRandomAccessTokenizer,
  EndOfStreamError,
  type INormalizedReadChunkOptions,
  type IRandomAccessFileInfo,
} from "strtok3";
import { ID3_HEADER_BYTES, id3TagBytes } from "../id3/header.js";
import { plainId3Tags } from "../id3/plain-tag.js";
import { withReplaced } from "./replaced-range.js";

const SHORT_LIST = 64;
/** Those of music-metadata's warnings that say that tags were lost. The others are of what it does not know. */
const LOSSES: readonly (readonly [warning: RegExp, reason: string])[] = [
  [/^Corrupt Ogg content/, "one of its Ogg pages is damaged"],
  [/^APEv2 Tag-header/, "its APE tag lacks its last items"],
  [/^Illegal ID3v2 tag length/, "its ID3 tag ends inside a frame"],
];

/** Gives music-metadata the bytes that it asks for, and no others. */
class AccessTokenizer extends AbstractRandomAccessTokenizer {
  readonly fileInfo: IRandomAccessFileInfo;
  /** What went wrong on this side. It is kept, since the library may swallow it or have it pass for its own. */
  failure: unknown;

  constructor(
    private readonly access: RandomAccess,
    mimeType: string,
    private readonly context: ParseContext,
  ) {
    super();
    this.fileInfo = { size: access.size, mimeType };
  }

  protected async readAt(
    target: Uint8Array,
    { position, length, mayBeLess }: INormalizedReadChunkOptions,
  ): Promise<number> {
    try {
      this.context.check();
      const bytes = this.access.read(position, length);
      target.set(bytes);
      if (bytes.length === length || mayBeLess) return bytes.length;
    } catch (error) {
      this.failure ??= error;
      throw error;
    }
    throw new EndOfStreamError();
  }
}

/** What music-metadata reads as `mimeType`. Damage is a warning if any tag came before it. */
export async function readTags(access: RandomAccess, mimeType: string, context: ParseContext): Promise<IAudioMetadata> {
  const tokenizer = new AccessTokenizer(withPlainId3(access, context), mimeType, context);
  // The library goes through a list for each value that it adds, so long lists are kept from it until the end.
  const setAside = new Map<unknown[], unknown[][]>();
  let tags: IAudioMetadata | undefined;
  let damage: unknown;
  try {
    tags = await parseFromTokenizer(tokenizer, {
      skipCovers: !context.wantsEmbedded,
      mkvUseIndex: true,
      includeChapters: !context.metadataOnly,
      observer({ metadata, tag }) {
        tags = metadata;
        const list: unknown = Reflect.get(metadata.common, tag.id);
        if (!Array.isArray(list) || list.length <= SHORT_LIST) return;
        if (!setAside.has(list)) setAside.set(list, []);
        setAside.get(list)?.push(list.splice(0));
      },
    });
  } catch (error) {
    damage = corrupt(reasonOf(error, tags));
  }
  const failure = tokenizer.failure ?? damage;
  if (!tags || (failure && !tags.format.sampleRate && tags.format.tagTypes.length === 0)) throw failure;
  if (failure) context.recover(failure);
  for (const [list, earlier] of setAside) for (const value of [...earlier, list.splice(0)].flat()) list.push(value);
  for (const [warning, reason] of LOSSES)
    if (tags.quality.warnings.some(({ message }) => warning.test(message))) context.warn("CORRUPT", reason);
  return tags;
}

function reasonOf(error: unknown, soFar: IAudioMetadata | undefined): string {
  if (error instanceof EndOfStreamError) return "it is cut short";
  const [kind = "", read] = Object.entries(soFar?.native ?? {}).at(-1) ?? [];
  const place = read ? ` after ${read.length} of the kind ${kind.replace(/^ID3v2.*/, "ID3v2")}` : "";
  // music-metadata checks few of the lengths and fields that it reads, so most damage is an error of the language.
  const isOwn = error instanceof Error && /^(UnexpectedFileContent|FieldDecoding)Error$/.test(error.name);
  const cause = error instanceof RangeError ? "a length in them is wrong" : "a field in them is missing or wrong";
  return `its tags are damaged${place} (${isOwn ? error.message : cause})`;
}

function withPlainId3(access: RandomAccess, context: ParseContext): RandomAccess {
  const size = id3TagBytes(access.read(0, ID3_HEADER_BYTES));
  if (size === 0) return access;
  if (size > access.size) context.warn("CORRUPT", "it is cut short inside its ID3 tag");
  return withReplaced(access, 0, size, Buffer.concat(plainId3Tags(access.read(0, size), context)));
}
