import { BOLD, ITALIC, SUBSCRIPT, SUPERSCRIPT, UNDERLINE } from "@quern/flow/blocks";
import { ByteReader } from "@quern/toolkit/bytes";

/** A run of paragraphs. What it does not set comes from the master. */
export interface ParagraphStyle {
  readonly length: number;
  readonly level: number;
  readonly hasBullet: boolean | undefined;
}

export interface CharacterStyle {
  readonly length: number;
  readonly format: number;
  /** Which entry of the text's StyleTextProp9Atom applies. */
  readonly extension: number;
  /** Numbers in the presentation's list of fonts. */
  readonly font: number | undefined;
  readonly symbolFont: number | undefined;
}

/** Fields in their stored order: the bits of the mask that make each present, and its size. */
type Fields = readonly (readonly [mask: number, bytes: number])[];

const bit = (index: number): number => 1 << index;
const HAS_BULLET = 1;
const BULLET_FLAGS = 0xf;
const TAB_STOPS = bit(20);
/** [MS-PPT] 2.9.18, from bulletChar to defaultTabSize, and what follows the tab stops. */
const PARAGRAPH_FIELDS: Fields = [7, 4, 6, 5, 11, 12, 13, 14, 8, 10, 15].map((index) => [
  bit(index),
  index === 5 ? 4 : 2,
]);
const LAST_PARAGRAPH_FIELDS: Fields = [
  [bit(16), 2],
  [bit(17) | bit(18) | bit(19), 2],
  [bit(21), 2],
];
const FONT_STYLE = 0xffff;
/** 2.9.14: the fonts of Latin, East Asian and ANSI text and of symbols, then the size and the colour. */
const FONTS = [16, 21, 22, 23].map(bit);
const CHARACTER_FIELDS: Fields = [
  [bit(17), 2],
  [bit(18), 4],
];
const POSITION = bit(19);
const EXTENSION_SHIFT = 10;
const EXTENSION_MASK = 0xf;
/** PowerPoint's bits for these three are the same as ours. */
const PLAIN_STYLES = BOLD | ITALIC | UNDERLINE;
/** Master styles of this text type and above name the level of each entry. */
const FIRST_DERIVED_TYPE = 5;
const MAX_LEVEL = 8;

export function skipFields(reader: ByteReader, mask: number, fields: Fields): void {
  for (const [bits, bytes] of fields) if (mask & bits) reader.skip(bytes);
}

/** A StyleTextPropAtom (2.9.44). Its runs cover one character more than the text has. */
export function readTextStyles(
  data: Uint8Array,
  textLength: number,
): { paragraphs: ParagraphStyle[]; characters: CharacterStyle[] } {
  const reader = new ByteReader(data, "a text's formatting");
  const runs = <T>(read: () => T): (T & { length: number })[] => {
    const found: (T & { length: number })[] = [];
    for (let covered = 0; covered <= textLength && reader.remaining >= 8; ) {
      const length = reader.u32();
      found.push({ length, ...read() });
      covered += length;
    }
    return found;
  };
  const paragraphs = runs(() => ({ level: Math.min(reader.u16(), MAX_LEVEL), hasBullet: readHasBullet(reader) }));
  return { paragraphs, characters: runs(() => readCharacterStyle(reader)) };
}

/** Whether each level of a TextMasterStyleAtom (2.9.35) has a bullet. */
export function readMasterBullets(data: Uint8Array, textType: number): (boolean | undefined)[] {
  const reader = new ByteReader(data, "a master's text style");
  const levels: (boolean | undefined)[] = [];
  for (let index = 0, count = reader.u16(); index < count && index <= MAX_LEVEL && reader.remaining > 0; index++) {
    const level = textType >= FIRST_DERIVED_TYPE ? Math.min(reader.u16(), MAX_LEVEL) : index;
    levels[level] = readHasBullet(reader);
    readCharacterStyle(reader);
  }
  return levels;
}

function readHasBullet(reader: ByteReader): boolean | undefined {
  const mask = reader.u32();
  const flags = mask & BULLET_FLAGS ? reader.u16() : 0;
  skipFields(reader, mask, PARAGRAPH_FIELDS);
  if (mask & TAB_STOPS) reader.skip(reader.u16() * 4);
  skipFields(reader, mask, LAST_PARAGRAPH_FIELDS);
  return mask & HAS_BULLET ? (flags & HAS_BULLET) !== 0 : undefined;
}

function readCharacterStyle(reader: ByteReader): Omit<CharacterStyle, "length"> {
  const mask = reader.u32();
  const flags = mask & FONT_STYLE ? reader.u16() : 0;
  const [font, , , symbolFont] = FONTS.map((present) => (mask & present ? reader.u16() : undefined));
  skipFields(reader, mask, CHARACTER_FIELDS);
  const raise = mask & POSITION ? (reader.u16() << 16) >> 16 : 0;
  const position = raise > 0 ? SUPERSCRIPT : raise < 0 ? SUBSCRIPT : 0;
  return {
    format: (flags & mask & PLAIN_STYLES) | position,
    extension: (flags >> EXTENSION_SHIFT) & EXTENSION_MASK,
    font,
    symbolFont,
  };
}
