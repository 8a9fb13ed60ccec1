import { STRIKE } from "@quern/flow/blocks";
import type { XmlElement, XmlTag } from "@quern/toolkit/xml";
import { builtInFormat } from "../spreadsheet/built-in-formats.js";
import { type CellFont, cellFont, PLAIN_FONT, scriptFormat } from "../spreadsheet/cell-fonts.js";
import { GENERAL, type NumberFormat, numberFormat } from "../spreadsheet/number-format.js";

const NAMED_FORMATS: ReadonlyMap<string, string> = new Map([
  ["General Number", "General"],
  ["General Date", builtInFormat(22)],
  ["Long Date", "dddd, mmmm d, yyyy"],
  ["Medium Date", builtInFormat(15)],
  ["Short Date", builtInFormat(14)],
  ["Long Time", builtInFormat(19)],
  ["Medium Time", builtInFormat(18)],
  ["Short Time", builtInFormat(20)],
  ["Currency", builtInFormat(8)],
  ["Euro Currency", '"€"#,##0.00_);\\("€"#,##0.00\\)'],
  ["Fixed", builtInFormat(2)],
  ["Standard", builtInFormat(4)],
  ["Percent", builtInFormat(10)],
  ["Scientific", builtInFormat(11)],
  ["Yes/No", '"Yes";"Yes";"No"'],
  ["True/False", '"True";"True";"False"'],
  ["On/Off", '"On";"On";"Off"'],
]);

/** Excel puts attributes in the spreadsheet namespace, and reads them without it too. */
export function attribute(holder: XmlElement | XmlTag | undefined, local: string): string | undefined {
  return holder?.attr(`ss:${local}`) ?? holder?.attr(local);
}

export interface CellStyle {
  readonly format: NumberFormat;
  readonly font: CellFont;
}

export const PLAIN_STYLE: CellStyle = { format: GENERAL, font: PLAIN_FONT };

/** Each style by its ID. A style's parent comes before it. */
export function readStyles(styles: XmlElement): Map<string | undefined, CellStyle> {
  const byId = new Map<string | undefined, CellStyle>();
  for (const style of styles.elements("ss:Style")) {
    const [format, font] = [style.child("ss:NumberFormat"), style.child("ss:Font")];
    const pattern = attribute(format, "Format") ?? "";
    const inherited = byId.get(attribute(style, "Parent") ?? "Default") ?? PLAIN_STYLE;
    byId.set(attribute(style, "ID") ?? "", {
      format: format ? numberFormat(NAMED_FORMATS.get(pattern) ?? pattern, false) : inherited.format,
      font: font ? readFont(font) : inherited.font,
    });
  }
  return byId;
}

function readFont(font: XmlElement): CellFont {
  const strike = attribute(font, "StrikeThrough") === "1" ? STRIKE : 0;
  return cellFont(strike | scriptFormat(attribute(font, "VerticalAlign")), attribute(font, "FontName"));
}
