import { BOLD, ITALIC, STRIKE, SUBSCRIPT, SUPERSCRIPT, UNDERLINE } from "@quern/flow/blocks";
import { listLevel } from "@quern/flow/list-counter";
import type { XmlElement } from "@quern/toolkit/xml";
import { type HangulDocument, NUMBER_SHAPES } from "../hangul-document.js";
import { child, children, integer } from "./elements.js";

const FORMATS = Object.entries({ bold: BOLD, italic: ITALIC, supscript: SUPERSCRIPT, subscript: SUBSCRIPT });
const HEAD_KINDS = ["outline", "number", "bullet"] as const;

/** Fills in the shapes and numberings of `header.xml`. */
export function readHeader(
  header: XmlElement | undefined,
  { characterFormats, heads, numberings }: HangulDocument,
): void {
  const lists = child(header, "refList");
  for (const shape of children(child(lists, "charProperties"), "charPr"))
    characterFormats.set(integer(shape, "id"), characterFormat(shape));
  for (const shape of children(child(lists, "paraProperties"), "paraPr")) {
    const head = child(shape, "heading") ?? child(shape, "switch", "case", "heading");
    const kind = HEAD_KINDS.find((each) => each === head?.attr("type")?.toLowerCase()) ?? "none";
    heads.set(integer(shape, "id"), {
      kind,
      level: listLevel(integer(head, "level")),
      numbering: integer(head, "idRef"),
    });
  }
  for (const numbering of children(child(lists, "numberings"), "numbering")) {
    const levels = children(numbering, "paraHead").map((level) => ({
      pattern: level.text,
      shape: NUMBER_SHAPES.findIndex(([name]) => name === level.attr("numFormat")),
      start: integer(level, "start"),
    }));
    numberings.set(integer(numbering, "id"), levels);
  }
}

function characterFormat(shape: XmlElement): number {
  // Hangul writes the shape "3D" on text that has no line through it.
  const isStruck = !/^(NONE|3D)$/.test(child(shape, "strikeout")?.attr("shape") ?? "NONE");
  const lines = (isStruck ? STRIKE : 0) | (child(shape, "underline")?.attr("type") === "BOTTOM" ? UNDERLINE : 0);
  return FORMATS.reduce((format, [name, bit]) => (child(shape, name) ? format | bit : format), lines);
}
