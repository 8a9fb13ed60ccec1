import type { OptionDeclaration } from "./declaration.js";
import { fits } from "./option-types.js";

const YES = /^(?:true|yes|on|1)$/i;
const NO = /^(?:false|no|off|0)$/i;

/**
 * The value that `text` from a command line stands for: the first reading of it that has the option's type. For an
 * option that is not declared, or where no reading fits, it is JSON if it can be, and otherwise the text itself.
 */
export function valueFromText(text: string, option: OptionDeclaration | undefined): unknown {
  const json = jsonOrText(text);
  if (!option) return json;
  const items = text.split(",").map((item) => item.trim());
  const readings = [
    json,
    text,
    YES.test(text) ? true : NO.test(text) ? false : undefined,
    items,
    items.map(jsonOrText),
  ];
  return readings.find((reading) => reading !== null && fits(option, reading)) ?? json;
}

function jsonOrText(text: string): unknown {
  if (text === "Infinity") return Infinity;
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
