import type { Limits } from "@quern/core";
import type { Block } from "@quern/flow/blocks";
import { inlineBlock, textBlock, titleBlock } from "@quern/flow/blocks";
import { append, type Slide } from "@quern/flow/deck-writer";
import { allData, findData, RECORD_HEADER_BYTES } from "@quern/office-art/records";
import { u16At, u32At } from "@quern/toolkit/bytes";
import type { PictureStore } from "../office-art/picture-store.js";
import { Property } from "../office-art/shape-properties.js";
import type { Shape } from "../office-art/shapes.js";
import { lineBlocks, paragraphBlocks, type ShapeParagraph } from "../slides/paragraphs.js";
import { type Box, inReadingOrder, type PlacedBlocks } from "../slides/reading-order.js";
import type { EmbeddedObjects } from "./embedded-objects.js";
import type { Page } from "./page.js";
import type { Presentation } from "./presentation.js";
import { extensionOf, stringOf } from "./program-tags.js";
import { Ppt } from "./record-types.js";
import { isTable, tableBlock } from "./table-shapes.js";
import { readParagraphs, type StoredText, type TextSurroundings, TextType, textTypeOf } from "./text-body.js";

/** PlaceholderEnum ([MS-PPT] 2.13.21). */
const Placeholder = { date: 7, slideNumber: 8, footer: 9, header: 10 } as const;
const CommentString = { author: 0, text: 1 } as const;
const ON_CLICK = 0;

/** What the slides of a presentation have in common. */
export interface SharedParts {
  readonly presentation: Presentation;
  readonly pictures: PictureStore;
  readonly objects: EmbeddedObjects;
  readonly limits: Limits;
}

/** Reads the pages that make up one slide: itself, its notes and its masters. */
export class SlideReader {
  readonly #shared: SharedParts;
  readonly #slide: Slide;
  readonly #number: number;
  readonly #onDamage: (error: unknown) => void;
  readonly #placed = new Set<StoredText>();

  constructor(shared: SharedParts, slide: Slide, number: number, onDamage: (error: unknown) => void) {
    this.#shared = shared;
    this.#slide = slide;
    this.#number = number;
    this.#onDamage = onDamage;
  }

  readPage(page: Page, into: "content" | "notes"): void {
    const slide = this.#slide;
    const placed: PlacedBlocks[] = [];
    if (into === "content" && page.margins?.showsNumber) slide.number = this.#number;
    for (const shape of page.shapes(this.#shared.limits)) {
      const placeholder = placeholderOf(shape);
      if (placeholder === Placeholder.slideNumber) {
        if (into === "content") slide.number = this.#number;
        continue;
      }
      const text = page.textOf(shape);
      if (placeholder === Placeholder.header) append(slide.headers, this.#blocksOf(shape, page, false));
      else if (placeholder === Placeholder.footer || placeholder === Placeholder.date) {
        append(slide.footers, this.#blocksOf(shape, page, false));
      } else if (text && into === "content" && isTitle(text))
        slide.titles.push(titleBlock(this.#paragraphsOf(text, page, true)));
      else placed.push({ box: boxOf(shape), blocks: this.#blocksOf(shape, page, into === "content") });
    }
    append(slide[into], inReadingOrder(placed));
    // Text that no shape shows is still in the outline.
    for (const text of page.entry.texts) {
      this.#shared.presentation.objects.rereading.count(
        text.records.reduce((sum, { data }) => sum + RECORD_HEADER_BYTES + data.length, 0),
      );
      append(slide[into], paragraphBlocks(this.#paragraphsOf(text, page, true)));
    }
    const { header = "", footer = "", date = "" } = page.margins ?? {};
    this.#countCopy(header + footer + date);
    slide.headers.push(textBlock(header));
    slide.footers.push(textBlock(date), textBlock(footer));
  }

  readComments(page: Page): void {
    for (const comment of allData(extensionOf(page.data, 10), Ppt.comment)) {
      this.#slide.comments.push({
        author: stringOf(comment, CommentString.author),
        text: stringOf(comment, CommentString.text),
      });
    }
  }

  /** The text that shows through on slides. Placeholders only prompt the author, but for a footer that is in use. */
  readMaster(master: Page, { margins }: Page): void {
    for (const shape of master.shapes(this.#shared.limits)) {
      if (placeholderOf(shape) === Placeholder.footer && margins?.showsFooter && !margins.footer) {
        append(this.#slide.footers, this.#blocksOf(shape, master, false));
      }
      const text = master.textOf(shape);
      const isPrompt = placeholderOf(shape) !== undefined || (text && textTypeOf(text) !== TextType.other);
      if (!isPrompt) append(this.#slide.master, this.#blocksOf(shape, master, false));
    }
  }

  /** For a text that is stored once, and that any number of slides and fields can show. */
  #countCopy(text: string): string {
    this.#shared.presentation.objects.rereading.count(text.length);
    return text;
  }

  #blocksOf(shape: Shape, page: Page, withNumber: boolean): Block[] {
    const blocksOf = (member: Shape): Block[] => this.#blocksOf(member, page, withNumber);
    if (isTable(shape)) return [tableBlock(shape, blocksOf)];
    if (shape.children.length > 0)
      return inReadingOrder(shape.children.map((member) => ({ box: boxOf(member), blocks: blocksOf(member) })));
    const object = findData(shape.clientData, Ppt.objectRefAtom);
    const { presentation, pictures, objects } = this.#shared;
    if (object) objects.queue(u32At(object, 0), (context) => pictures.iconOf(shape.properties, context));
    const equation = object && objects.equationOf(u32At(object, 0));
    if (equation) return [inlineBlock(equation)];
    const link = presentation.linkOf(findData(shape.clientData, Ppt.interactiveInfo, ON_CLICK));
    const text = page.textOf(shape);
    const wordArt = shape.properties.text(Property.wordArt);
    return [
      ...pictures.blocksOf(shape.properties, link),
      ...(text ? paragraphBlocks(this.#paragraphsOf(text, page, withNumber, link)) : lineBlocks(wordArt, link)),
    ];
  }

  #paragraphsOf(text: StoredText, page: Page, withNumber: boolean, link?: string): ShapeParagraph[] {
    if (this.#placed.has(text)) return [];
    this.#placed.add(text);
    const fields: Readonly<Record<number, string | undefined>> = {
      [Ppt.slideNumberField]: withNumber ? String(this.#number) : "",
      [Ppt.headerField]: page.margins?.header,
      [Ppt.footerField]: page.margins?.footer,
      [Ppt.dateField]: page.margins?.date,
    };
    const around: TextSurroundings = {
      hasBullet: (type, level) => {
        try {
          return (page.master?.master ?? page.master)?.hasBullet(type, level) ?? false;
        } catch (error) {
          this.#onDamage(error);
          return false;
        }
      },
      linkOf: (info) => this.#shared.presentation.linkOf(info),
      fieldText: (type) => this.#countCopy(fields[type] ?? ""),
      fontName: (number) => (number === undefined ? undefined : this.#shared.presentation.fonts[number]),
      onDamage: this.#onDamage,
    };
    return readParagraphs(text, around, link);
  }
}

/** [MS-PPT] 2.7.1: on the slide the top comes first, in 16 or 32 bits. In a group the left does ([MS-ODRAW] 2.2.39). */
function boxOf({ childAnchor, clientAnchor }: Shape): Box | undefined {
  const anchor = childAnchor ?? clientAnchor;
  if (!anchor) return undefined;
  const edge = (index: number): number =>
    anchor.length < 16 ? (u16At(anchor, index * 2) << 16) >> 16 : u32At(anchor, index * 4) | 0;
  return { left: edge(childAnchor ? 0 : 1), top: edge(childAnchor ? 1 : 0), right: edge(2), bottom: edge(3) };
}

function isTitle(text: StoredText): boolean {
  return textTypeOf(text) === TextType.title || textTypeOf(text) === TextType.centerTitle;
}

/** PowerPoint 2007 and later save footers, and the kinds of placeholder that they added, with a record of their own. */
function placeholderOf({ clientData }: Shape): number | undefined {
  return (
    findData(clientData, Ppt.placeholderAtom)?.[4] ??
    (findData(clientData, Ppt.marginPlaceholderAtom) ?? findData(clientData, Ppt.newPlaceholderAtom))?.[0]
  );
}
