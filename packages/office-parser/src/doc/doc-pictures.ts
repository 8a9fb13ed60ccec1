import type { ParseContext } from "@quern/core";
import { altText, type Inline } from "@quern/flow/blocks";
import { EmbedQueue } from "@quern/flow/embed-queue";
import { DELAY_OFFSET_AT, type Picture, pictureOf } from "@quern/office-art/blip";
import { Art, type ArtRecord, findData, RECORD_HEADER_BYTES, recordAt, recordsIn } from "@quern/office-art/records";
import { u16At, u32At } from "@quern/toolkit/bytes";
import { Property } from "../office-art/shape-properties.js";
import { flattenShapes, readDrawing, readShape, type Shape } from "../office-art/shapes.js";
import { equationOfObject } from "../ole/equation-object.js";
import { namedByIcon } from "../ole/icon-label.js";
import { unwrapOleObject } from "../ole/ole-object.js";
import { equationOfXml } from "../word/equation-xml.js";
import type { DocStreams } from "./doc-streams.js";
import { Table } from "./fib.js";

const [METAFILE, SHAPE, NAMED_SHAPE] = [8, 0x64, 0x66];
/** The shape property equationXML of [MS-ODRAW]. */
const EQUATION_XML = 0x30c;
const ANCHOR_BYTES = 26;

interface InlineShape {
  readonly shape: Shape;
  readonly equation: Inline | undefined;
  readonly picture: Picture | undefined;
}

/** Pictures, shapes and OLE objects. */
export class DocPictures {
  readonly embeds: EmbedQueue;
  readonly #streams: DocStreams;
  readonly #context: ParseContext;
  /** By where the picture is stored. */
  readonly #names = new Map<string, string>();
  readonly #equations = new Set<string>();
  /** Those that were read, since many places can show one. */
  readonly #inlineShapes = new Map<number, InlineShape | undefined>();
  readonly #objectEquations = new Map<number, Inline | undefined>();
  /** The next picture is the one that stands for this object. */
  #latestObject: { icon?: Picture | undefined } = {};
  #storeEntries: ArtRecord[] | undefined;
  #anchored: Map<number, Shape | undefined> | undefined;

  constructor(streams: DocStreams, context: ParseContext) {
    this.#streams = streams;
    this.#context = context;
    this.embeds = new EmbedQueue(context);
  }

  /** The picture in the text whose PICFAndOfficeArtData ([MS-DOC] 2.9.192) is at `offset` of the Data stream. */
  inline(offset: number, link: string | undefined): Inline | undefined {
    const { data } = this.#streams;
    const kind = u16At(data, offset + 6);
    let content = data.subarray(offset + u16At(data, offset + 4), offset + u32At(data, offset));
    if (kind === METAFILE) {
      const source = this.#embed(`data ${offset}`, { type: "image/wmf", extension: "wmf", bytes: () => content });
      return { kind: "image", source, alt: "", link };
    }
    if (kind === NAMED_SHAPE) content = content.subarray(1 + (content[0] ?? 0));
    else if (kind !== SHAPE) return undefined;
    if (!this.#inlineShapes.has(offset)) {
      this.#streams.rereading.count(content.length);
      this.#inlineShapes.set(offset, readInlineShape(content));
    }
    const { shape, equation, picture } = this.#inlineShapes.get(offset) ?? {};
    if (!shape) return undefined;
    const { properties } = shape;
    this.#streams.rereading.count(
      (properties.bytes(Property.description)?.length ?? 0) + (properties.bytes(Property.hyperlink)?.length ?? 0),
    );
    if (equation) return equation;
    this.#latestObject.icon ??= picture;
    return imageOf(shape, this.#embed(`data ${offset}`, picture), link);
  }

  /** The shape whose anchor is at a character position, followed by the members of its group. */
  shapesAt(position: number): Shape[] {
    this.#anchored ??= this.#readAnchors();
    const shape = this.#anchored.get(position);
    this.#anchored.delete(position);
    return shape ? flattenShapes([shape]) : [];
  }

  /** The picture or the alt text of a floating shape. */
  floating(shape: Shape, link: string | undefined): Inline | undefined {
    const number = shape.properties.number(Property.picture) ?? shape.properties.number(Property.fillPicture);
    if (number === undefined) return imageOf(shape, undefined, link);
    const entry = this.#store[number - 1];
    const picture =
      entry && (pictureOf(entry) ?? pictureOf(recordAt(this.#streams.main, u32At(entry.data, DELAY_OFFSET_AT))));
    return imageOf(shape, this.#embed(`store ${number}`, picture), link);
  }

  /** Gives the equation in an object, or else queues it. */
  object(number: number): Inline | undefined {
    const storage = this.#streams.root?.storage("ObjectPool")?.storage(`_${number | 0}`);
    if (storage && !this.#objectEquations.has(number)) this.#objectEquations.set(number, equationOfObject(storage));
    const equation = this.#objectEquations.get(number);
    if (storage && equation) this.#equations.add(storage.name);
    else if (storage) {
      const shown: { icon?: Picture | undefined } = {};
      this.#latestObject = shown;
      this.embeds.add(storage.name, () => namedByIcon(unwrapOleObject(storage), shown.icon?.bytes(this.#context)));
    }
    return equation;
  }

  /** Queues the objects that no field referred to, such as those in shapes. */
  queueOtherObjects(): void {
    for (const object of (this.#context.wantsEmbedded && this.#streams.root?.storage("ObjectPool")?.children) || []) {
      if (object.kind === "storage" && !this.#equations.has(object.name))
        this.embeds.add(object.name, () => unwrapOleObject(object));
    }
  }

  get #store(): ArtRecord[] {
    this.#storeEntries ??= recordsIn(
      findData(recordAt(this.#streams.table(Table.drawings), 0)?.data, Art.pictureStore),
    );
    return this.#storeEntries;
  }

  #embed(place: string, picture: Picture | undefined): string | undefined {
    if (!picture) return undefined;
    const name = this.#names.get(place) ?? `image${this.#names.size + 1}.${picture.extension}`;
    this.#names.set(place, name);
    this.embeds.add(name, () => ({ name, type: picture.type, role: "INLINE", source: picture.bytes(this.#context) }));
    return `embedded:${name}`;
  }

  /** 2.9.171: the drawing group, then the body's drawing and the headers', each after one byte. */
  #readAnchors(): Map<number, Shape | undefined> {
    const streams = this.#streams;
    const drawings = streams.table(Table.drawings);
    const shapes = new Map<number, Shape>();
    for (let at = 0, record = recordAt(drawings, 0); record; record = recordAt(drawings, at)) {
      if (record.type === Art.drawing)
        for (const shape of readDrawing(record.data, this.#context.limits)) shapes.set(shape.id, shape);
      at += RECORD_HEADER_BYTES + record.data.length + 1;
    }
    const anchors = (table: number, start: number) =>
      streams.plc(table, ANCHOR_BYTES).map((position, item) => [start + position, shapes.get(u32At(item, 0))] as const);
    return new Map([
      ...anchors(Table.shapeAnchors, 0),
      ...anchors(Table.headerShapeAnchors, streams.fib.story("headers")[0]),
    ]);
  }
}

function readInlineShape(content: Uint8Array): InlineShape | undefined {
  const [container, ...stored] = recordsIn(content);
  if (!container) return undefined;
  const shape = readShape(container.data);
  const equation = equationOfXml(shape.properties.bytes(EQUATION_XML));
  return { shape, equation, picture: stored.map(pictureOf).find(Boolean) };
}

function imageOf({ properties }: Shape, source: string | undefined, link: string | undefined): Inline | undefined {
  const alt = altText("", properties.text(Property.description));
  return source === undefined && !alt ? undefined : { kind: "image", source, alt, link: properties.hyperlink ?? link };
}
