// After Adobe's "IDML File Format Specification". Spreads place frames, and each frame shows a part of a story.
import { attempt, Keys, type ParseContext, type Parser } from "@quern/core";
import type { Block } from "@quern/flow/blocks";
import { CanvasWriter } from "@quern/flow/canvas-writer";
import { EmbedQueue } from "@quern/flow/embed-queue";
import { Nesting } from "@quern/flow/nesting";
import { Notes } from "@quern/flow/notes";
import { inReadingOrder, type PlacedBlocks } from "@quern/flow/placed-blocks";
import { baseName } from "@quern/parts/part-names";
import { openPackage, type PartPackage } from "@quern/parts/part-package";
import type { XmlElement } from "@quern/toolkit/xml";
import { readXmp } from "@quern/xmp/xmp";
import { FRAMES, type Publication, StoryReader } from "./story.js";

const PREFIXES: ReadonlyMap<string, string> = new Map([
  ["http://ns.adobe.com/AdobeInDesign/idml/1.0/packaging", "idPkg"],
]);
const XMP = "META-INF/metadata.xml";
const STYLES = "Resources/Styles.xml";
const PICTURES = new Set(["Image", "PDF", "EPS", "WMF", "PICT"]);

export const parseIdml: Parser["parse"] = async (input, handler, metadata, context) => {
  const parts = await openPackage(input, context, PREFIXES);
  if (parts.has(XMP)) attempt(context, XMP, () => readXmp(parts.bytes(XMP), metadata));
  const map = parts.xml("designmap.xml");
  const listed = (kind: string): string[] => [
    ...new Set(map.elements(`idPkg:${kind}`).flatMap((each) => each.attr("src") ?? [])),
  ];
  const spreadsOf = (kind: string): XmlElement[] =>
    listed(kind).flatMap((name) => parts.optionalXml(name)?.child(kind) ?? []);
  const spreads = spreadsOf("Spread");
  const pageCount = spreads.reduce((count, spread) => count + spread.elements("Page").length, 0);
  metadata.set(Keys.pageCount, pageCount);
  if (context.metadataOnly) return;

  const publication = new IdmlPublication(parts, listed("Story"));
  const writer = new CanvasWriter(handler, publication.embeds, context);
  for (const spread of spreads) {
    for (const frames of framesByPage(spread, context)) {
      await writer.writePage(undefined, pageCount, () => publication.canvas(frames).concat(publication.notes.take()));
    }
  }
  for (const master of spreadsOf("MasterSpread")) await writer.end(publication.canvas(master.elements()));
  await writer.end(publication.otherStories().concat(publication.notes.take()));
};

const numbersOf = (element: XmlElement | undefined, name: string): number[] =>
  element?.attr(name)?.trim().split(/\s+/).map(Number) ?? [];

/** The box of a frame within its spread or its group, leaving any turn aside. */
function placeOf(frame: XmlElement): { left: number; top: number; middle: number } {
  const [, , , , x = 0, y = 0] = numbersOf(frame, "ItemTransform");
  const first = frame.name === "Group" ? frame.elements().find(({ name }) => FRAMES.has(name)) : undefined;
  const inner = first && placeOf(first);
  if (inner) return { left: x + inner.left, top: y + inner.top, middle: x + inner.middle };
  const points = (frame.child("Properties")?.findAll("PathPointType") ?? []).map((point) => numbersOf(point, "Anchor"));
  const extreme = (axis: number, pick: (a: number, b: number) => number): number =>
    points.reduce((best, point) => pick(best, point[axis] || 0), points[0]?.[axis] || 0);
  return {
    left: x + extreme(0, Math.min),
    top: y + extreme(1, Math.min),
    middle: x + (extreme(0, Math.min) + extreme(0, Math.max)) / 2,
  };
}

/** The pages of a spread lie side by side. A frame belongs to the one whose middle is nearest its own. */
function framesByPage(spread: XmlElement, context: ParseContext): XmlElement[][] {
  const pages = spread.elements("Page").map((page) => {
    const [, left = 0, , right = 0] = numbersOf(page, "GeometricBounds");
    return { middle: (numbersOf(page, "ItemTransform")[4] ?? 0) + (left + right) / 2, frames: [] as XmlElement[] };
  });
  const frames = spread.elements().filter(({ name }) => FRAMES.has(name));
  if (pages.length === 0) return [frames];
  context.countWork(pages.length * frames.length);
  for (const frame of frames) {
    const { middle } = placeOf(frame);
    pages
      .reduce((best, page) => (Math.abs(page.middle - middle) < Math.abs(best.middle - middle) ? page : best))
      .frames.push(frame);
  }
  return pages.map((page) => page.frames);
}

class IdmlPublication implements Publication {
  readonly context: ParseContext;
  readonly notes = new Notes();
  readonly embeds: EmbedQueue;
  readonly styles: ReadonlyMap<string | undefined, XmlElement>;
  readonly #parts: PartPackage;
  readonly #nesting = new Nesting();
  /** The parts of those that have not been read, by id. */
  readonly #stories: Map<string | undefined, string>;

  constructor(parts: PartPackage, stories: readonly string[]) {
    this.context = parts.context;
    this.embeds = new EmbedQueue(parts.context);
    this.#parts = parts;
    this.#stories = new Map(stories.map((name) => [/Story_([^/]+)\.xml$/.exec(name)?.[1] ?? name, name]));
    const root = parts.has(STYLES) ? parts.optionalXml(STYLES) : undefined;
    this.styles = new Map(
      ["ParagraphStyle", "CharacterStyle"]
        .flatMap((kind) => root?.findAll(kind) ?? [])
        .map((style) => [style.attr("Self"), style]),
    );
  }

  canvas(elements: readonly XmlElement[]): Block[] {
    return inReadingOrder(
      elements
        .filter(({ name }) => FRAMES.has(name))
        .map((frame): PlacedBlocks => ({ ...placeOf(frame), blocks: this.frame(frame) })),
    );
  }

  /** A story that runs through several frames is written at the first. */
  frame(frame: XmlElement): Block[] {
    for (const picture of frame.elements()) if (PICTURES.has(picture.name)) this.#embed(picture);
    const isFirst = (frame.attr("PreviousTextFrame") ?? "n") === "n";
    const id = (frame.child("TextPath") ?? frame).attr("ParentStory");
    return (isFirst ? this.#story(id) : []).concat(this.canvas(frame.elements()));
  }

  /** Those that no frame has shown. */
  otherStories(): Block[] {
    return [...this.#stories.keys()].flatMap((id) => this.#story(id));
  }

  #story(id: string | undefined): Block[] {
    const part = this.#stories.get(id);
    if (!part) return [];
    this.#stories.delete(id);
    return (
      attempt(this.context, part, () =>
        this.#nesting.within(() => new StoryReader(this).read(this.#parts.xml(part))),
      ) ?? []
    );
  }

  /** Most pictures are only links to files beside the package. */
  #embed(picture: XmlElement): void {
    const contents = picture.child("Properties")?.child("Contents")?.text;
    const name = baseName(picture.child("Link")?.attr("LinkResourceURI") ?? "") || undefined;
    if (contents)
      this.embeds.add(`picture ${picture.attr("Self")}`, () => ({
        name,
        role: "INLINE",
        source: Buffer.from(contents, "base64"),
      }));
  }
}
