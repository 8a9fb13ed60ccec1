import { firstAbove } from "@quern/binary-search";
import type { ParseContext } from "@quern/core";
import { asBuffer, u16At, u32At } from "@quern/toolkit/bytes";
import { decode } from "@quern/toolkit/charset";
import type { Rereading } from "@quern/toolkit/rereading";
import type { DocStreams } from "./doc-streams.js";
import { Table } from "./fib.js";
import { Plc } from "./plc.js";
import { applySprms, SPRM_OF_BYTE, type SprmTarget } from "./sprms.js";

const [MODIFIERS, PIECES] = [1, 2];
const PIECE_BYTES = 8;
/** A list of modifiers is applied to each run and paragraph of its pieces, so the rest of a longer one is counted. */
const USUAL_LIST_BYTES = 128;
const COMPRESSED = 0x40000000;

/** A stretch of text that lies in one place of the WordDocument stream. */
export interface Piece {
  readonly start: number;
  readonly end: number;
  readonly offset: number;
  readonly characterBytes: 1 | 2;
  /** Formatting that a fast save laid over it: a Prm. */
  readonly modifier: number;
}

/** The text of all stories, put together from its pieces ([MS-DOC] 2.4.1). */
export class PieceTable {
  /** One UTF-16 unit for each character position. In an old file each is a character of some code page. */
  readonly text: string;
  readonly #pieces: Piece[] = [];
  readonly #ends: number[] = [];
  readonly #modifiers: Uint8Array[] = [];
  readonly #isOld: boolean;
  readonly #isFarEast: boolean;
  readonly #rereading: Rereading;

  constructor(streams: DocStreams, context: ParseContext) {
    const { fib, main } = streams;
    this.#isOld = fib.isOld;
    this.#isFarEast = fib.isFarEast;
    this.#rereading = streams.rereading;
    let stated = this.#readPieces(fib.isOld && !fib.isFastSaved ? new Uint8Array(0) : streams.table(Table.pieces));
    if (stated.length === 0) {
      if (!fib.isOld) context.warn("CORRUPT", "its piece table is lost, so the text is read as it lies in the file");
      const isWide =
        (!fib.isOld || fib.isFarEast) && fib.textEnd - fib.textStart >= 2 * fib.story("headerTextBoxes")[1];
      stated = [
        {
          start: 0,
          end: fib.story("headerTextBoxes")[1],
          offset: fib.textStart,
          characterBytes: isWide ? 2 : 1,
          modifier: 0,
        },
      ];
    }
    let text = "";
    for (const piece of stated) {
      const bytes = main.subarray(piece.offset, piece.offset + (piece.end - piece.start) * piece.characterBytes);
      // No text is stored once and used twice, so there cannot be more of it than the stream has bytes.
      if (piece.start !== text.length || text.length + bytes.length / piece.characterBytes > main.length) break;
      text += this.#decode(bytes, piece);
      this.#pieces.push(piece);
      this.#ends.push(piece.end);
    }
    if (text.length < fib.story("headerTextBoxes")[1]) context.warn("CORRUPT", "a part of its text is missing");
    this.text = text;
  }

  /** The piece that holds a position inside `text`. */
  pieceAt(position: number): Piece {
    return this.#pieces[firstAbove(this.#ends, position)] as Piece;
  }

  /** 2.9.214: the number of a list of modifiers, or one modifier with its operand. */
  applyModifier(target: SprmTarget, { modifier }: Piece): void {
    if (modifier === 0) return;
    const list = modifier & 1 ? this.#modifiers[modifier >> 1] : undefined;
    if (list && list.length > USUAL_LIST_BYTES) this.#rereading.count(list.length - USUAL_LIST_BYTES);
    if (list) applySprms(target, list, 0, list.length, this.#isOld);
    else if ((modifier & 1) === 0)
      target.apply(SPRM_OF_BYTE.get((modifier >> 1) & 0x7f) ?? 0, Uint8Array.of(modifier >> 8), 0, 1);
  }

  #decode(bytes: Uint8Array, { characterBytes }: Piece): string {
    if (characterBytes === 2) return asBuffer(bytes).toString("utf16le");
    const text = asBuffer(bytes).toString("latin1");
    return this.#isOld ? text : text.replace(/[\x80-\x9f]+/g, (high) => decode(Buffer.from(high, "latin1"), 1252));
  }

  #readPieces(clx: Uint8Array): Piece[] {
    let at = 0;
    for (; clx[at] === MODIFIERS; at += 3 + u16At(clx, at + 1))
      this.#modifiers.push(clx.subarray(at + 3, at + 3 + u16At(clx, at + 1)));
    if (clx[at] !== PIECES) return [];
    const plc = new Plc(clx.subarray(at + 5, at + 5 + u32At(clx, at + 1)), PIECE_BYTES);
    return plc.map((start, item, index): Piece => {
      const place = u32At(item, 2);
      const isCompressed = !this.#isOld && (place & COMPRESSED) !== 0;
      const offset = isCompressed ? (place & (COMPRESSED - 1)) >>> 1 : place;
      const end = Math.max(start, plc.position(index + 1));
      return {
        start,
        end,
        offset,
        characterBytes: isCompressed || (this.#isOld && !this.#isFarEast) ? 1 : 2,
        modifier: u16At(item, 6),
      };
    });
  }
}
