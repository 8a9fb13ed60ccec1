import { decode } from "@quern/toolkit/charset";
import { latin1, splitAtNul } from "../fields.js";
import { FRAMES_OF_VERSION_2 } from "../recording/keys.js";
import { charsetOfTag } from "../tag-text.js";
import { requireFewTags } from "../tag-work.js";
import type { UnpackContext } from "../unpack.js";
import { contentOf, type Frame, type Id3Tag, readFrames, readTag, writeFrames, writeTag } from "./frames.js";

const CHAPTER_TIMES_BYTES = 16;
const TEXT_FRAME = /^T|^COMM$|^USLT$/;
const CHAPTER_FRAME = /^(CHAP|CTOC)$/;
const OTHER_USED_FRAME = /^(APIC|SYLT)$/;
const LATIN_1 = 0;
const UTF_8 = 3;
const CHARSETS = [undefined, "UTF-16LE", "UTF-16BE", "UTF-8"];
/** A bracket that does not start a genre's number, and so must be doubled. */
const PLAIN_BRACKET = /\(\(|\((?!(\d+|RX|CR)\))/g;

/**
 * Any ID3v2 tag as version 2.4 with nothing but plain frames. music-metadata loses frames to unsynchronisation of
 * the whole tag, to the extended header of 2.3, to compression and grouping, and to the sizes that iTunes wrote in
 * 2.4. Before 2.4 it also cuts names at each slash. One damaged frame costs it the whole tag, so text, chapters and
 * pictures each get a tag, and frames that give nothing are left out.
 */
export function plainId3Tags(tag: Uint8Array, context: UnpackContext): Uint8Array[] {
  const whole = plain(readTag(tag, context.limits), context, { values: 0 }, true);
  const part = (ids: RegExp): Uint8Array =>
    writeTag({ ...whole, frames: whole.frames.filter(({ id }) => ids.test(id)) });
  return [TEXT_FRAME, CHAPTER_FRAME, OTHER_USED_FRAME].map(part);
}

/** The text of a frame's content after its encoding, and after a language if it has one. NULs part its fields. */
export function textOf(id: string, content: Uint8Array): string {
  const text = content.subarray(textStart(id));
  const charset = CHARSETS[content[0] ?? LATIN_1] ?? charsetOfTag(text);
  return decode(text, charset === "UTF-16LE" && text[0] === 0xfe && text[1] === 0xff ? "UTF-16BE" : charset).replace(
    /(^|\0)\ufeff/g,
    "$1",
  );
}

export function laterId(id: string): string {
  return id.length === 3 ? (FRAMES_OF_VERSION_2.get(id) ?? `X${id}`) : id;
}

function textStart(id: string): number {
  return id === "COMM" || id === "USLT" ? 4 : 1;
}

function plain(
  { version, frames }: Id3Tag,
  context: UnpackContext,
  count: { values: number },
  mayNest: boolean,
): Id3Tag {
  const plainFrames = frames.map((frame): Frame => {
    const id = laterId(frame.id);
    const content = contentOf(frame, version, context);
    if (id !== "CHAP" || !mayNest) {
      const data = plainContent(frame.id, id, content);
      count.values += valuesIn(id, data);
      requireFewTags(count.values, context.limits);
      return { id, flags: 0, data };
    }
    // A chapter holds frames of its own, after its name and its times.
    const start = splitAtNul(content)[0].length + 1 + CHAPTER_TIMES_BYTES;
    const parts = writeFrames(
      plain(readFrames(content.subarray(start), version, context.limits), context, count, false),
    );
    return { id, flags: 0, data: Buffer.concat([content.subarray(0, start), parts]) };
  });
  return {
    version: 4,
    frames: plainFrames.filter(({ data }) => data.length > 1).flatMap(oneForEachGenre),
    rest: new Uint8Array(0),
  };
}

/** The time that music-metadata takes for a frame grows with the square of its genres. */
function oneForEachGenre(frame: Frame): Frame[] {
  if (frame.id !== "TCON") return [frame];
  const genres = latin1(frame.data.subarray(1)).split("\0").filter(Boolean);
  return genres.map((genre) => ({ ...frame, data: Buffer.from(String.fromCharCode(UTF_8) + genre, "latin1") }));
}

/** NULs part the values of a text frame, and pad the last. */
function valuesIn(id: string, data: Uint8Array): number {
  return TEXT_FRAME.test(id)
    ? data.reduce((count, byte, at) => count + Number(byte === 0 && data[at - 1] !== 0), 1)
    : 1;
}

/** Text becomes UTF-8, since what claims to be Latin-1 is often in the code page of whoever tagged it. */
function plainContent(storedId: string, id: string, content: Uint8Array): Uint8Array {
  if (storedId === "PIC") {
    const type = Buffer.from(`image/${latin1(content.subarray(1, 4))}\0`, "latin1");
    return Buffer.concat([content.subarray(0, 1), type, content.subarray(4)]);
  }
  if (!TEXT_FRAME.test(id)) return content;
  const padless = textOf(id, content).replace(/\0{3,}/g, "\0\0");
  const text = id === "TCON" ? padless.replace(PLAIN_BRACKET, "((") : padless;
  return Buffer.concat([Uint8Array.of(UTF_8), content.subarray(1, textStart(id)), Buffer.from(text)]);
}
