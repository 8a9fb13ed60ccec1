import { promisify } from "node:util";
import { deflate } from "node:zlib";
import { ColorType, pngChunk, pngFile } from "@quern/file-writers/png-writer";

/** The signature and the IHDR chunk. */
const HEADER_BYTES = 33;
const INCHES_PER_METRE = 1 / 0.0254;

/** Rows as PNG wants them: each starts with its filter type, here none. */
export interface Raster {
  readonly width: number;
  readonly height: number;
  readonly gray: boolean;
  readonly rows: Uint8Array;
}

/** From four bytes a pixel: blue, green, red and one unused. */
export function rasterOf(pixels: Uint8Array, width: number, height: number, gray: boolean): Raster {
  const rows = new Uint8Array(height * (1 + width * (gray ? 1 : 3)));
  for (let y = 0, from = 0, to = 0; y < height; y++) {
    to++;
    for (let x = 0; x < width; x++, from += 4) {
      const blue = pixels[from] as number;
      const green = pixels[from + 1] as number;
      const red = pixels[from + 2] as number;
      if (gray) rows[to++] = (77 * red + 150 * green + 29 * blue) >> 8;
      else {
        rows[to++] = red;
        rows[to++] = green;
        rows[to++] = blue;
      }
    }
  }
  return { width, height, gray, rows };
}

export async function encodePng(
  { width, height, gray, rows }: Raster,
  dpi: number,
  level: number,
): Promise<Uint8Array> {
  // Pixels for each unit across and down, and 1 for metres.
  const density = Buffer.alloc(9, 1);
  for (const at of [0, 4]) density.writeUInt32BE(Math.round(dpi * INCHES_PER_METRE), at);
  return pngFile({ width, height, bits: 8, colorType: gray ? ColorType.gray : ColorType.rgb }, [
    pngChunk("pHYs", density),
    pngChunk("IDAT", await promisify(deflate)(rows, { level })),
  ]);
}

/** The same PNG, with an EXIF orientation that says to turn it clockwise by so many quarters. */
export function withOrientation(png: Uint8Array, quarterTurns: number): Uint8Array {
  const orientation = [1, 6, 3, 8][quarterTurns] ?? 1;
  // A TIFF header, and a directory with only tag 0x112.
  const exif = Buffer.from(`4d4d002a0000000800010112000300000001000${orientation}000000000000`, "hex");
  return Buffer.concat([png.subarray(0, HEADER_BYTES), pngChunk("eXIf", exif), png.subarray(HEADER_BYTES)]);
}
