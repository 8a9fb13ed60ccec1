import type { XhtmlWriter } from "@quern/core";
import { writeMath } from "@quern/equations/math";
import {
  BOLD,
  CODE,
  DELETED,
  INSERTED,
  type Inline,
  ITALIC,
  STRIKE,
  SUBSCRIPT,
  SUPERSCRIPT,
  UNDERLINE,
} from "./blocks.js";
import { writeLines } from "./text-lines.js";

/** From the outermost to the innermost. */
const ELEMENTS: readonly (readonly [number, string])[] = [
  [INSERTED, "ins"],
  [DELETED, "del"],
  [BOLD, "b"],
  [ITALIC, "i"],
  [UNDERLINE, "u"],
  [STRIKE, "s"],
  [SUBSCRIPT, "sub"],
  [SUPERSCRIPT, "sup"],
  [CODE, "code"],
];

/** Writes a paragraph's content. An element stays open across the runs that share it. `ignored` formats are left out. */
export function writeInlines(out: XhtmlWriter, inlines: readonly Inline[], ignored = 0): void {
  const outer = out.depth;
  const open: number[] = [];
  let [link, format]: [string | undefined, number] = [undefined, 0];
  for (const inline of inlines) {
    if (inline.link !== link) {
      out.closeTo(outer);
      [link, format, open.length] = [inline.link, 0, 0];
      if (link !== undefined) out.startElement("a", { href: link });
    }
    // A link is underlined because it is a link.
    const shown = ~(link === undefined ? ignored : ignored | UNDERLINE);
    const wanted: number = inline.kind === "run" ? inline.format & shown : inline.kind === "bookmark" ? format : 0;
    if (wanted !== format) changeFormat(out, open, wanted);
    format = wanted;
    writeInline(out, inline);
  }
  out.closeTo(outer);
}

function changeFormat(out: XhtmlWriter, open: number[], wanted: number): void {
  const kept = open.findIndex((bit) => (wanted & bit) === 0);
  if (kept >= 0) out.closeTo(out.depth - open.splice(kept).length);
  for (const [bit, name] of ELEMENTS) {
    if ((wanted & bit) === 0 || open.includes(bit)) continue;
    out.startElement(name);
    open.push(bit);
  }
}

function writeInline(out: XhtmlWriter, inline: Inline): void {
  switch (inline.kind) {
    case "run":
      writeLines(out, inline.text);
      break;
    case "image":
      out.startElement("img", inline.source ? { src: inline.source, alt: inline.alt } : { alt: inline.alt });
      break;
    case "math":
      writeMath(out, inline.equation, inline.isDisplayed ? "block" : "inline");
      break;
    case "bookmark":
      out.element("span", "", { id: inline.name });
      break;
  }
}
