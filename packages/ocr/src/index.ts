import type { Block, Plugin } from "@quern/core";

/** Does nothing, and loads nothing, unless the `ocr` option is set. */
export const ocrPlugin: Plugin = {
  recognizer: {
    imageTypes: ["png", "jpeg", "tiff", "gif", "bmp", "webp", "x-portable-anymap"].map((subtype) => `image/${subtype}`),
    readImage: async (...args) => (await import("./recognizer.js")).readImage(...args),
    openPages: async (...args) => (await import("./recognizer.js")).openPages(...args),
  },
};

export interface RenderOptions {
  /** Page numbers from 1, or a list such as `"1-3,7,10-"`. All pages unless given. */
  pages?: string | number | readonly number[] | undefined;
  /** 150 unless given. */
  dpi?: number | undefined;
  /** A page that would have more pixels is drawn at a lower resolution. 40 million unless given. */
  maxPixels?: number | undefined;
  /** The document's blocks, to draw over its pages: each box with its number and kind, and the cells of tables. */
  blocks?: readonly Block[] | undefined;
}

export interface RenderedPage {
  readonly number: number;
  readonly width: number;
  readonly height: number;
  /** As drawn, which is less than asked where `maxPixels` applied. */
  readonly dpi: number;
  readonly png: Uint8Array;
}
