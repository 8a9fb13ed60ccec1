import { deflateSync } from "node:zlib";
import { ColorType, pngChunk, pngFile } from "@quern/file-writers/png-writer";

export interface Raster {
  readonly width: number;
  readonly height: number;
  readonly bits: number;
  /** 1, or 3 for red, green and blue. */
  readonly components: number;
  /** Rows that each start at a byte. */
  readonly data: Uint8Array;
  readonly palette?: Uint8Array | undefined;
}

export function encodePng({ width, height, bits, components, data, palette }: Raster): Uint8Array {
  const rowLength = Math.ceil((width * components * bits) / 8);
  // Each row starts with the byte for "no filter".
  const rows = new Uint8Array((rowLength + 1) * height);
  for (let row = 0; row < height; row++)
    rows.set(data.subarray(row * rowLength, (row + 1) * rowLength), row * (rowLength + 1) + 1);
  const colorType = palette ? ColorType.indexed : components === 3 ? ColorType.rgb : ColorType.gray;
  const samples = pngChunk("IDAT", deflateSync(rows, { level: 3 }));
  return pngFile({ width, height, bits, colorType }, palette ? [pngChunk("PLTE", palette), samples] : [samples]);
}
