import { u16At } from "@quern/toolkit/bytes";

/** The property modifiers that are read ([MS-DOC] 2.6). */
export const Sprm = {
  deleted: 0x0800,
  inserted: 0x0801,
  hasData: 0x0806,
  isObject: 0x080a,
  bold: 0x0835,
  italic: 0x0836,
  strike: 0x0837,
  isSpecial: 0x0855,
  underline: 0x2a3e,
  script: 0x2a48,
  doubleStrike: 0x2a53,
  characterStyle: 0x4a30,
  font: 0x4a4f,
  location: 0x6a03,
  symbol: 0x6a09,

  inTable: 0x2416,
  endsRow: 0x2417,
  endsInnerCell: 0x244b,
  endsInnerRow: 0x244c,
  listLevel: 0x260a,
  outlineLevel: 0x2640,
  dropCap: 0x442c,
  paragraphStyle: 0x4600,
  list: 0x460b,
  moreTableProperties: 0x646b,
  moreProperties: 0x6646,
  oldMoreProperties: 0x6645,
  tableDepth: 0x6649,
  changeTabs: 0xc615,

  headerRow: 0x3404,
  mergeCells: 0x5624,
  insertCells: 0x7621,
  cellWidths: 0x7623,
  defineRow: 0xd608,
  mergeDown: 0xd62b,
} as const;

/** Word 6 has one byte for each, and a piece's Prm0 (2.9.215) uses the same numbers. */
export const SPRM_OF_BYTE: ReadonlyMap<number, number> = new Map([
  [2, Sprm.paragraphStyle],
  [24, Sprm.inTable],
  [25, Sprm.endsRow],
  [65, Sprm.deleted],
  [66, Sprm.inserted],
  [68, Sprm.location],
  [71, Sprm.hasData],
  [75, Sprm.isObject],
  [80, Sprm.characterStyle],
  [85, Sprm.bold],
  [86, Sprm.italic],
  [87, Sprm.strike],
  [93, Sprm.font],
  [94, Sprm.underline],
  [104, Sprm.script],
  [117, Sprm.isSpecial],
  [186, Sprm.headerRow],
  [190, Sprm.defineRow],
]);

const [COUNTED, COUNTED_WIDE] = [-1, -2];
const SIZE_BY_KIND = [1, 1, 2, 4, 2, 2, COUNTED, 3];
/** The size of each operand in Word 6, with the ranges of modifiers that have it. */
const OLD_SIZES: ReadonlyMap<number, number> = new Map(
  (
    [
      [0, "0 83"],
      [1, "4-11 13-14 24-25 29 37 44 50-51 65-67 71 75 85-92 94 98 100 102 104 117-119 185-186"],
      [2, "2 16-19 21-22 26-28 30-36 38-43 45-49 69 72 80 93 96-97 99 101 107 109-112 121-124 182-184 189 195 197-198"],
      [3, "73 95"],
      [4, "20 70 192 194 196 200"],
      [5, "193 199"],
      [12, "187"],
      [COUNTED, "3 12 15 23 68 74 81-82 103 105-106 108 120 191"],
      [COUNTED_WIDE, "188 190"],
    ] as const
  ).flatMap(([size, ranges]) =>
    ranges.split(" ").flatMap((range) => {
      const [first = 0, last = first] = range.split("-").map(Number);
      return Array.from({ length: last - first + 1 }, (_, index) => [first + index, size] as const);
    }),
  ),
);

/** Takes in one modifier, whose operand lies in `bytes` from `at` to `end`. */
export interface SprmTarget {
  apply(sprm: number, bytes: Uint8Array, at: number, end: number): void;
}

/** Applies the modifiers that lie in `bytes` from `start` to `end`. */
export function applySprms(target: SprmTarget, bytes: Uint8Array, start: number, end: number, isOld: boolean): void {
  const stop = Math.min(end, bytes.length);
  for (let at = start; at + (isOld ? 1 : 2) < stop; ) {
    const code = isOld ? (bytes[at] as number) : u16At(bytes, at);
    at += isOld ? 1 : 2;
    let size = isOld ? OLD_SIZES.get(code) : code === Sprm.defineRow ? COUNTED_WIDE : SIZE_BY_KIND[code >> 13];
    if (size === undefined) return;
    if (size === COUNTED)
      size = code === Sprm.changeTabs && bytes[at] === 0xff ? tabsSize(bytes, ++at) : (bytes[at++] as number);
    else if (size === COUNTED_WIDE) {
      size = Math.max(u16At(bytes, at) - 1, 0);
      at += 2;
    }
    target.apply(isOld ? (SPRM_OF_BYTE.get(code) ?? 0) : code, bytes, at, Math.min(at + size, stop));
    at += size;
  }
}

/** 2.9.182: tabs to delete, then tabs to add. */
function tabsSize(bytes: Uint8Array, at: number): number {
  const deleted = 1 + (bytes[at] ?? 0) * 4;
  return deleted + 1 + (bytes[at + deleted] ?? 0) * 3;
}
