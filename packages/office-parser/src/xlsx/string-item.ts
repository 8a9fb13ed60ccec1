import { STRIKE } from "@quern/flow/blocks";
import { unescapeName } from "@quern/properties/properties";
import type { XmlElement } from "@quern/toolkit/xml";
import { type CellFont, cellFont, scriptFormat } from "../spreadsheet/cell-fonts.js";

/** Undoes the `_x000D_` escapes of ST_Xstring (ECMA-376 part 1, 22.9.2.19). */
export function unescapeText(text: string): string {
  return text.includes("_x") ? unescapeName(text) : text;
}

/** The text of a plain or rich string, without its phonetic guides. */
export function textOfStringItem(item: XmlElement | undefined): string {
  const texts = item?.elements().map((child) => (child.name === "r" ? child.child("t") : child));
  return unescapeText(texts?.map((each) => (each?.name === "t" ? each.text : "")).join("") ?? "");
}

/** A `font` of the styles, or the `rPr` of a run (18.4.7). */
export function readFont(font: XmlElement): CellFont {
  const setting = (name: string): string | undefined => font.child(name)?.attr("val");
  const isStruck = font.child("strike") && !/^(0|false)$/.test(setting("strike") ?? "");
  return cellFont((isStruck ? STRIKE : 0) | scriptFormat(setting("vertAlign")), setting("name") ?? setting("rFont"));
}
