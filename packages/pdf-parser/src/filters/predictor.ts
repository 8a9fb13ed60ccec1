import { corrupt } from "@quern/toolkit/bytes";
import type { Dict } from "../syntax/objects.js";

const TIFF_PREDICTOR = 2;
const FIRST_PNG_PREDICTOR = 10;
const [SUB, UP, AVERAGE, PAETH] = [1, 2, 3, 4];

/** Undoes the prediction that the parameters of a Flate or LZW filter name (7.4.4.4). */
export function unpredict(data: Uint8Array, parameters: Dict): Uint8Array {
  const predictor = parameters.number("Predictor") ?? 1;
  if (predictor !== TIFF_PREDICTOR && predictor < FIRST_PNG_PREDICTOR) return data;
  const colors = parameters.number("Colors") ?? 1;
  const bits = parameters.number("BitsPerComponent") ?? 8;
  const columns = parameters.number("Columns") ?? 1;
  if (![colors, columns].every((count) => Number.isInteger(count) && count > 0) || ![1, 2, 4, 8, 16].includes(bits)) {
    throw corrupt("a stream has impossible predictor parameters");
  }
  const rowLength = Math.ceil((colors * bits * columns) / 8);
  if (predictor === TIFF_PREDICTOR) return undoTiff(data, rowLength, colors, bits);
  return undoPng(data, rowLength, Math.ceil((colors * bits) / 8));
}

function undoPng(data: Uint8Array, rowLength: number, pixelLength: number): Uint8Array {
  const out = new Uint8Array(data.length - Math.ceil(data.length / (rowLength + 1)));
  for (let from = 0, row = 0; from < data.length; row += rowLength) {
    const type = data[from++];
    const end = Math.min(row + rowLength, out.length);
    for (let at = row; at < end; at++) {
      const hasLeft = at - row >= pixelLength;
      const left = hasLeft ? (out[at - pixelLength] as number) : 0;
      const up = row > 0 ? (out[at - rowLength] as number) : 0;
      let predicted = 0;
      if (type === UP) predicted = up;
      else if (type === SUB) predicted = left;
      else if (type === AVERAGE) predicted = (left + up) >> 1;
      else if (type === PAETH) {
        predicted = paeth(left, up, hasLeft && row > 0 ? (out[at - rowLength - pixelLength] as number) : 0);
      }
      out[at] = (data[from++] as number) + predicted;
    }
  }
  return out;
}

function paeth(left: number, up: number, corner: number): number {
  const fromLeft = Math.abs(up - corner);
  const fromUp = Math.abs(left - corner);
  const fromCorner = Math.abs(left + up - 2 * corner);
  return fromLeft <= fromUp && fromLeft <= fromCorner ? left : fromUp <= fromCorner ? up : corner;
}

/** Sample `index` of the row that starts at byte `row`, for 1, 2, 4, 8 or 16 bits a sample. */
export function sampleAt(data: Uint8Array, row: number, index: number, bits: number): number {
  if (bits === 16) return ((data[row + 2 * index] as number) << 8) | (data[row + 2 * index + 1] as number);
  const bit = index * bits;
  return ((data[row + (bit >>> 3)] as number) >> (8 - bits - (bit & 7))) & ((1 << bits) - 1);
}

function undoTiff(data: Uint8Array, rowLength: number, colors: number, bits: number): Uint8Array {
  const out = new Uint8Array(data.length);
  for (let row = 0; row < data.length; row += rowLength) {
    const samples = (Math.min(rowLength, data.length - row) * 8) / bits;
    for (let index = 0; index < samples; index++) {
      const left = index < colors ? 0 : sampleAt(out, row, index - colors, bits);
      const value = (sampleAt(data, row, index, bits) + left) & ((1 << bits) - 1);
      const bit = index * bits;
      const at = row + (bit >>> 3);
      if (bits === 16) [out[at], out[at + 1]] = [value >> 8, value];
      else out[at] = (out[at] as number) | (value << (8 - bits - (bit & 7)));
    }
  }
  return out;
}
