import type { ParseContext, XhtmlWriter } from "@quern/core";
import type { Block } from "@quern/flow/blocks";
import { altText, inlineBlock } from "@quern/flow/blocks";
import { DELAY_OFFSET_AT, type Picture, pictureOf } from "@quern/office-art/blip";
import { Art, type ArtRecord, findData, recordsIn } from "@quern/office-art/records";
import { ifReadable } from "@quern/parts/readable";
import { u32At } from "@quern/toolkit/bytes";
import { Property, type ShapeProperties } from "./shape-properties.js";

const REFERENCE_COUNT_AT = 24;

/** The pictures of a document (OfficeArtBStoreContainer), numbered from 1. Each is embedded once. */
export class PictureStore {
  readonly #entries: readonly ArtRecord[];
  readonly #delayed: ((offset: number) => ArtRecord | undefined) | undefined;
  readonly #pictures = new Map<number, Picture | undefined>();
  readonly #embedded = new Set<number>();
  readonly #shown: number[] = [];

  /**
   * `drawingGroup` is the data of the OfficeArtDggContainer. `delayed` reads a record from the stream in which the
   * application keeps pictures apart: WordDocument, or PowerPoint's Pictures.
   */
  constructor(drawingGroup: Uint8Array | undefined, delayed?: (offset: number) => ArtRecord | undefined) {
    this.#entries = recordsIn(findData(drawingGroup, Art.pictureStore));
    this.#delayed = delayed;
  }

  /** The name under which a picture is embedded, or undefined if there is no such picture. */
  nameOf(number: number): string | undefined {
    const picture = this.#picture(number);
    return picture && `image${number}.${picture.extension}`;
  }

  async embed(number: number, out: XhtmlWriter, context: ParseContext): Promise<void> {
    const picture = context.wantsEmbedded && !this.#embedded.has(number) && this.#picture(number);
    if (!picture) return;
    this.#embedded.add(number);
    const source = (): Uint8Array => picture.bytes(context);
    await context.embed({ source, name: this.nameOf(number), type: picture.type, role: "INLINE" }, out);
  }

  /** A shape's picture as a paragraph, if it has one. The picture waits for `embedShown`. */
  blocksOf(shape: ShapeProperties, link = shape.hyperlink): Block[] {
    const number = shape.number(Property.picture) ?? 0;
    const name = this.nameOf(number);
    if (!name) return [];
    this.#shown.push(number);
    return [
      inlineBlock({
        kind: "image",
        source: `embedded:${name}`,
        alt: altText("", shape.text(Property.description)),
        link,
      }),
    ];
  }

  /** A shape's picture if it is an EMF, as the icon of an object is. */
  iconOf(shape: ShapeProperties | undefined, context: ParseContext): Uint8Array | undefined {
    const picture = this.#picture(shape?.number(Property.picture) ?? 0);
    return picture?.extension === "emf" ? ifReadable(() => picture.bytes(context)) : undefined;
  }

  async embedShown(out: XhtmlWriter, context: ParseContext): Promise<void> {
    for (const number of this.#shown.splice(0)) await this.embed(number, out, context);
  }

  /** Embeds the pictures that are in use but were not met in the text, such as fills and backgrounds. */
  async embedRest(out: XhtmlWriter, context: ParseContext): Promise<void> {
    for (const [index, { type, data }] of this.#entries.entries()) {
      if (type !== Art.storeEntry || u32At(data, REFERENCE_COUNT_AT) > 0) await this.embed(index + 1, out, context);
    }
  }

  #picture(number: number): Picture | undefined {
    const entry = this.#entries[number - 1];
    if (entry && !this.#pictures.has(number)) {
      const isDelayed = entry.type === Art.storeEntry && entry.data[0] !== 0;
      const offset = u32At(entry.data, DELAY_OFFSET_AT);
      this.#pictures.set(number, pictureOf(entry) ?? (isDelayed ? pictureOf(this.#delayed?.(offset)) : undefined));
    }
    return this.#pictures.get(number);
  }
}
