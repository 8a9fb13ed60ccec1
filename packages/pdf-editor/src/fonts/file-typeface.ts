// Drawing with the caller's font file, whose used glyphs are embedded as a composite font (9.7, 9.9).
import { createHash } from "node:crypto";
import { QuernError } from "@quern/core";
import { latin1, type Ref } from "@quern/pdf-parser/internal/objects";
import { create, type Font, type Subset } from "fontkit";
import { operands } from "../appearance/content.js";
import type { EditablePdf } from "../objects/editable-pdf.js";
import { bytesOf } from "../objects/values.js";
import type { Typeface } from "./typeface.js";

const GLYPH_SPACE = 1000;
const SYMBOLIC = 4;
/** Required, though only a viewer that lacks the font would use it. */
const USUAL_STEM_WIDTH = 80;
const MAX_MAPPINGS_IN_A_BLOCK = 100;

const hexOf = (code: number): string => code.toString(16).padStart(4, "0");

export class FileTypeface implements Typeface {
  readonly #pdf: EditablePdf;
  readonly #font: Font;
  readonly #subset: Subset;
  /** By their numbers in the subset, which are also their codes. */
  readonly #glyphs = new Map<number, { width: number; text: string }>();
  #ref: Ref | undefined;

  constructor(pdf: EditablePdf, file: Uint8Array) {
    this.#pdf = pdf;
    this.#font = withFont(() => {
      const opened = create(file);
      return "fonts" in opened ? (opened.fonts[0] as Font) : opened;
    });
    this.#subset = withFont(() => this.#font.createSubset());
    if (withFont(() => this.#font["OS/2"]?.fsType.noEmbedding)) {
      throw new QuernError("CONFIG", "the font file's licence does not allow embedding it; name another font");
    }
  }

  resource(): Ref {
    this.#ref ??= this.#pdf.add(null);
    return this.#ref;
  }

  has(cluster: string): boolean {
    const seen = [...cluster.replace(/[\u200c\u200d]/g, "")];
    return withFont(() => seen.every((each) => this.#font.hasGlyphForCodePoint(each.codePointAt(0) ?? 0)));
  }

  widthOf(text: string): number {
    return withFont(() => this.#font.layout(text).advanceWidth / this.#font.unitsPerEm);
  }

  /** The font's tables choose the glyphs, kern them, and put marks in their places. */
  show(text: string, size: number, rightToLeft: boolean): string {
    return withFont(() => {
      const { glyphs, positions } = this.#font.layout(text, undefined, null, null, rightToLeft ? "rtl" : "ltr");
      const scale = GLYPH_SPACE / this.#font.unitsPerEm;
      let [shown, rise] = ["[", 0];
      for (const [index, glyph] of glyphs.entries()) {
        const { xAdvance = 0, xOffset = 0, yOffset = 0 } = positions[index] ?? {};
        const code = this.#subset.includeGlyph(glyph);
        this.#glyphs.set(code, { width: glyph.advanceWidth * scale, text: String.fromCodePoint(...glyph.codePoints) });
        if (yOffset !== rise) shown += `] TJ ${operands((yOffset * scale * size) / GLYPH_SPACE)} Ts [`;
        rise = yOffset;
        const back = glyph.advanceWidth + xOffset - xAdvance;
        shown += `${xOffset ? ` ${operands(-xOffset * scale)}` : ""}<${hexOf(code)}>${back ? operands(back * scale) : ""}`;
      }
      return `${shown}] TJ${rise === 0 ? "" : " 0 Ts"}`;
    });
  }

  finish(): void {
    if (!this.#ref) return;
    const pdf = this.#pdf;
    const program = withFont(() => this.#subset.encode());
    const isTrueType = ["\0\x01\0\0", "true"].includes(latin1(program, 0, 4));
    // 9.9.2: six capitals tell one subset from another.
    const tag = latin1(
      createHash("sha256")
        .update(program)
        .digest()
        .map((byte) => 0x41 + (byte % 26)),
      0,
      6,
    );
    const BaseFont = `${tag}+${(this.#font.postscriptName ?? "Font").replace(/[^!-~]/g, "")}`;
    const descendant = pdf.dict({
      Type: "Font",
      Subtype: isTrueType ? "CIDFontType2" : "CIDFontType0",
      BaseFont,
      CIDSystemInfo: pdf.dict({ Registry: bytesOf("Adobe"), Ordering: bytesOf("Identity"), Supplement: 0 }),
      FontDescriptor: this.#addDescriptor(BaseFont, program, isTrueType),
      W: [...this.#glyphs].flatMap(([code, { width }]) => [code, [Math.round(width * 100) / 100]]),
      CIDToGIDMap: isTrueType ? "Identity" : null,
    });
    const font = { Type: "Font", Subtype: "Type0", BaseFont, Encoding: "Identity-H" };
    const ToUnicode = pdf.addStream({}, this.#toUnicode());
    pdf.put(this.#ref, pdf.dict({ ...font, DescendantFonts: [pdf.add(descendant)], ToUnicode }));
  }

  #addDescriptor(FontName: string, program: Uint8Array, isTrueType: boolean): Ref {
    const pdf = this.#pdf;
    const { bbox, ascent, descent, capHeight, italicAngle, unitsPerEm } = this.#font;
    const scaled = (units: number): number => Math.round((units * GLYPH_SPACE) / unitsPerEm);
    const file = pdf.addStream(isTrueType ? { Length1: program.length } : { Subtype: "CIDFontType0C" }, program);
    const descriptor = pdf.dict({
      Type: "FontDescriptor",
      FontName,
      Flags: SYMBOLIC,
      FontBBox: [bbox.minX, bbox.minY, bbox.maxX, bbox.maxY].map(scaled),
      ItalicAngle: italicAngle,
      Ascent: scaled(ascent),
      Descent: scaled(descent),
      CapHeight: scaled(capHeight || ascent),
      StemV: USUAL_STEM_WIDTH,
      [isTrueType ? "FontFile2" : "FontFile3"]: file,
    });
    return pdf.add(descriptor);
  }

  /** 9.10.3. */
  #toUnicode(): string {
    const mappings = [...this.#glyphs]
      .filter(([, { text }]) => text !== "")
      .map(([code, { text }]) => `<${hexOf(code)}> <${Buffer.from(text, "utf16le").swap16().toString("hex")}>\n`);
    let blocks = "";
    for (let at = 0; at < mappings.length; at += MAX_MAPPINGS_IN_A_BLOCK) {
      const block = mappings.slice(at, at + MAX_MAPPINGS_IN_A_BLOCK);
      blocks += `${block.length} beginbfchar\n${block.join("")}endbfchar\n`;
    }
    return `/CIDInit /ProcSet findresource begin 12 dict begin begincmap
/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
/CMapName /Adobe-Identity-UCS def /CMapType 2 def
1 begincodespacerange <0000> <ffff> endcodespacerange
${blocks}endcmap CMapName currentdict /CMap defineresource pop end end\n`;
  }
}

/** The library reads a table when it is first needed, so damage can show at any step. */
function withFont<T>(step: () => T): T {
  try {
    return step();
  } catch (cause) {
    const reason = "the font file cannot be used; give the content of a TrueType or OpenType file";
    throw new QuernError("CONFIG", reason, { cause: String(cause) });
  }
}
