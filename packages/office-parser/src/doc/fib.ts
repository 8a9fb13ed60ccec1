import { corrupt, u16At, u32At } from "@quern/toolkit/bytes";

/** Places in the table stream, by their position in FibRgFcLcb97 ([MS-DOC] 2.5.6). */
export const Table = {
  styles: 1,
  footnoteReferences: 2,
  footnoteTexts: 3,
  commentReferences: 4,
  commentTexts: 5,
  sections: 6,
  headers: 11,
  characterPages: 12,
  paragraphPages: 13,
  fonts: 15,
  bookmarkNames: 21,
  bookmarkStarts: 22,
  settings: 31,
  pieces: 33,
  commentAuthors: 36,
  shapeAnchors: 40,
  headerShapeAnchors: 41,
  endnoteReferences: 46,
  endnoteTexts: 47,
  drawings: 50,
  textBoxes: 56,
  headerTextBoxes: 58,
  lists: 73,
  listOverrides: 74,
} as const;

/** The stories, in the order in which their text follows the body's. */
const STORIES = [
  "body",
  "footnotes",
  "headers",
  "macros",
  "comments",
  "endnotes",
  "textBoxes",
  "headerTextBoxes",
] as const;
export type StoryName = (typeof STORIES)[number];

const SMALLEST_FIB = 0x160;
const LAST_OLD_VERSION = 105;
/** Word 6 has five counts between its 38th and its 39th place. */
const [OLD_GAP_INDEX, OLD_GAP_BYTES, OLD_PLACE_COUNT] = [38, 10, 62];

/** The File Information Block at the start of the WordDocument stream (2.5.1). */
export class Fib {
  /** Of Word 6 or 95, which keep everything in one stream, with text in code pages. */
  readonly isOld: boolean;
  readonly language: number;
  readonly isFastSaved: boolean;
  /** Of a Far East Word 6 or 95 (fExtChar): each character takes 16 bits, which hold one or two bytes of a code page. */
  readonly isFarEast: boolean;
  readonly isEncrypted: boolean;
  readonly isObfuscated: boolean;
  readonly tableName: string;
  readonly key: number;
  readonly textStart: number;
  readonly textEnd: number;
  readonly #bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    if (bytes.length < SMALLEST_FIB) throw corrupt("its WordDocument stream is cut short");
    this.#bytes = bytes;
    const flags = u16At(bytes, 0x0a);
    this.isOld = u16At(bytes, 2) <= LAST_OLD_VERSION;
    this.language = u16At(bytes, 6);
    this.isFastSaved = (flags & 4) !== 0;
    this.isFarEast = this.isOld && (flags & 0x1000) !== 0;
    this.isEncrypted = (flags & 0x100) !== 0;
    this.isObfuscated = this.isOld || (flags & 0x8000) !== 0;
    this.tableName = this.isOld ? "WordDocument" : flags & 0x200 ? "1Table" : "0Table";
    this.key = u32At(bytes, 0x0e);
    this.textStart = u32At(bytes, 0x18);
    this.textEnd = u32At(bytes, 0x1c);
  }

  /** The character positions at which a story starts and ends. */
  story(name: StoryName): [start: number, end: number] {
    const length = (index: number): number => u32At(this.#bytes, (this.isOld ? 0x34 : 0x4c) + index * 4);
    const index = STORIES.indexOf(name);
    let start = 0;
    for (let before = 0; before < index; before++) start += length(before);
    return [start, start + length(index)];
  }

  /** The offset and the size of one of `Table`. */
  place(index: number): [offset: number, size: number] {
    if (index >= (this.isOld ? OLD_PLACE_COUNT : u16At(this.#bytes, 0x98))) return [0, 0];
    const at = (this.isOld ? 0x58 + (index >= OLD_GAP_INDEX ? OLD_GAP_BYTES : 0) : 0x9a) + index * 8;
    return [u32At(this.#bytes, at), u32At(this.#bytes, at + 4)];
  }

  /** In an old file: the first page of formatting of a kind, and how many there are. Their table may list fewer. */
  oldPages(table: number): [first: number, count: number] {
    const at = table === Table.characterPages ? 0x18a : 0x18c;
    return [u16At(this.#bytes, at), u16At(this.#bytes, at + 4)];
  }
}
