// List markers: [MS-ONE] 2.3.20 and 2.3.43. Numbers are not stored, but counted.
import { formatListNumber } from "@quern/numbering/numbering";
import { mapSymbolFont } from "@quern/toolkit/symbol-fonts";
import type { PropertySet } from "../store/property-set.js";
import { Property } from "./schema.js";
import type { ListMarker } from "./types.js";

const NUMBER_MARK = "\ufffd";
const BULLET: ListMarker = { text: "•", number: undefined };

/** Counts the numbered items among the children of one parent, for each format by itself. */
export class ListNumbering {
  #counts: Map<string, number> | undefined;

  next(list: PropertySet): ListMarker {
    // The first unit is the length. A closing NUL may be the decimal style, so `string` having cut it does no harm.
    const format = list.string(Property.listFormat)?.slice(1) ?? "";
    const mark = format.indexOf(NUMBER_MARK);
    if (mark < 0) {
      return format.trim()
        ? { text: mapSymbolFont(format, list.string(Property.listFont)), number: undefined }
        : BULLET;
    }
    this.#counts ??= new Map();
    const number = list.number(Property.listRestart) ?? (this.#counts.get(format) ?? 0) + 1;
    this.#counts.set(format, number);
    const spelled = formatListNumber(number, format.charCodeAt(mark + 1) || 0);
    return { text: format.slice(0, mark) + spelled + format.slice(mark + 2), number };
  }
}
