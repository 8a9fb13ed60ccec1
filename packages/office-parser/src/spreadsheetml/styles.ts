import type { XmlElement, XmlTag } from "@quern/toolkit/xml";
import { builtInFormat } from "../spreadsheet/built-in-formats.js";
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

/** The number format of each style by its ID. A style's parent comes before it. */
export function readStyles(styles: XmlElement): Map<string | undefined, NumberFormat> {
  const formats = new Map<string | undefined, NumberFormat>();
  for (const style of styles.elements("ss:Style")) {
    const own = style.child("ss:NumberFormat");
    const pattern = attribute(own, "Format") ?? "";
    const inherited = formats.get(attribute(style, "Parent") ?? "Default") ?? GENERAL;
    formats.set(
      attribute(style, "ID") ?? "",
      own ? numberFormat(NAMED_FORMATS.get(pattern) ?? pattern, false) : inherited,
    );
  }
  return formats;
}
