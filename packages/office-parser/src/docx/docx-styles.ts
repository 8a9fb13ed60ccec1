import {
  BOLD,
  CODE,
  DELETED,
  INSERTED,
  ITALIC,
  type ParagraphRole,
  STRIKE,
  SUBSCRIPT,
  SUPERSCRIPT,
  UNDERLINE,
} from "@quern/flow/blocks";
import { isCodeStyle, roleOfOutlineLevel, roleOfStyle } from "@quern/flow/style-names";
import type { XmlElement } from "@quern/toolkit/xml";
import { integerOf, isOn, valueIn } from "./values.js";

const MAX_ANCESTORS = 32;

/** What matters of `w:pPr`, whether it is a style's or a paragraph's. */
export interface ParagraphFormat {
  readonly role: ParagraphRole | undefined;
  readonly listId: string | undefined;
  readonly level: number | undefined;
}

const PLAIN: ParagraphFormat = { role: undefined, listId: undefined, level: undefined };

/** The style definitions (ECMA-376 part 1, 17.7). Each is resolved when it is first used. */
export class DocxStyles {
  readonly #load: () => XmlElement | undefined;
  #styles: Map<string | undefined, XmlElement> | undefined;
  readonly #paragraphs = new Map<string, ParagraphFormat>();
  readonly #fonts = new Map<string, string | undefined>();
  readonly #characters = new Map<string, number>();

  /** `load` gives `w:styles`. It is called only if some text has a style. */
  constructor(load: () => XmlElement | undefined) {
    this.#load = load;
  }

  paragraph(id: string | undefined, depth = 0): ParagraphFormat {
    if (id === undefined || depth > MAX_ANCESTORS) return PLAIN;
    let format = this.#paragraphs.get(id);
    if (format) return format;
    const style = this.#style(id);
    const inherited = applyParagraphProperties(
      this.paragraph(valueIn(style, "w:basedOn"), depth + 1),
      style?.child("w:pPr"),
    );
    // Programs that write no styles still use Word's ids.
    format = { ...inherited, role: roleOfStyle(valueIn(style, "w:name") ?? id) ?? inherited.role };
    this.#paragraphs.set(id, format);
    return format;
  }

  /** `format` with the properties of a run, or of a paragraph's mark. */
  applyRunProperties(inherited: number, properties: XmlElement, depth = 0): number {
    let format = inherited;
    for (const property of properties.children) {
      if (typeof property === "string") continue;
      switch (property.name) {
        case "w:rStyle":
          format |= this.#character(property.attr("w:val"), depth);
          break;
        case "w:b":
          format = isOn(property) ? format | BOLD : format & ~BOLD;
          break;
        case "w:i":
          format = isOn(property) ? format | ITALIC : format & ~ITALIC;
          break;
        case "w:u":
          format = property.attr("w:val") && isOn(property) ? format | UNDERLINE : format & ~UNDERLINE;
          break;
        case "w:strike":
          format = isOn(property) ? format | STRIKE : format & ~STRIKE;
          break;
        case "w:dstrike":
          if (isOn(property)) format |= STRIKE;
          break;
        case "w:vertAlign": {
          const place = property.attr("w:val");
          format &= ~(SUBSCRIPT | SUPERSCRIPT);
          format |= place === "subscript" ? SUBSCRIPT : place === "superscript" ? SUPERSCRIPT : 0;
          break;
        }
        default:
          format |= revisionOf(property);
      }
    }
    return format;
  }

  /** The font that a run's properties name, by themselves or through a character style. */
  fontOfRun(properties: XmlElement): string | undefined {
    return fontIn(properties) ?? this.fontOfStyle(valueIn(properties, "w:rStyle"));
  }

  fontOfStyle(id: string | undefined, depth = 0): string | undefined {
    if (id === undefined || depth > MAX_ANCESTORS) return undefined;
    if (!this.#fonts.has(id)) {
      const style = this.#style(id);
      this.#fonts.set(id, fontIn(style?.child("w:rPr")) ?? this.fontOfStyle(valueIn(style, "w:basedOn"), depth + 1));
    }
    return this.#fonts.get(id);
  }

  #style(id: string): XmlElement | undefined {
    this.#styles ??= new Map(
      this.#load()
        ?.elements("w:style")
        .map((style) => [style.attr("w:styleId"), style]),
    );
    return this.#styles.get(id);
  }

  #character(id: string | undefined, depth: number): number {
    if (id === undefined || depth > MAX_ANCESTORS) return 0;
    let format = this.#characters.get(id);
    if (format !== undefined) return format;
    const style = this.#style(id);
    const properties = style?.child("w:rPr");
    format = this.#character(valueIn(style, "w:basedOn"), depth + 1);
    if (properties) format = this.applyRunProperties(format, properties, depth + 1) & ~(INSERTED | DELETED);
    if (isCodeStyle(valueIn(style, "w:name") ?? "")) format |= CODE;
    this.#characters.set(id, format);
    return format;
  }
}

/** 17.3.2.26. A font of the theme goes before a named one. */
function fontIn(properties: XmlElement | undefined): string | undefined {
  const fonts = properties?.child("w:rFonts");
  return fonts && (fonts.attr("w:asciiTheme") ?? fonts.attr("w:ascii") ?? fonts.attr("w:hAnsi"));
}

export function applyParagraphProperties(
  inherited: ParagraphFormat,
  properties: XmlElement | undefined,
): ParagraphFormat {
  const outline = integerOf(valueIn(properties, "w:outlineLvl"));
  const list = properties?.child("w:numPr") ?? properties?.child("w:listPr");
  if (outline === undefined && !list) return inherited;
  return {
    role: roleOfOutlineLevel(outline, inherited.role),
    listId: valueIn(list, "w:numId") ?? valueIn(list, "w:ilfo") ?? inherited.listId,
    level: integerOf(valueIn(list, "w:ilvl")) ?? inherited.level,
  };
}

/** INSERTED or DELETED for an element that marks a tracked change, and otherwise 0. */
export function revisionOf(element: XmlElement): number {
  switch (element.name === "aml:annotation" ? element.attr("w:type") : element.name) {
    case "w:ins":
    case "w:moveTo":
    case "Word.Insertion":
      return INSERTED;
    case "w:del":
    case "w:moveFrom":
    case "Word.Deletion":
      return DELETED;
    default:
      return 0;
  }
}
