import { attempt, WorkCost } from "@quern/core";
import { Nesting } from "@quern/flow/nesting";
import { enclose, IDENTITY, type Matrix, multiply } from "@quern/pages/geometry";
import type { PageContent } from "@quern/pages/layout/page";
import type { Picture } from "@quern/pages/picture";
import { resolvePart } from "@quern/parts/part-names";
import type { PartPackage } from "@quern/parts/part-package";
import type { XmlElement } from "@quern/toolkit/xml";
import { deobfuscated, Font } from "./font.js";
import { abbreviated, addFigure, colourOf, type DrawingLists, figuresOf, numbersIn } from "./geometry.js";
import { type GlyphRun, readGlyphRun } from "./glyph-run.js";
import { type LinkArea, spansOf } from "./spans.js";

/** XPS measures in 96ths of an inch. */
const POINTS_PER_UNIT = 0.75;
const LETTER = { width: 816, height: 1056 };
const REFERENCE = /^\{StaticResource\s+([^\s}]+)/;
/** A picture may be named together with its colour profile. */
const IMAGE_SOURCE = /^(?:\{ColorConvertedBitmap\s+(\S+)|(.*))/s;

export interface XpsPicture extends Picture {
  readonly part: string;
}

export interface XpsPage extends PageContent {
  readonly pictures: readonly XpsPicture[];
}

/** A brush, a geometry or a transform, and the part that its references start from. */
interface Resource {
  readonly element: XmlElement;
  readonly part: string;
}

/** The fonts of a package, each read once. */
export class Fonts {
  readonly #opc: PartPackage;
  readonly #fonts = new Map<string, Font>();

  constructor(opc: PartPackage) {
    this.#opc = opc;
  }

  get(base: string, uri: string): Font {
    const [path = "", face = "0"] = uri.split("#");
    const part = resolvePart(base, path);
    const key = `${part}#${face}`;
    let font = this.#fonts.get(key);
    if (!font) {
      const { context } = this.#opc;
      const read = (): Uint8Array =>
        /\.odttf$/i.test(part) ? deobfuscated(this.#opc.bytes(part), part) : this.#opc.bytes(part);
      font = new Font(attempt(context, part, read), Number(face) || 0);
      context.countWork(WorkCost.part + font.work);
      this.#fonts.set(key, font);
    }
    return font;
  }
}

/** Gathers what one FixedPage draws. */
export class PageReader {
  readonly #opc: PartPackage;
  readonly #fonts: Fonts;
  readonly #resources = new Map<string | undefined, Resource>();
  readonly #nesting = new Nesting();
  readonly #runs: GlyphRun[] = [];
  readonly #areas: LinkArea[] = [];
  readonly #pictures: XpsPicture[] = [];
  readonly #drawing: DrawingLists = { rules: [], dots: [], fills: [], shapes: [] };

  constructor(opc: PartPackage, fonts: Fonts) {
    this.#opc = opc;
    this.#fonts = fonts;
  }

  /** Damage is a warning, and the page has what was drawn before it. */
  read(part: string, number: number): XpsPage {
    const { context } = this.#opc;
    const where = `page ${number}`;
    const root = attempt(context, where, () => this.#opc.xml(part));
    if (root)
      attempt(context, where, () =>
        this.#visit({ element: root, part }, [POINTS_PER_UNIT, 0, 0, POINTS_PER_UNIT, 0, 0], undefined),
      );
    if (this.#runs.some(({ lacksText }) => lacksText))
      context.warn("UNSUPPORTED", "some text is stored only as glyphs, and is shown as U+FFFD", where);
    context.countWork(this.#areas.length * this.#runs.reduce((count, { clusters }) => count + clusters.length + 1, 0));
    const length = (name: string, usual: number): number =>
      (numbersIn(root?.attr(name)).find((each) => each > 0 && Number.isFinite(each)) ?? usual) * POINTS_PER_UNIT;
    return {
      number,
      box: { left: 0, top: 0, right: length("Width", LETTER.width), bottom: length("Height", LETTER.height) },
      spans: spansOf(this.#runs, this.#areas),
      drawing: this.#drawing,
      pictures: this.#pictures,
      loosePictures: this.#pictures,
      tags: undefined,
    };
  }

  #visit(node: Resource, outer: Matrix, outerLink: string | undefined): void {
    const { element, part } = node;
    const { context } = this.#opc;
    context.countWork(WorkCost.object + element.children.length);
    if (element.local.endsWith(".Resources")) {
      this.#addResources(node);
      return;
    }
    const matrix = multiply(this.#transform(node, "RenderTransform"), outer);
    const address = element.attr("FixedPage.NavigateUri");
    // Other addresses lead to places within the document.
    const link = address && /^[a-z][\w+.-]*:/i.test(address) ? address : outerLink;
    if (element.local === "Glyphs") {
      context.countWork(
        WorkCost.item * ((element.attr("UnicodeString")?.length ?? 0) + (element.attr("Indices")?.length ?? 0)),
      );
      const run = readGlyphRun(element, this.#fonts.get(part, element.attr("FontUri") ?? ""), matrix, link);
      if (!run) return;
      run.setting.color = this.#colour(node, "Fill") ?? 0;
      this.#runs.push(run);
    } else if (element.local === "Path") this.#path(node, matrix, link);
    else if (element.local === "AlternateContent") {
      for (const fallback of element.elements())
        if (fallback.local === "Fallback") this.#visit({ element: fallback, part }, matrix, link);
    } else if (!element.local.includes("."))
      for (const child of element.elements()) this.#visit({ element: child, part }, matrix, link);
  }

  #path(node: Resource, matrix: Matrix, link: string | undefined): void {
    const { element } = node;
    const geometry = this.#property(node, "Data");
    const data = geometry ? abbreviated(geometry.element) : (element.attr("Data") ?? "");
    this.#opc.context.countWork(WorkCost.item * data.length);
    const figures = figuresOf(data, geometry ? multiply(this.#transform(geometry, "Transform"), matrix) : matrix);
    if (figures.length === 0) return;
    const box = enclose(figures.map(({ points }) => enclose(points)));
    if (link) this.#areas.push({ box, target: link });
    const brush = this.#property(node, "Fill");
    if (brush?.element.local === "ImageBrush") {
      const [, converted, plain] = IMAGE_SOURCE.exec(brush.element.attr("ImageSource") ?? "") ?? [];
      this.#pictures.push({ box, part: resolvePart(brush.part, converted ?? plain ?? "") });
    } else if (brush?.element.local === "VisualBrush") this.#paint(brush, matrix, link);
    else {
      const [fill, stroke] = [this.#colour(node, "Fill"), this.#colour(node, "Stroke")];
      for (const figure of figures) addFigure(figure, fill, stroke, this.#drawing);
    }
  }

  /** The content of a visual brush is drawn once, with its Viewbox laid over its Viewport. */
  #paint(brush: Resource, matrix: Matrix, link: string | undefined): void {
    const visual = this.#property(brush, "Visual");
    const [x = 0, y = 0, width = 1, height = 1] = numbersIn(brush.element.attr("Viewbox"));
    const [left = 0, top = 0, across = 1, down = 1] = numbersIn(brush.element.attr("Viewport"));
    const fit = [across / width, 0, 0, down / height, left - (x * across) / width, top - (y * down) / height];
    if (visual)
      this.#nesting.within(() =>
        this.#visit(visual, multiply(fit, multiply(this.#transform(brush, "Transform"), matrix)), link),
      );
  }

  #colour(node: Resource, name: string): number | undefined {
    const brush = this.#property(node, name);
    return colourOf(brush ? (brush.element.attr("Color") ?? "") : node.element.attr(name));
  }

  #transform(node: Resource, name: string): ArrayLike<number> {
    const numbers = numbersIn(this.#property(node, name)?.element.attr("Matrix") ?? node.element.attr(name));
    return numbers.length === IDENTITY.length ? numbers : IDENTITY;
  }

  /** A property that is given as an element, such as `Path.Fill`, or as a reference to a resource. */
  #property({ element, part }: Resource, name: string): Resource | undefined {
    const key = REFERENCE.exec(element.attr(name) ?? "")?.[1];
    if (key) return this.#resources.get(key);
    const value = element
      .elements()
      .find(({ local }) => local === `${element.local}.${name}`)
      ?.elements()[0];
    return value && { element: value, part };
  }

  #addResources({ element, part: page }: Resource): void {
    const [dictionary] = element.elements();
    const source = dictionary?.attr("Source");
    const part = source ? resolvePart(page, source) : page;
    for (const entry of (source ? this.#opc.optionalXml(part) : dictionary)?.elements() ?? [])
      this.#resources.set(entry.attributes().find(({ local }) => local === "Key")?.value, { element: entry, part });
  }
}
